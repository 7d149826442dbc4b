#include "control/history.h"

namespace tapeyard {

Gauges Gauges::of(const Yard& yard)
{
    Gauges gauges;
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
    if (samples_.size() == 0 || moment.time - samples_[samples_.size() - 1].moment.time >= sampleInterval_)
        samples_.add({moment, Gauges::of(yard)});
}

void History::record(Moment moment, const Report& report)
{
    std::visit([&](const auto& chosen) { add(moment, chosen); }, report);
}

void History::dropAfter(std::uint64_t step)
{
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

void History::add(Moment moment, const RequestQueued& report)
{
    accesses_.add({moment, report.cassette});
}

void History::add(Moment moment, const RequestFinished& report)
{
    const double seconds = toSeconds(moment.time - report.request.demand.arrival);
    responses_.add({moment, responseSeconds(0, responses_.size()) + seconds});
    entries_.add({.moment = moment,
                  .kind = Entry::Kind::Served,
                  .cassette = report.request.data.cassette,
                  .to = report.drive,
                  .requests = 1});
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

} // namespace tapeyard
