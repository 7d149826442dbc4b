#include "engine/queue/backlog.h"

#include "engine/queue/orders.h"
#include "engine/queue/read_order.h"

#include <algorithm>

namespace tapeyard {

namespace {

// Below every key of an order.
constexpr std::int64_t overdueKey = OrderRule::lowestKey - 1;
constexpr std::int64_t passKey = OrderRule::lowestKey - 2;
constexpr std::int64_t raisedKey = OrderRule::lowestKey - 3;
constexpr std::int64_t cutShortKey = OrderRule::lowestKey - 4;

bool writes(const Request& request)
{
    return request.demand.operation == Operation::Write;
}

/// Takes `requests` in order of arrival.
void orderAlongTape(const DriveTiming& drive, Bytes head, std::vector<Request>& requests)
{
    // Writes keep their order, and so do the reads of what they write.
    Bytes firstWritten{std::numeric_limits<std::int64_t>::max()};
    for (const Request& request : requests)
        firstWritten = writes(request) ? std::min(firstWritten, request.data.offset) : firstWritten;
    const auto rest =
        std::ranges::stable_partition(requests, [&](const Request& one) { return one.data.offset < firstWritten; });

    std::vector<Request> reads(requests.begin(), rest.begin());
    std::ranges::stable_sort(reads, {}, [&](const Request& request) { return request.transferTime(drive.rate); });
    std::vector<FileRecord> files(reads.size());
    std::ranges::transform(reads, files.begin(), &Request::data);
    std::ranges::transform(planReads(drive, head, files), requests.begin(), [&](int index) { return reads[index]; });
}

} // namespace

void Backlog::add(const Turn& turn, const Request& request)
{
    push(turn, request, {ruleOf(turn.policy.order).requestKey(turn.site, request), serial_++});
    offer(turn, request.data.cassette);
}

void Backlog::putBack(const Turn& turn, const Request& request)
{
    push(turn, request, {cutShortKey, serial_++});
}

void Backlog::push(const Turn& turn, const Request& request, Rank rank)
{
    const CassetteId cassette = request.data.cassette;
    if (!lineOf_.contains(cassette))
        lineOf_.resize(cassette.index() + 1);
    if (!lineOf_[cassette])
        lineOf_[cassette] = lines_.add({});
    Line& line = lines_[lineOf_[cassette]];
    queues_.push(line.queue, {rank, request});
    ++line.count;
    line.transfer += request.transferTime(turn.site.drive().rate);
    turn.yard.addWaiting(turn.site, cassette, 1);
}

void Backlog::offer(const Turn& turn, CassetteId cassette)
{
    const CassetteState& state = turn.yard.cassettes[cassette];
    const ArchiverId archiver = turn.site.archiverOf(state.place);
    if (!findLine(cassette) || !isCurrent(turn, archiver, cassette))
        return;
    Line& line = lines_[lineOf_[cassette]];
    const RequestQueues::Entry& first = queues_.first(line.queue);
    Rank rank = first.rank;
    const OrderRule& rule = ruleOf(turn.policy.order);
    const Time arrival = first.request.demand.arrival;
    if (rank.key > passKey && rule.ages && turn.now - arrival >= patience_)
        rank.key = overdueKey;
    else if (rank.key > passKey)
        rank.key = rule.cassetteKey(turn.site,
                                    {first.request, line.count, line.transfer, static_cast<bool>(state.place.drive())});
    if (line.listedIn == archiver && line.listedAs == rank)
        return;
    unlist(line, cassette);
    line.listedIn = archiver;
    line.listedAs = rank;
    line.listedSince = arrival;
    candidates_[archiver].insert({rank, cassette});
    if (rule.ages && rank.key > overdueKey)
        ageing_.emplace(arrival, cassette);
}

void Backlog::age(const Turn& turn, Duration patience)
{
    patience_ = patience;
    while (!ageing_.empty() && turn.now - ageing_.begin()->first >= patience_) {
        const CassetteId cassette = ageing_.begin()->second;
        unlist(lines_[lineOf_[cassette]], cassette);
        offer(turn, cassette);
    }
}

void Backlog::unlist(Line& line, CassetteId cassette)
{
    if (const ArchiverId archiver = std::exchange(line.listedIn, {})) {
        candidates_[archiver].erase({line.listedAs, cassette});
        ageing_.erase({line.listedSince, cassette});
    }
}

bool Backlog::isCurrent(const Turn& turn, ArchiverId archiver, CassetteId cassette)
{
    const CassetteState& state = turn.yard.cassettes[cassette];
    const bool isTrapped = state.place.drive() && !turn.yard.drives[state.place.drive()].isAtDisposal();
    return turn.yard.isAtRest(cassette) && !state.streaming && !isTrapped &&
           turn.site.archiverOf(state.place) == archiver;
}

const Backlog::Line* Backlog::findLine(CassetteId cassette) const
{
    return lineOf_.contains(cassette) && lineOf_[cassette] ? &lines_[lineOf_[cassette]] : nullptr;
}

const Request* Backlog::first(CassetteId cassette) const
{
    const Line* line = findLine(cassette);
    return line ? &queues_.first(line->queue).request : nullptr;
}

Duration Backlog::transferTime(CassetteId cassette) const
{
    const Line* line = findLine(cassette);
    return line ? line->transfer : Duration{};
}

Request Backlog::take(const Turn& turn, CassetteId cassette)
{
    Line& line = lines_[lineOf_[cassette]];
    unlist(line, cassette);
    const Request request = queues_.pop(line.queue).request;
    line.transfer -= request.transferTime(turn.site.drive().rate);

    if (--line.count == 0)
        lines_.remove(std::exchange(lineOf_[cassette], {}));
    turn.yard.addWaiting(turn.site, cassette, -1);
    return request;
}

std::vector<Request> Backlog::takeAll(const Turn& turn, CassetteId cassette)
{
    std::vector<Request> requests;
    while (findLine(cassette))
        requests.push_back(take(turn, cassette));
    return requests;
}

void Backlog::planPass(const Turn& turn, CassetteId cassette)
{
    if (findLine(cassette)->count == 1 || isInPass(cassette))
        return;
    Line& line = lines_[lineOf_[cassette]];
    unlist(line, cassette);
    // A stream is admitted by itself, so the pass ends before it.
    std::vector<Request> requests;
    while (line.queue && !isStream(turn.policy, queues_.first(line.queue).request))
        requests.push_back(queues_.pop(line.queue).request);
    orderAlongTape(turn.site.drive(), turn.yard.cassettes[cassette].position, requests);
    for (const Request& request : requests)
        queues_.push(line.queue, {{passKey, serial_++}, request});
}

bool Backlog::isInPass(CassetteId cassette) const
{
    const Line* line = findLine(cassette);
    return line && queues_.first(line->queue).rank.key <= passKey;
}

void Backlog::list(std::vector<WaitingRequest>& waiting) const
{
    using enum WaitingRequest::Standing;
    for (const LineId line : lineOf_) {
        if (!line)
            continue;
        for (const RequestQueues::Entry& entry : queues_.entries(lines_[line].queue))
            waiting.push_back({entry.request, entry.rank.key == raisedKey ? Raised : Queued});
    }
}

template <typename Change>
void Backlog::rearrange(const Turn& turn, CassetteId cassette, Change change)
{
    std::vector<RequestQueues::Entry> entries;
    while (const Line* line = findLine(cassette)) {
        const Rank rank = queues_.first(line->queue).rank;
        entries.push_back({rank, take(turn, cassette)});
    }
    change(entries);
    for (const RequestQueues::Entry& entry : entries)
        push(turn, entry.request, entry.rank);
    offer(turn, cassette);
}

void Backlog::remove(const Turn& turn, const Request& request)
{
    rearrange(turn, request.data.cassette, [&](std::vector<RequestQueues::Entry>& entries) {
        std::erase_if(entries, [&](const RequestQueues::Entry& entry) { return entry.request.id == request.id; });
    });
}

void Backlog::raise(const Turn& turn, const Request& request)
{
    rearrange(turn, request.data.cassette, [&](std::vector<RequestQueues::Entry>& entries) {
        for (RequestQueues::Entry& entry : entries) {
            // Tape is written in order, and before it is read there.
            const bool isNeeded = writes(entry.request) && entry.request.data.offset <= request.data.offset;
            if ((isNeeded || entry.request.id == request.id) && entry.rank.key > raisedKey)
                entry.rank = {raisedKey, serial_++};
        }
    });
}

void Backlog::reorder(const Turn& turn)
{
    const auto rankAnew = [&](std::vector<RequestQueues::Entry>& entries) {
        for (RequestQueues::Entry& entry : entries) {
            if (entry.rank.key > passKey)
                entry.rank.key = ruleOf(turn.policy.order).requestKey(turn.site, entry.request);
        }
    };
    for (const CassetteId cassette : lineOf_.ids())
        rearrange(turn, cassette, rankAnew);
}

std::optional<Candidate> Backlog::best(const Turn& turn, ArchiverId archiver, bool skipPinned)
{
    std::optional<Candidate> found;
    visit(turn, archiver, [&](const Candidate& candidate) {
        if (!skipPinned || !turn.yard.cassettes[candidate.cassette].pinned)
            found = candidate;
        return !found;
    });
    return found;
}

} // namespace tapeyard
