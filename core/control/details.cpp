#include "control/details.h"

#include "model/overloaded.h"

namespace tapeyard {

namespace {

using Entry = History::Entry;

constexpr std::size_t mostEntries = 8;
/// Bounds the search for something that has been quiet for long.
constexpr std::size_t mostSearched = 1'000'000;

bool isRoutine(const Entry& entry)
{
    if (entry.kind != Entry::Kind::Moved)
        return entry.kind == Entry::Kind::Served || entry.kind == Entry::Kind::Replicated ||
               entry.kind == Entry::Kind::Recycled;
    const Reason& reason = entry.reason;
    return !reason.isForeground() && !reason.isBackground() && reason.kind != Reason::Kind::Operator &&
           reason.kind != Reason::Kind::Elsewhere;
}

bool concerns(const Entry& entry, const Subject& subject, const Site& site)
{
    const auto touches = [&](Place place) { return entry.from == place || entry.to == place; };
    return std::visit(Overloaded{[&](std::monostate) { return !isRoutine(entry); },
                                 [&](CassetteId cassette) { return entry.cassette == cassette; },
                                 [&](ArchiverId archiver) {
                                     return !isRoutine(entry) && (site.archiverOf(entry.from) == archiver ||
                                                                  site.archiverOf(entry.to) == archiver);
                                 },
                                 [&](auto place) { return touches(place); }},
                      subject);
}

std::vector<Entry> recentEntries(const Subject& subject, const Site& site, const History& history, Moment now)
{
    std::vector<Entry> recent;
    const auto searchBack = [&](const auto& log, auto visit) {
        const std::size_t last = log.countUpTo(now.step);
        for (std::size_t index = last; index > last - std::min(last, mostSearched) && recent.size() <= mostEntries;)
            visit(log[--index]);
        recent.resize(std::min(recent.size(), mostEntries));
    };
    if (const auto wagon = idOf<WagonId>(subject)) {
        searchBack(history.crossings(), [&](const History::Crossing& crossing) {
            if (crossing.wagon == wagon)
                recent.push_back(history.entries()[crossing.entry]);
        });
        return recent;
    }
    searchBack(history.entries(), [&](const Entry& entry) {
        if (!concerns(entry, subject, site))
            return;
        const bool continuesRun = !recent.empty() && entry.count > 0 && recent.back().kind == entry.kind &&
                                  recent.back().cassette == entry.cassette;
        if (continuesRun)
            recent.back().count += entry.count;
        else
            recent.push_back(entry);
    });
    return recent;
}

/// Works back from the present heat, by taking away the accesses since each earlier point.
Series pastHeat(CassetteId cassette, const Yard& yard, const History& history, Moment now, Duration span)
{
    constexpr int points = 48;
    const auto& accesses = history.accesses();
    std::size_t next = accesses.countUpTo(now.step);
    HeatScore score = yard.cassettes[cassette].heat;
    Series trend(points);
    for (int point = 0; point < points; ++point) {
        const Time then = now.time - span * point / (points - 1);
        for (; next > 0 && accesses[next - 1].moment.time > then; --next) {
            if (accesses[next - 1].cassette == cassette)
                score -= yard.heatClock.access(accesses[next - 1].moment.time);
        }
        trend[points - 1 - point] = yard.heatClock.reader(then)(score).perDay;
    }
    return trend;
}

void listFiles(const Holdings& holdings, Details& details)
{
    details.used = holdings.tapes[details.cassette].used;
    for (const FileId id : holdings.files.ids()) {
        const FileState& file = holdings.files[id];
        // A file that the trace has yet to write is not there.
        if (file.original.cassette != details.cassette || file.original.end() > details.used)
            continue;
        Details::File& listed = details.files.emplace_back(Details::File{id, file.original, file.heat, file.accesses});
        listed.hasLastingCopy = holdings.hasLastingCopy(id);
        for (ReplicaId copy = file.firstReplica; copy; copy = holdings.replica(copy).nextOfFile) {
            if (holdings.replica(copy).whole)
                listed.copiesOn.push_back(holdings.replica(copy).data.cassette);
        }
    }
    for (const Replica& replica : holdings.replicasOn(details.cassette)) {
        if (!replica.file || !replica.whole)
            continue;
        const FileState& file = holdings.files[replica.file];
        details.files.push_back({replica.file, replica.data, file.heat, file.accesses, true, replica.lasting});
        details.replicated += replica.data.size;
    }
}

} // namespace

Details Details::of(const Subject& wanted, const Engine& engine, const History& history, Moment now, Duration window)
{
    const Yard& yard = engine.yard();
    const Subject subject = isIn(wanted, yard) ? wanted : Subject();
    Details details{.subject = subject, .recent = recentEntries(subject, *engine.site(), history, now)};
    details.cassette = cassetteOf(subject, yard);
    if (!details.cassette)
        return details;
    listFiles(engine.holdings(), details);
    details.hotAfter = engine.policy().hotAfter;
    details.heatTrendSpan = std::min({window, now.time.time_since_epoch(), yard.heatClock.longestLookBack()});
    details.heatTrend = pastHeat(details.cassette, yard, history, now, details.heatTrendSpan);
    return details;
}

} // namespace tapeyard
