#include "engine/streams/buffer.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace tapeyard {

namespace {

bool isLimited(const Site& site, const Stream& stream)
{
    return site.disk().buffer > Bytes{} && stream.plays();
}

Bytes claimOf(const Turn& turn, const Stream& stream, Duration slice)
{
    if (!stream.plays())
        return {};
    const Bytes held = stream.held(turn.now);
    const Bytes twoSlices =
        stream.bytesIn(2 * stream.promisedSlice.value_or(Buffer::longestSlice(turn.site, stream, slice)));
    return std::max(held + stream.bytesIn(stream.booked), std::min(twoSlices, held + stream.bytesIn(stream.left())));
}

} // namespace

Duration Buffer::longestSlice(const Site& site, const Stream& stream, Duration slice)
{
    if (!isLimited(site, stream))
        return slice;
    if (stream.promisedSlice)
        return std::min(slice, *stream.promisedSlice);
    // So that every drive can have a stream.
    const double share = static_cast<double>(site.disk().buffer.count) / 2 / std::max(1, site.driveIds().size()) /
                         static_cast<double>(stream.request.data.size.count);
    return std::min(slice, std::max<Duration>(1us, fromSeconds(std::min(1.0, share) * toSeconds(stream.total)) - 1us));
}

bool Buffer::admits(const Turn& turn, std::span<const Stream> streams, const Stream& newcomer, Duration slice)
{
    return fits(turn, streams, newcomer, slice);
}

bool Buffer::hasRoom(const Turn& turn, std::span<const Stream> streams, const Stream& wanting, Duration slice)
{
    Stream changed = wanting;
    changed.booked = std::min(wanting.left(), longestSlice(turn.site, wanting, slice));
    return claimOf(turn, changed, slice) <= claimOf(turn, wanting, slice) || fits(turn, streams, changed, slice);
}

bool Buffer::fits(const Turn& turn, std::span<const Stream> streams, const Stream& changed, Duration slice)
{
    if (!isLimited(turn.site, changed))
        return true;
    Bytes claimed = claimOf(turn, changed, slice) + stillPlaying(turn.now);
    double drain = playingRate_;
    for (const Stream& stream : streams) {
        drain += stream.dryAt > turn.now ? stream.request.demand.playback.bytesPerSecond : 0;
        if (stream.request.id != changed.request.id)
            claimed += claimOf(turn, stream, slice);
    }
    const Bytes excess = claimed - turn.site.disk().buffer;
    if (excess > Bytes{} && drain > 0)
        turn.wakeAt(turn.now + std::max<Duration>(100ms, excess / ByteRate{drain}));
    // One stream can always go on alone, however rounding has fallen.
    return excess <= Bytes{} || (drain == 0 && claimed == claimOf(turn, changed, slice));
}

Bytes Buffer::stillPlaying(Time now)
{
    for (; !playing_.empty() && playing_.begin()->first <= now; playing_.erase(playing_.begin())) {
        const auto& [end, rate] = *playing_.begin();
        playingBytes_ -= playingRate_ * toSeconds(end - std::exchange(countedAt_, end));
        playingRate_ -= rate.bytesPerSecond;
    }
    playingBytes_ -= playingRate_ * toSeconds(now - std::exchange(countedAt_, now));
    if (playing_.empty())
        playingBytes_ = playingRate_ = 0;
    return {std::llround(std::max(0.0, playingBytes_))};
}

void Buffer::keepWhilePlaying(const Stream& stream, Time now)
{
    playingBytes_ = static_cast<double>((stillPlaying(now) + stream.held(now)).count);
    playingRate_ += stream.request.demand.playback.bytesPerSecond;
    playing_.emplace(stream.dryAt, stream.request.demand.playback);
}

void Buffer::notePeak(const Turn& turn, std::span<const Stream> streams)
{
    Bytes used = stillPlaying(turn.now);
    for (Stream stream : streams) {
        const DriveId drive = turn.yard.cassettes[stream.cassette()].place.drive();
        if (drive && turn.yard.drives[drive].activity == DriveActivity::Reading)
            stream.deliver({turn.yard.drives[drive].span.start, turn.now});
        used += stream.held(turn.now);
    }
    turn.yard.peakBuffer = std::max(turn.yard.peakBuffer, used);
}

} // namespace tapeyard
