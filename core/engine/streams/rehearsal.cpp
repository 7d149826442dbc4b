#include "engine/streams/rehearsal.h"

#include "engine/planning.h"
#include "engine/queue/orders.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

namespace {

/// Covers the rounding of slices to microseconds.
constexpr double margin = 0.01;

} // namespace

Rehearsal::Rehearsal(const Turn& turn, ArchiverId archiver, std::span<const Stream* const> streams, DriveId interrupted)
    : turn_(turn),
      // At worst, the robot first makes an exchange for every other drive.
      robotWait_(2 * (turn.yard.archivers[archiver].workingDrives - 1) * toSeconds(turn.site.transport().robotTrip())),
      reserve_(turn.yard.archivers[archiver].workingDrives > 1 ? 2 * toSeconds(turn.site.exchangeTime()) : 0)
{

    for (const Stream* stream : streams)
        start_.jobs.push_back(jobOf(*stream));
    const auto fromNow = [&](Time time) { return std::max(0.0, toSeconds(time - turn.now)); };
    for (const DriveId id : turn.site.archiver(archiver).drives) {
        const DriveState& drive = turn.yard.drives[id];
        if (!drive.isWorking())
            continue;
        const CassetteId cassette = drive.bookedFor ? drive.bookedFor : drive.cassette;
        const auto held = std::ranges::find(streams, cassette, &Stream::cassette);
        Bay& bay = start_.bays.emplace_back();
        const bool leaving = cassette && !drive.bookedFor && turn.yard.cassettes[cassette].move;
        if (const auto inside = std::ranges::find(streams, drive.cassette, &Stream::cassette);
            inside != streams.end() && turn.yard.cassettes[drive.cassette].move)
            start_.jobs[inside - streams.begin()].shelvedAt =
                toSeconds(timeToClear(turn.site, turn.yard, id, turn.now));
        if (held == streams.end() || leaving) {
            bay.leave = toSeconds(timeToClear(turn.site, turn.yard, id, turn.now));
            bay.freeAt = turn.yard.isFree(id) ? 0 : std::exchange(bay.leave, 0);
            continue;
        }
        const int job = static_cast<int>(held - streams.begin());
        bay = {0, start_.jobs[job].leave, job};
        double slice = toSeconds((*held)->booked);
        if (drive.bookedFor) {
            bay.freeAt = toSeconds(timeToClear(turn.site, turn.yard, id, turn.now)) + start_.jobs[job].reach;
        } else if (drive.activity == DriveActivity::Reading) {
            bay.freeAt = toSeconds(drive.span.start - turn.now);
            slice = id == interrupted ? -bay.freeAt : slice;
        } else if (drive.isBusy()) {
            const Bytes head = turn.yard.cassettes[cassette].position;
            const bool seeksNext = drive.activity == DriveActivity::Loading;
            bay.freeAt = fromNow(drive.span.end) +
                         (seeksNext ? toSeconds(turn.site.drive().timeToSeek(head, (*held)->slice().data.offset)) : 0);
        }
        if (slice > 0)
            start_.give(bay, job, slice);
    }
    // What is under way can no longer be changed.
    start_.outcome = {};
}

double Rehearsal::workLeft() const
{
    double work = 0;
    for (const Job& job : start_.jobs)
        work += job.left;
    for (const Bay& bay : start_.bays)
        work += bay.freeAt;
    return work / static_cast<double>(start_.bays.size());
}

Rehearsal::Job Rehearsal::jobOf(const Stream& stream) const
{
    const DriveTiming& drive = turn_.site.drive();
    const Duration trip = turn_.site.transport().robotTrip();
    const FileRecord& data = stream.request.data;
    const bool keepsPlace = drive.rewind != Rewind::Always;
    const Duration rewind = std::max(drive.timeToRewind(data.offset), drive.timeToRewind(data.end()));
    const Duration seek = keepsPlace ? drive.timeToSeek(turn_.yard.cassettes[stream.cassette()].position, data.offset)
                                     : std::max(drive.timeToSeek({}, data.offset), drive.timeToSeek({}, data.end()));
    const bool started = stream.firstByte.has_value();
    return {.left = toSeconds(stream.left()),
            .gain = stream.gain,
            .dryAt = started && stream.plays() ? toSeconds(stream.dryAt - turn_.now) : endless,
            .reach = toSeconds(trip + drive.load + (keepsPlace && started ? Duration{} : seek)) + robotWait_,
            .leave = toSeconds((keepsPlace ? Duration{} : rewind) + drive.eject + trip),
            .leaveLast = toSeconds(rewind + drive.eject + trip)};
}

void Rehearsal::Stage::give(Bay& bay, int job, double slice)
{
    Job& served = jobs[job];
    double start = bay.freeAt;
    if (bay.job != job) {
        start = std::max(start, served.shelvedAt) + bay.leave;
        if (bay.job != none)
            jobs[bay.job].shelvedAt = start;
        start += served.reach;
        ++outcome.mounts;
    }
    outcome.leastSlack = std::min(outcome.leastSlack, served.dryAt - start);
    outcome.smooth = outcome.smooth && start + margin + reserve <= served.dryAt;
    const double length = std::min(slice, served.left);
    served.left -= length;
    if (served.gain > 0)
        served.dryAt = (served.dryAt == endless ? start : std::max(start, served.dryAt)) + served.gain * length;
    served.freeAt = start + length;
    for (Bay& other : bays)
        other.job = other.job == job ? none : other.job;
    bay = {served.freeAt, served.left > 0 ? served.leave : served.leaveLast, job};
}

int Rehearsal::Stage::mostUrgent(double time) const
{
    // Slices of one length make exact ties common, and the slicer gives those to whichever has waited longer.
    const auto isBefore = [](const Job& one, const Job& other) {
        constexpr double rounding = 4e-7;
        return std::abs(one.dryAt - other.dryAt) > rounding ? one.dryAt < other.dryAt : one.freeAt < other.freeAt;
    };
    int found = none;
    for (int job = 0; job < std::ssize(jobs); ++job) {
        if (jobs[job].left > 0 && jobs[job].freeAt <= time && (found == none || isBefore(jobs[job], jobs[found])))
            found = job;
    }
    return found;
}

Rehearsal::Bay& Rehearsal::Stage::firstFree(int job)
{
    return *std::ranges::min_element(bays, {},
                                     [&](const Bay& bay) { return std::tuple(bay.freeAt, bay.job != job, bay.leave); });
}

bool Rehearsal::Stage::giveNext(double slice)
{
    const int job = mostUrgent(firstFree(none).freeAt);
    // Those that do not play come last, and cannot run dry.
    if (job != none)
        give(firstFree(job), job, jobs[job].gain > 0 ? slice : endless);
    return job != none;
}

Rehearsal::Outcome Rehearsal::play(Slices slices) const
{
    stage_ = start_;
    stage_.reserve = slices.reserve;
    stage_.giveNext(slices.first);
    return finish(slices.later);
}

Rehearsal::Outcome Rehearsal::play(Slices slices, const Stream& newcomer, int slicesBefore) const
{
    stage_ = start_;
    stage_.reserve = slices.reserve;
    for (int given = 0; given < slicesBefore && stage_.giveNext(slices.later);)
        ++given;
    const int job = static_cast<int>(start_.jobs.size());
    Bay& bay = stage_.firstFree(job);
    stage_.outcome.newcomerAt = bay.freeAt;
    stage_.outcome.newcomerCameLast = stage_.mostUrgent(bay.freeAt) == none;
    stage_.jobs.push_back(jobOf(newcomer));
    stage_.give(bay, job, newcomer.plays() || isStream(turn_.policy, newcomer.request) ? slices.first : endless);
    return finish(slices.later);
}

Rehearsal::Outcome Rehearsal::finish(double slice) const
{
    while (stage_.outcome.smooth && !stage_.bays.empty()) {
        if (!stage_.giveNext(slice))
            stage_.bays.erase(stage_.bays.begin() + (&stage_.firstFree(none) - stage_.bays.data()));
    }
    return stage_.outcome;
}

} // namespace tapeyard
