#include "live/traffic_keeper.h"

#include <ranges>

namespace tapeyard::live {

void TrafficKeeper::reload()
{
    const stored::Traffic& traffic = ledger_.traffic();
    const Time oldest = picture_.now() - Picture::historyKept;
    for (const stored::Response& response : traffic.responses) {
        if (response.ended >= oldest)
            picture_.rememberResponse(response.ended, {requestOf(response), driveOf(response)});
    }
    savedQueues_ = traffic.queues;
    if (ledger_.control() == Control::Watch)
        picture_.showOthersQueues(traffic.queues);
    dropAbandonedQueues();
}

void TrafficKeeper::dropAbandonedQueues()
{
    if (picture_.showsOthersQueues() && !ledger_.isHeldByAnother())
        picture_.showOthersQueues({});
}

Request TrafficKeeper::requestOf(const stored::Response& response) const
{
    const CassetteId cassette =
        picture_.yard().cassettes.contains(response.cassette) ? response.cassette : CassetteId();
    return {{}, {.arrival = response.arrived}, {.cassette = cassette, .size = response.size}};
}

DriveId TrafficKeeper::driveOf(const stored::Response& response) const
{
    return picture_.targetOf(response.drive).place.drive();
}

void TrafficKeeper::take(const Report& report)
{
    const auto* finished = std::get_if<RequestFinished>(&report);
    if (!finished)
        return;
    const Request& request = finished->request;
    unsaved_.responses.push_back({request.demand.arrival, picture_.now(), picture_.narrator().name(request.demand.file),
                                  request.data.size, request.data.cassette,
                                  finished->drive ? picture_.textOf(Place(finished->drive)) : QString()});
    if (std::ssize(unsaved_.responses) > stored::Traffic::mostResponses)
        unsaved_.responses.pop_front();
}

stored::Queues TrafficKeeper::ownQueues() const
{
    stored::Queues queues;
    const Yard& yard = picture_.yard();
    if (std::ranges::all_of(yard.archivers, [](const ArchiverState& archiver) { return archiver.waiting == 0; }))
        return queues;
    for (const CassetteId cassette : yard.cassettes.ids()) {
        if (const int waiting = yard.cassettes[cassette].waiting; waiting > 0)
            queues[cassette] = waiting;
    }
    return queues;
}

bool TrafficKeeper::isAtRest() const
{
    const Yard& yard = picture_.yard();
    return Gauges::of(yard).waiting == 0 &&
           std::ranges::none_of(yard.drives, [](const DriveState& drive) { return drive.request.has_value(); });
}

bool TrafficKeeper::isDue()
{
    if (const int accesses = picture_.takeAccessesByRequests(); accesses > 0)
        unsaved_.accesses[std::chrono::floor<std::chrono::minutes>(picture_.now())] += accesses;
    const bool hasNews = !unsaved_.responses.empty() || !unsaved_.accesses.empty();
    // Each write waits for the disk. But once the last request has ended, so may the program.
    if (picture_.now() - triedAt_ < 1s && (lastTryFailed_ || !hasNews || !isAtRest()))
        return false;
    unsaved_.queues = ownQueues();
    return hasNews || unsaved_.queues != savedQueues_;
}

void TrafficKeeper::save()
{
    if (ledger_.control() == Control::Watch || !isDue()) {
        picture_.save();
        return;
    }
    triedAt_ = picture_.now();
    lastTryFailed_ = !picture_.save([this](Store& store) { store.traffic().add(unsaved_); });
    if (!lastTryFailed_)
        savedQueues_ = std::exchange(unsaved_, {}).queues;
}

int TrafficKeeper::accessesIn(Span span) const
{
    const std::map<Time, int>& accesses = ledger_.traffic().accesses;
    int count = 0;
    for (auto minute = accesses.lower_bound(span.start); minute != accesses.end() && minute->first < span.end; ++minute)
        count += minute->second;
    return count;
}

void TrafficKeeper::complete(KeyFigures& figures, Time now) const
{
    figures.accessesLastHour += accessesIn({now - 1h, Time::max()});
    const Duration length = figures.window / KeyFigures::trendPoints;
    Time end = now - now.time_since_epoch() % length;
    for (double& perHour : std::views::reverse(figures.accessTrend)) {
        perHour += accessesIn({end - length, end}) * 3600 / toSeconds(length);
        end -= length;
    }
}

void TrafficKeeper::complete(Digest& digest, const Interest& interest) const
{
    for (const stored::Response& response : std::views::reverse(ledger_.traffic().responses)) {
        if (!interest.requests || digest.finished.size() >= Digest::mostFinished)
            return;
        if (interest.admits(response.file))
            digest.finished.push_back({requestOf(response), response.ended, driveOf(response), response.file});
    }
}

} // namespace tapeyard::live
