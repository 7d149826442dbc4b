#pragma once

#include "engine/adaptive/load_forecast.h"
#include "engine/turn.h"

#include <optional>
#include <vector>

namespace tapeyard {

/// Background migration: while robots and wagons are idle, evens out heat and free slots between nearby archivers.
class Balancer {
public:
    Balancer(const Site& site, const Policy& policy);

    /// Something outside the balancer has changed the picture, so cassettes that it has moved may move again.
    void noteChange() { ++round_; }
    /// Looks again at once at pairs for which it had found no cassette.
    void wake();
    /// Orders the moves that can start now. Returns false once there is nothing left to do or to wait for.
    /// `asked` is for the operator's first call, before the yard says that balancing is on request.
    bool balance(const Turn& turn, const LoadForecast& load, bool asked = false);

    bool operator==(const Balancer&) const = default;

private:
    struct Pair {
        ArchiverId one;
        ArchiverId other;
        Time quietUntil;   ///< Searching a rack is costly, so a fruitless search is not repeated for a while.
        int fruitless = 0; ///< Searches in a row; each doubles that while.
        bool operator==(const Pair&) const = default;
    };

    struct Imbalance {
        Pair* pair = nullptr;
        ArchiverId source;
        ArchiverId destination;
        double heatGap = 0; ///< By what share the hotter of the two is hotter.
        int slotGap = 0;
        bool heatIsUneven = false;
        bool slotsAreUneven = false;
    };

    struct Warm {
        HeatScore listedAt; ///< The archiver's heat then.
        std::vector<CassetteId> cassettes;
        bool operator==(const Warm&) const = default;
    };

    struct Choice {
        CassetteId cassette;
        Reason reason;
    };

    /// With `load`, only what makes requests wait counts as uneven.
    static std::optional<Imbalance> measure(const Turn& turn, Pair& pair, const LoadForecast* load);
    std::optional<Choice> choose(const Turn& turn, const Imbalance& imbalance);
    CassetteId hottestBelow(const Turn& turn, ArchiverId archiver, HeatScore ceiling);
    const std::vector<CassetteId>& warmIn(const Turn& turn, ArchiverId archiver);
    CassetteId coldest(const Turn& turn, ArchiverId archiver) const;
    bool mayMove(const Yard& yard, CassetteId cassette, SlotId slot) const;
    bool mend(const Turn& turn, const Imbalance& imbalance);

    std::vector<Pair> pairs_;
    Table<ArchiverId, Warm> warm_;
    /// A cassette is moved once a round at most, so balancing always comes to an end.
    std::uint32_t round_ = 1;
    std::uint32_t settledInRound_ = 0; ///< Until the next round, or migration, there is nothing to measure.
    Table<CassetteId, std::uint32_t> movedInRound_;
};

} // namespace tapeyard
