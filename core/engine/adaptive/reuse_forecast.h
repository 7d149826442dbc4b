#pragma once

#include "model/ids.h"
#include "model/units.h"

#include <array>

namespace tapeyard {

/// Learns how soon a cassette is wanted again after it has been served. Cassettes are classed by heat and by how long
/// their own pauses have lately been, and for each class it counts how many pauses ended at each length.
class ReuseForecast {
public:
    /// Nothing more waits for the cassette, whose heat is that of `recentRequests` made now.
    void noteRest(CassetteId cassette, Time now, double recentRequests);
    void noteRequest(CassetteId cassette, Time now);

    /// Requests a second that a resting cassette can expect if it is kept for the best time (its Gittins index). Zero
    /// for one that has never been served.
    double hazard(CassetteId cassette, Time now) const;
    /// Of a request within `time`, given that hazards fade as a pause goes on.
    static double chanceWithin(Duration time, double hazard) { return 1 - 1 / (1 + hazard * toSeconds(time)); }
    /// When its hazard first falls below `level`; Time::max() if never.
    Time whenBelow(CassetteId cassette, Time now, double level) const;

    bool operator==(const ReuseForecast&) const = default;

private:
    static constexpr int bins = 20; ///< Of lengths, each twice as long as the last.
    static constexpr int popularities = 8;
    static constexpr int classes = (bins + 1) * popularities;

    struct Habit {
        Time restingSince;
        float usualBin = -1; ///< Negative until it has come back once.
        std::uint8_t kind = 0;
        bool resting = false;

        bool operator==(const Habit&) const = default;
    };

    struct Tally {
        std::array<float, bins + 1> reached{}; ///< Pauses that have not ended before the bin.
        /// From each bin on, the most requests a second that waiting for any length of time has brought.
        std::array<float, bins> hazards{};
        int changes = 0;

        void refresh();
        bool operator==(const Tally&) const = default;
    };

    static double binOf(Duration pause);
    static double startOf(int bin);
    double hazardIn(int kind, int bin) const { return tallies_[kind].hazards[bin]; }

    Table<CassetteId, Habit> habits_;
    std::array<Tally, classes> tallies_{};
};

} // namespace tapeyard
