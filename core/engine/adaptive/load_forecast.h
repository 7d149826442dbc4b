#pragma once

#include "engine/turn.h"

#include <array>

namespace tapeyard {

/// How much work each archiver has lately been asked for.
class LoadForecast {
public:
    void fit(const Site& site) { archivers_.resize(site.archivers().size()); }
    void noteRequest(const Turn& turn, const Request& request);

    /// The share of its drives' time that its requests need if each takes one mount. Above 1 when it cannot keep up.
    double utilisation(const Turn& turn, ArchiverId archiver) const;
    /// The drive time of a request, its mount included, over the whole site.
    double secondsPerRequest() const { return site_.count > 0 ? site_.work / site_.count : 0; }

    /// Whether most of the recent requests are played as they are read.
    bool isMostlyStreams() const { return streamShare_ > 0.5; }

    /// What the unluckiest few would have waited, had the site's drives served all in order of arrival: one in a
    /// hundred at a high load, and more at a low one, where overtaking gains little.
    Duration longWait() const { return longWait_; }

    bool operator==(const LoadForecast&) const = default;

private:
    /// Sums in which each request counts a little less than the next.
    struct Recent {
        Time last;
        double count = 0;
        double elapsed = 0;
        double work = 0;

        void add(Time now, double seconds);
        bool operator==(const Recent&) const = default;
    };

    void noteWait(double seconds, double busy);

    Table<ArchiverId, Recent> archivers_;
    Recent site_;
    double streamShare_ = 0;
    double backlog_ = 0;             ///< Seconds of work for each drive that the last request left.
    std::array<float, 192> waits_{}; ///< How many met each length of it, in eight bins for each doubling.
    int waitsSeen_ = 0;
    Duration longWait_{};
};

} // namespace tapeyard
