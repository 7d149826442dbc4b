#pragma once

#include "engine/adaptive/reuse_forecast.h"
#include "engine/turn.h"

#include <array>

namespace tapeyard {

/// The adaptive dismount. A resting cassette stays while the mounts that it may save are worth more than the waiting
/// that one more empty drive would save its archiver's other cassettes. Both are measured as the run goes.
class DriveKeeper {
public:
    void fit(const Site& site) { archivers_.resize(site.archivers().size()); }

    void noteMount(const Turn& turn, DriveId drive);
    /// A drive of the archiver has fallen idle.
    void noteChange(ArchiverId archiver);
    /// Sends home the cassettes that are no longer worth their drives.
    void tidy(const Turn& turn, const ReuseForecast& reuse);

    bool operator==(const DriveKeeper&) const = default;

private:
    static constexpr int mostKeptEmpty = 8;

    struct Demand {
        /// The latest first.
        std::array<Time, mostKeptEmpty> mounts{};
        int mountsSeen = 0;
        /// Over the last `elapsed` seconds, how many unloadings one more empty drive would have spared the requests,
        /// had 0, 1, 2… been kept empty.
        std::array<double, mostKeptEmpty> spared{};
        double elapsed = 0;
        Time nextLook = Time::max();

        bool operator==(const Demand&) const = default;
    };

    void tidy(const Turn& turn, const ReuseForecast& reuse, ArchiverId archiver);

    Table<ArchiverId, Demand> archivers_;
    Time nextLook_ = Time::max();
    double usualUnloading_ = 0;
};

} // namespace tapeyard
