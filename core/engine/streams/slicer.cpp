#include "engine/streams/slicer.h"

#include "engine/adaptive/slice_choice.h"
#include "engine/drives.h"
#include "engine/moves.h"
#include "engine/planning.h"
#include "engine/streams/admission.h"

#include <algorithm>

namespace tapeyard {

namespace {

ArchiverId archiverOf(const Turn& turn, const Stream& stream)
{
    const CassetteState& cassette = turn.yard.cassettes[stream.cassette()];
    return turn.site.archiverOf(cassette.move ? turn.yard.findMove(cassette.move)->plan.to : cassette.place);
}

/// It is not being read, and not on its way to a drive.
bool awaitsTurn(const Turn& turn, const Stream& stream)
{
    const MoveId move = turn.yard.cassettes[stream.cassette()].move;
    return move ? !turn.yard.findMove(move)->plan.to.drive() : turn.yard.isAtRest(stream.cassette());
}

int countAwaiting(const Turn& turn, std::span<const Stream* const> lineup)
{
    return static_cast<int>(
        std::ranges::count_if(lineup, [&](const Stream* stream) { return awaitsTurn(turn, *stream); }));
}

int unadmitted(const Turn& turn, ArchiverId archiver, std::span<const Stream* const> lineup)
{
    return std::max(0, turn.yard.archivers[archiver].waiting - countAwaiting(turn, lineup));
}

Stream streamOf(const Site& site, const Request& request)
{
    Stream stream{.request = request, .total = request.transferTime(site.drive().rate)};
    const bool plays = request.demand.playback > ByteRate{} && request.demand.operation == Operation::Read;
    if (plays && stream.total > Duration{}) {
        const double playing = static_cast<double>(request.data.size.count) / request.demand.playback.bytesPerSecond;
        // Longer would overflow, and makes no difference.
        stream.gain = std::min(playing, toSeconds(36'500 * oneDay)) / toSeconds(stream.total);
    }
    return stream;
}

/// The drive whose stream can best afford to stop now; null if none is reading one.
DriveId driveToInterrupt(const Turn& turn, std::span<const Stream* const> lineup)
{
    DriveId best;
    Time latest = turn.now;
    for (const Stream* stream : lineup) {
        const CassetteState& cassette = turn.yard.cassettes[stream->cassette()];
        const DriveId id = cassette.place.drive();
        if (!id || cassette.move || !stream->plays())
            continue;
        const DriveState& drive = turn.yard.drives[id];
        if (drive.activity != DriveActivity::Reading || !drive.isWorking() || drive.span.end <= turn.now)
            continue;
        Stream stopped = *stream;
        stopped.deliver({drive.span.start, turn.now});
        if (stopped.dryAt > latest) {
            best = id;
            latest = stopped.dryAt;
        }
    }
    return best;
}

} // namespace

void Slicer::list(const Yard& yard, std::vector<WaitingRequest>& waiting) const
{
    for (const Stream& stream : streams_) {
        const DriveId drive = yard.cassettes[stream.cassette()].place.drive();
        if (!drive || !yard.drives[drive].request)
            waiting.push_back({stream.request, WaitingRequest::Standing::BetweenSlices});
    }
}

bool Slicer::hasStreamsIn(const Turn& turn, ArchiverId archiver) const
{
    return std::ranges::any_of(streams_, [&](const Stream& stream) { return archiverOf(turn, stream) == archiver; });
}

bool Slicer::isInCharge(const Turn& turn, Backlog& backlog, ArchiverId archiver) const
{
    const std::optional<Candidate> next = backlog.best(turn, archiver);
    if (next && isStream(turn.policy, *backlog.first(next->cassette)))
        return true;
    int reading = 0;
    for (const Stream& stream : streams_) {
        if (archiverOf(turn, stream) != archiver)
            continue;
        if (awaitsTurn(turn, stream))
            return true;
        ++reading;
    }
    // Only here can one of them be interrupted for it.
    return next && reading > 0 && reading >= turn.yard.archivers[archiver].workingDrives;
}

std::vector<ArchiverId> Slicer::awaited(const Turn& turn) const
{
    std::vector<ArchiverId> archivers;
    for (const Stream& stream : streams_) {
        if (awaitsTurn(turn, stream))
            archivers.push_back(archiverOf(turn, stream));
    }
    std::ranges::sort(archivers);
    return archivers;
}

Slicer::Lineup Slicer::lineUp(const Turn& turn, ArchiverId archiver) const
{
    Lineup lineup;
    for (const Stream& stream : streams_) {
        if (archiverOf(turn, stream) == archiver)
            lineup.push_back(&stream);
    }
    const Slicing slicing = slicingOf(turn);
    const bool takesTurns = slicing == Slicing::EachRound || slicing == Slicing::EachSlice;
    std::ranges::sort(lineup, {}, [&](const Stream* stream) {
        return std::pair(takesTurns ? Time() : (stream->plays() ? stream->dryAt : Time::max()), stream->turn);
    });
    return lineup;
}

Stream& Slicer::streamOn(CassetteId cassette)
{
    return *std::ranges::find(streams_, cassette, &Stream::cassette);
}

Stream& Slicer::open(const Turn& turn, Backlog& backlog, CassetteId cassette)
{
    turn.yard.cassettes[cassette].streaming = true;
    Stream& stream = streams_.emplace_back(streamOf(turn.site, backlog.take(turn, cassette)));
    stream.promisedSlice = Buffer::longestSlice(turn.site, stream, usualSlice(turn));
    turn.yard.addWaiting(turn.site, cassette, 1);
    return stream;
}

void Slicer::schedule(const Turn& turn, Backlog& backlog, const LoadForecast& load, ArchiverId archiver)
{
    while (isInCharge(turn, backlog, archiver) && step(turn, backlog, load, archiver)) {
    }
}

bool Slicer::step(const Turn& turn, Backlog& backlog, const LoadForecast& load, ArchiverId archiver)
{
    if (turn.yard.archivers[archiver].workingDrives == 0)
        return false;
    const Lineup lineup = lineUp(turn, archiver);
    if (const std::optional<Candidate> next = backlog.best(turn, archiver)) {
        const Stream newcomer = streamOf(turn.site, *backlog.first(next->cassette));
        if (const std::optional<Duration> first = admit(turn, load, archiver, lineup, newcomer)) {
            return seat(turn, open(turn, backlog, next->cassette), chooseFreeDrive(turn.site, turn.yard, archiver),
                        *first);
        }
    }
    const DriveId drive = chooseFreeDrive(turn.site, turn.yard, archiver);
    if (!drive)
        return false;
    for (const Stream* stream : lineup) {
        if (!awaitsTurn(turn, *stream) || !buffer_.hasRoom(turn, streams_, *stream, usualSlice(turn)))
            continue;
        // If it is still being put away, the drive waits for it: a slice for another would be too long.
        if (!turn.yard.isAtRest(stream->cassette()))
            return false;
        if (stream->turn >= roundStarts_[archiver])
            roundStarts_[archiver] = turns_ + 1;
        if (seat(turn, streamOn(stream->cassette()), drive, nextSlice(turn, load, archiver, lineup)))
            return true;
    }
    return false;
}

std::optional<Duration> Slicer::admit(const Turn& turn, const LoadForecast& load, ArchiverId archiver,
                                      const Lineup& lineup, const Stream& newcomer)
{
    const Slicing slicing = slicingOf(turn);
    if (turn.yard.archivers[archiver].robotFailed || isCrowded(turn, archiver, lineup))
        return {};
    int freeDrives = 0;
    for (const DriveId drive : turn.site.archiver(archiver).drives)
        freeDrives += turn.yard.isFree(drive) ? 1 : 0;
    const bool driveIsFree = freeDrives > 0 && chooseFreeDrive(turn.site, turn.yard, archiver);
    const bool isShared = std::ssize(lineup) >= turn.yard.archivers[archiver].workingDrives;
    const bool hasOwnDrive = driveIsFree && !isShared && freeDrives > countAwaiting(turn, lineup);
    if (slicing == Slicing::Adaptive && !hasOwnDrive)
        return isShared ? admitByCost(turn, load, archiver, lineup, newcomer) : std::nullopt;
    if (!driveIsFree || !buffer_.admits(turn, streams_, newcomer, usualSlice(turn)))
        return {};
    const bool roundGoesOn = slicing == Slicing::EachRound && std::ranges::any_of(lineup, [&](const Stream* stream) {
                                 return awaitsTurn(turn, *stream) && stream->turn < roundStarts_[archiver];
                             });
    if (hasOwnDrive || (!roundGoesOn && canSpareTime(turn, archiver, lineup, newcomer)))
        return slicing == Slicing::Adaptive ? Duration::max() : usualSlice(turn);
    return {};
}

std::optional<Duration> Slicer::admitByCost(const Turn& turn, const LoadForecast& load, ArchiverId archiver,
                                            const Lineup& lineup, const Stream& newcomer)
{
    const SliceChoice choice(turn, load, archiver, std::max(0, unadmitted(turn, archiver, lineup) - 1));
    const bool driveIsFree = static_cast<bool>(chooseFreeDrive(turn.site, turn.yard, archiver));
    const DriveId interrupted = driveIsFree ? DriveId() : driveToInterrupt(turn, lineup);
    std::optional<Duration> first;
    if (driveIsFree || interrupted)
        first = choice.firstSlice(Rehearsal(turn, archiver, lineup, interrupted), newcomer);
    if (!first) {
        // As data is read ahead, the others come to have more time to spare.
        for (const DriveId drive : turn.site.archiver(archiver).drives) {
            const Span& work = turn.yard.drives[drive].span;
            if (turn.yard.drives[drive].isBusy() && work.end > turn.now)
                turn.wakeAt(turn.now + std::max(choice.patience(), (turn.now - work.start) / 16));
        }
        return {};
    }
    if (interrupted) {
        const CassetteId cassette = turn.yard.drives[interrupted].cassette;
        endSlice(turn, cassette, drives::abort(turn, interrupted)->flow);
    }
    return first;
}

Duration Slicer::nextSlice(const Turn& turn, const LoadForecast& load, ArchiverId archiver, const Lineup& lineup)
{
    if (slicingOf(turn) != Slicing::Adaptive)
        return usualSlice(turn);
    return SliceChoice(turn, load, archiver, unadmitted(turn, archiver, lineup))
        .nextSlice(Rehearsal(turn, archiver, lineup));
}

bool Slicer::seat(const Turn& turn, Stream& stream, DriveId drive, Duration slice)
{
    const DriveId resting = turn.yard.cassettes[stream.cassette()].place.drive();
    const bool staysMounted = resting && turn.yard.drives[resting].isWorking();
    if (!staysMounted && !moves::mount(turn, stream.cassette(), drive, {Reason::Kind::Requested}))
        return false;
    const bool whole = !stream.plays() && !isStream(turn.policy, stream.request);
    stream.booked = std::min(stream.left(), whole ? Duration::max() : Buffer::longestSlice(turn.site, stream, slice));
    stream.turn = ++turns_;
    if (staysMounted)
        startSlice(turn, stream, resting);
    return true;
}

void Slicer::serveMounted(const Turn& turn, Backlog& backlog, DriveId drive)
{
    const CassetteId cassette = turn.yard.drives[drive].cassette;
    // One that migration has brought here has had no admission, and may find the buffer full.
    if (!turn.yard.cassettes[cassette].streaming) {
        backlog.offer(turn, cassette);
        return;
    }
    Stream& stream = streamOn(cassette);
    if (stream.booked > Duration{} || stream.left() == Duration{})
        startSlice(turn, stream, drive);
}

void Slicer::serveStuck(const Turn& turn, Backlog& backlog, DriveId drive)
{
    const CassetteId cassette = turn.yard.drives[drive].cassette;
    const Duration slice = usualSlice(turn);
    if (!turn.yard.cassettes[cassette].streaming) {
        if (buffer_.admits(turn, streams_, streamOf(turn.site, *backlog.first(cassette)), slice))
            seat(turn, open(turn, backlog, cassette), drive, slice);
    } else if (buffer_.hasRoom(turn, streams_, streamOn(cassette), slice)) {
        seat(turn, streamOn(cassette), drive, slice);
    }
}

void Slicer::startSlice(const Turn& turn, Stream& stream, DriveId drive)
{
    turn.yard.addWaiting(turn.site, stream.cassette(), -1);
    drives::serve(turn, drive, stream.slice());
}

std::optional<Stream> Slicer::endSlice(const Turn& turn, CassetteId cassette, std::optional<Span> flow)
{
    Stream& stream = streamOn(cassette);
    stream.booked = {};
    if (flow && stream.deliver(*flow))
        turn.output.reports.emplace_back(PlaybackStalled{stream.request.id});
    buffer_.notePeak(turn, streams_);
    if (!flow || stream.left() > Duration{}) {
        turn.yard.addWaiting(turn.site, cassette, 1);
        return {};
    }
    const Stream finished = stream;
    streams_.erase(streams_.begin() + (&stream - streams_.data()));
    turn.yard.cassettes[cassette].streaming = false;
    if (finished.plays())
        buffer_.keepWhilePlaying(finished, turn.now);
    return finished;
}

void Slicer::rescue(const Turn& turn)
{
    for (const Stream& stream : streams_) {
        const ArchiverId archiver = archiverOf(turn, stream);
        if (turn.yard.archivers[archiver].workingDrives > 0 || !turn.yard.isAtRest(stream.cassette()))
            continue;
        if (const DriveId drive = nearestFreeDrive(turn.site, turn.yard, archiver))
            moves::mount(turn, stream.cassette(), drive, {Reason::Kind::NoWorkingDrive});
    }
}

} // namespace tapeyard
