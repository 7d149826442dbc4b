#pragma once

#include "model/units.h"

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace tapeyard {

/// Which request is served next: a row of the table in engine/queue/orders.cpp. Only those that code names are here.
enum class Order { Fcfs, Busiest, Sjf, Rr1, Rr2, LeastSlack, Adaptive };

enum class Dismount { OnDemand, AtOnce, Adaptive };

/// How foreground migration chooses a drive. `Cost` also weighs that against waiting for one at home.
enum class DestinationRule : std::uint8_t { Random, Space, Heat, Distance, Cost };

/// Which imbalance background migration mends first. `Cost` mends only those that make requests wait.
enum class Emphasis { Heat, Space, Cost };

/// `WhereItPays` replicates only if drives do not rewind: otherwise the end of a tape is its dearest place.
enum class Replication { Off, On, WhereItPays };

/// The defaults are those of Nemoto and Kitsuregawa, who give no half-life, and of Lau and Lui.
struct Policy {
    Order order = Order::Fcfs;
    Dismount dismount = Dismount::OnDemand;
    double efficiency = 0.9; ///< The share of a time slice in which data flows.

    bool foreground = false;
    DestinationRule destination = DestinationRule::Heat;
    int foregroundLimit = 5;

    bool background = false;
    Emphasis emphasis = Emphasis::Space;
    double heatThreshold = 0.2;
    int slotThreshold = 3;
    int backgroundLimit = 1;

    Replication replication = Replication::Off;
    int hotAfter = 5; ///< Accesses.

    Duration halfLife = oneDay;
    /// Off on hardware, where the cassette may be snapped, or another program's.
    bool emptiesUnusableDrives = true;
    /// A cassette that is mounted in another archiver goes back to its own slot afterwards.
    bool keepsHomes = false;

    bool operator==(const Policy&) const = default;
};

struct PolicyPreset {
    std::string_view name;
    Policy policy;
    Bytes cache; ///< For a site that sets none.
};

std::span<const PolicyPreset> policyPresets();
const PolicyPreset& defaultPolicyPreset();

} // namespace tapeyard
