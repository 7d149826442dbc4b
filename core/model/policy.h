#pragma once

#include "model/units.h"

#include <cstdint>
#include <span>
#include <string_view>

namespace tapeyard {

enum class Order { Fcfs };
enum class Dismount { OnDemand, AtOnce };

/// How foreground migration chooses among the archivers that have a free drive.
enum class DestinationRule : std::uint8_t { Random, Space, Heat, Distance };

/// Which imbalance background migration mends first.
enum class Emphasis { Heat, Space };

/// The defaults are those of Nemoto and Kitsuregawa, who give no half-life.
struct Policy {
    Order order = Order::Fcfs;
    Dismount dismount = Dismount::OnDemand;

    bool foreground = false;
    DestinationRule destination = DestinationRule::Heat;
    int foregroundLimit = 5;

    bool background = false;
    Emphasis emphasis = Emphasis::Space;
    double heatThreshold = 0.2;
    int slotThreshold = 3;
    int backgroundLimit = 1;

    Duration halfLife = oneDay;
    /// Off on hardware, where the cassette may be snapped, or another program's.
    bool emptiesUnusableDrives = true;

    bool operator==(const Policy&) const = default;
};

struct PolicyPreset {
    std::string_view name;
    Policy policy;
};

std::span<const PolicyPreset> policyPresets();
const PolicyPreset& defaultPolicyPreset();

} // namespace tapeyard
