#include "control/history.h"

#include <cmath>

namespace tapeyard {

Gauges Gauges::of(const Yard& yard)
{
    Gauges gauges{.waiting = yard.waitingForCache};
    HeatScore total;
    HeatScore hottest;
    for (const ArchiverState& archiver : yard.archivers) {
        gauges.waiting += archiver.waiting;
        gauges.workingDrives += archiver.workingDrives;
        if (archiver.workingDrives > 0)
            total += archiver.heat;
        hottest = std::max(hottest, archiver.heatPerDrive());
    }
    for (const DriveState& drive : yard.drives) {
        gauges.busyDrives += drive.isBusy() && drive.isWorking() ? 1 : 0;
        gauges.loadedDrives += drive.cassette ? 1 : 0;
    }
    if (total > HeatScore{}) {
        gauges.meanHeat = total * (1.0 / gauges.workingDrives);
        gauges.heatSpread = hottest.weight / gauges.meanHeat.weight;
    }
    return gauges;
}

void History::record(Moment moment, const Output& output, const Yard& yard)
{
    for (const Report& report : output.reports)
        record(moment, report);
    activity_.record(moment.time, yard);
    if (samples_.size() == 0 || moment.time - samples_[samples_.size() - 1].moment.time >= sampleInterval_)
        samples_.add({moment, Gauges::of(yard)});
}

void History::record(Moment moment, const Report& report)
{
    std::visit([&](const auto& chosen) { add(moment, chosen); }, report);
}

History History::ofMachinesAlone() &&
{
    History kept(sampleInterval_);
    kept.activity_ = std::move(activity_);
    kept.samples_ = std::move(samples_);
    return kept;
}

void History::dropBefore(Time time)
{
    const std::size_t gone = responses_.countUpTo(time - 1us, {std::numeric_limits<std::uint64_t>::max()});
    const double seconds = responseSeconds(0, gone);
    const std::int64_t hits = hitsBefore(gone);
    responses_.dropBefore(time);
    for (Response& response : responses_) {
        response.runningSeconds -= seconds;
        response.runningHits -= hits;
    }

    const std::size_t entriesGone = entries_.dropBefore(time);
    crossings_.dropBefore(time);
    for (Crossing& crossing : crossings_)
        crossing.entry -= entriesGone;
    accesses_.dropBefore(time);
    samples_.dropBefore(time);
    migrations_.dropBefore(time);
    activity_.dropBefore(time);
}

void History::dropAfter(Moment moment)
{
    const std::uint64_t step = moment.step;
    activity_.dropAfter(moment.time);
    accesses_.dropAfter(step);
    responses_.dropAfter(step);
    samples_.dropAfter(step);
    migrations_.dropAfter(step);
    entries_.dropAfter(step);
    crossings_.dropAfter(step);
}

double History::responseSeconds(std::size_t first, std::size_t last) const
{
    const auto before = [&](std::size_t index) { return index == 0 ? 0 : responses_[index - 1].runningSeconds; };
    return before(last) - before(first);
}

double History::hitRate(std::size_t first, std::size_t last) const
{
    return first == last
               ? NAN
               : static_cast<double>(hitsBefore(last) - hitsBefore(first)) / static_cast<double>(last - first);
}

void History::add(Moment moment, const RequestQueued& report)
{
    accesses_.add({moment, report.cassette});
}

void History::recordResponse(Moment moment, const RequestFinished& report)
{
    const Request& request = report.request;
    const double seconds = toSeconds(moment.time - request.demand.arrival);
    responses_.add({.moment = moment,
                    .runningSeconds = responseSeconds(0, responses_.size()) + seconds,
                    .runningHits = hitsBefore(responses_.size()) + (report.drive ? 0 : 1),
                    .request = request.id,
                    .file = request.demand.file,
                    .cassette = request.data.cassette,
                    .drive = report.drive,
                    .size = request.data.size,
                    .operation = request.demand.operation});
}

void History::add(Moment moment, const RequestFinished& report)
{
    recordResponse(moment, report);
    if (!report.drive)
        return;
    entries_.add({.moment = moment,
                  .kind = Entry::Kind::Served,
                  .cassette = report.request.data.cassette,
                  .to = report.drive,
                  .count = 1});
}

void History::add(Moment moment, const MoveFinished& report)
{
    if (report.reason.isForeground() || report.reason.isBackground())
        migrations_.add({moment});
    for (const Hop& hop : report.route)
        crossings_.add({moment, hop.wagon, entries_.size()});
    entries_.add(
        {.moment = moment, .cassette = report.cassette, .from = report.from, .to = report.to, .reason = report.reason});
}

void History::add(Moment moment, const DriveConditionChanged& report)
{
    entries_.add(
        {.moment = moment, .kind = Entry::Kind::DriveChanged, .condition = report.condition, .to = report.drive});
}

void History::add(Moment moment, const SiteChanged& report)
{
    if (report.wagon)
        crossings_.add({moment, report.wagon, entries_.size()});
    entries_.add({.moment = moment,
                  .kind = Entry::Kind::SiteChanged,
                  .change = report.kind,
                  .to = report.wagon ? Place(report.wagon) : Place::gripperOf(report.archiver)});
}

void History::add(Moment moment, const ReplicaWritten& report)
{
    entries_.add({.moment = moment,
                  .kind = report.lasting ? Entry::Kind::Copied : Entry::Kind::Replicated,
                  .cassette = report.data.cassette,
                  .count = 1});
}

void History::add(Moment moment, const ReplicasRecycled& report)
{
    entries_.add({.moment = moment, .kind = Entry::Kind::Recycled, .cassette = report.cassette, .count = report.count});
}

void History::add(Moment moment, const CopyGivenUp& report)
{
    entries_.add({.moment = moment, .kind = Entry::Kind::CopyGivenUp, .cassette = report.cassette, .count = 1});
}

} // namespace tapeyard
