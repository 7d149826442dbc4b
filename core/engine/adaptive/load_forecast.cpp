#include "engine/adaptive/load_forecast.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tapeyard {

void LoadForecast::Recent::add(Time now, double seconds)
{
    constexpr double kept = 1 - 1.0 / 256;
    // A few requests that come together at the start are no sign of a high load.
    constexpr double assumedLull = 8;
    elapsed = elapsed * kept + (count > 0 ? toSeconds(now - last) : assumedLull * seconds);
    count = count * kept + 1;
    work = work * kept + seconds;
    last = now;
}

void LoadForecast::noteRequest(const Turn& turn, const Request& request)
{
    const DriveTiming& drive = turn.site.drive();
    const double seconds = toSeconds(turn.site.exchangeTime() + drive.timeToSeek({}, request.data.offset) +
                                     request.transferTime(drive.rate) + drive.timeToRewind(request.data.end()));
    backlog_ = std::max(0.0, backlog_ - toSeconds(turn.now - site_.last));
    noteWait(backlog_, site_.elapsed > 0 ? site_.work / site_.elapsed / std::max(1, turn.yard.drives.size()) : 0);
    backlog_ += seconds / std::max(1, turn.yard.drives.size());
    site_.add(turn.now, seconds);
    streamShare_ += ((request.demand.playback > ByteRate{} ? 1 : 0) - streamShare_) / site_.count;
    if (const SlotId home = turn.yard.cassettes[request.data.cassette].home)
        archivers_[turn.site.archiverOf(home)].add(turn.now, seconds);
}

void LoadForecast::noteWait(double seconds, double busy)
{
    constexpr int binsForDoubling = 8;
    ++waits_[std::min(waits_.size() - 1, static_cast<std::size_t>(binsForDoubling * std::log2(1 + seconds)))];
    if (++waitsSeen_ % 64 != 0)
        return;
    const float all = std::accumulate(waits_.begin(), waits_.end(), 0.0F);
    std::size_t bin = waits_.size() - 1;
    for (float longer = waits_[bin]; bin > 0 && longer < all * std::max(0.01, (1 - busy) / 9);)
        longer += waits_[--bin];
    longWait_ = fromSeconds(std::exp2(static_cast<double>(bin) / binsForDoubling));
    // Halving the counts lets it follow a workload that changes.
    constexpr float memory = 32'768;
    for (float& count : waits_)
        count /= all > memory ? 2 : 1;
}

double LoadForecast::utilisation(const Turn& turn, ArchiverId archiver) const
{
    const Recent& recent = archivers_[archiver];
    return recent.elapsed > 0 ? recent.work / recent.elapsed / std::max(1, turn.yard.archivers[archiver].workingDrives)
                              : 0;
}

} // namespace tapeyard
