#include "engine/streams/admission.h"

#include "engine/streams/buffer.h"
#include "engine/streams/rehearsal.h"

#include <algorithm>

namespace tapeyard {

namespace {

/// Condition 3 of the round-robin algorithm: each stream's slice lasts it for a whole round.
bool roundIsShortEnough(const Turn& turn, ArchiverId archiver, std::span<const Stream* const> streams,
                        const Stream& newcomer)
{
    const int drives = turn.yard.archivers[archiver].workingDrives;
    const Duration overhead = longestSwitch(turn.site) + 2 * (drives - 1) * turn.site.transport().robotTrip();
    const auto sliceOf = [&](const Stream* stream) {
        return Buffer::longestSlice(turn.site, *stream, usualSlice(turn));
    };
    Duration round = sliceOf(&newcomer) + overhead;
    for (const Stream* stream : streams)
        round += sliceOf(stream) + overhead;
    const auto lasts = [&](const Stream* stream) {
        return !stream->plays() || stream->gain * toSeconds(sliceOf(stream)) * drives >= toSeconds(round);
    };
    return lasts(&newcomer) && std::ranges::all_of(streams, lasts);
}

} // namespace

Duration longestSwitch(const Site& site)
{
    const DriveTiming& drive = site.drive();
    const Bytes end = drive.serpentine ? drive.serpentine->wrap : site.cassette().originals;
    return site.exchangeTime() +
           (drive.rewind == Rewind::Always ? drive.timeToRewind(end) + drive.timeToSeek({}, end) : Duration{});
}

Slicing slicingOf(const Turn& turn)
{
    const Slicing slicing = ruleOf(turn.policy.order).slicing;
    return slicing == Slicing::Adaptive && turn.site.disk().buffer > Bytes{} ? Slicing::LeastSlack : slicing;
}

Duration usualSlice(const Turn& turn)
{
    const double efficiency = turn.policy.efficiency;
    return std::max<Duration>(10s, fromSeconds(toSeconds(longestSwitch(turn.site)) * efficiency / (1 - efficiency)));
}

bool isCrowded(const Turn& turn, ArchiverId archiver, std::span<const Stream* const> streams)
{
    constexpr int mostForEachDrive = 32;
    return std::ssize(streams) >= mostForEachDrive * turn.yard.archivers[archiver].workingDrives;
}

bool canSpareTime(const Turn& turn, ArchiverId archiver, std::span<const Stream* const> streams, const Stream& newcomer)
{
    const Slicing slicing = slicingOf(turn);
    if (slicing == Slicing::None)
        return false;
    // With a limited buffer, no stream can count on reading far ahead.
    const bool mustKeepPace = slicing != Slicing::LeastSlack || turn.site.disk().buffer > Bytes{};
    if (mustKeepPace && !roundIsShortEnough(turn, archiver, streams, newcomer))
        return false;
    const double slice = toSeconds(Buffer::longestSlice(turn.site, newcomer, usualSlice(turn)));
    if (slicing != Slicing::LeastSlack)
        return true;
    const Rehearsal rehearsal(turn, archiver, streams);
    return rehearsal.play({slice, slice, rehearsal.reserve()}, newcomer).smooth;
}

} // namespace tapeyard
