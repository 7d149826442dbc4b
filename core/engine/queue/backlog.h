#pragma once

#include "engine/queue/request_queue.h"
#include "engine/turn.h"

#include <optional>
#include <set>
#include <vector>

namespace tapeyard {

/// A cassette at rest that has requests waiting.
struct Candidate {
    Rank rank;
    CassetteId cassette;

    auto operator<=>(const Candidate&) const = default;
};

/// The requests that wait for tape, by cassette, and each archiver's cassettes in the policy's order.
class Backlog {
public:
    void fit(const Site& site) { candidates_.resize(site.archivers().size()); }

    void add(const Turn& turn, const Request& request);
    /// For a request that was cut short, and is now the first.
    void putBack(const Turn& turn, const Request& request);
    /// Call when a cassette may have come to rest, so that its requests are considered again.
    void offer(const Turn& turn, CassetteId cassette);

    /// Puts first the cassettes whose requests have waited for `patience`, if the order ages them.
    void age(const Turn& turn, Duration patience);

    /// Null if nothing waits for the cassette.
    const Request* first(CassetteId cassette) const;
    Request take(const Turn& turn, CassetteId cassette);
    std::vector<Request> takeAll(const Turn& turn, CassetteId cassette);
    /// How long the data of the cassette's requests takes to flow.
    Duration transferTime(CassetteId cassette) const;

    /// Puts what waits for a mounted cassette now in the order of one pass along its tape, ahead of what comes later.
    void planPass(const Turn& turn, CassetteId cassette);
    bool isInPass(CassetteId cassette) const;

    void list(std::vector<WaitingRequest>& waiting) const;
    /// These two take a request that is here. The others keep their turns.
    void remove(const Turn& turn, const Request& request);
    void raise(const Turn& turn, const Request& request);
    /// Call when the policy has changed.
    void reorder(const Turn& turn);

    /// A quick look, which may wrongly say yes.
    bool mayHaveCandidates(ArchiverId archiver) const { return !candidates_[archiver].empty(); }
    /// Calls `visit` with the archiver's candidates in order, until it returns false. It must not change the backlog.
    template <typename Visit>
    void visit(const Turn& turn, ArchiverId archiver, Visit visit)
    {
        std::set<Candidate>& candidates = candidates_[archiver];
        for (auto candidate = candidates.begin(); candidate != candidates.end();) {
            if (!isCurrent(turn, archiver, candidate->cassette)) {
                const CassetteId stale = (candidate++)->cassette;
                unlist(lines_[lineOf_[stale]], stale);
            } else if (!visit(*candidate++)) {
                return;
            }
        }
    }
    std::optional<Candidate> best(const Turn& turn, ArchiverId archiver, bool skipPinned = false);

    bool operator==(const Backlog&) const = default;

private:
    using LineId = Id<struct LineTag>;

    /// What waits for one cassette.
    struct Line {
        RequestQueues::Queue queue;
        int count = 0;
        Duration transfer{};
        ArchiverId listedIn;
        Rank listedAs;
        Time listedSince; ///< When its first request came.
        bool operator==(const Line&) const = default;
    };

    static bool isCurrent(const Turn& turn, ArchiverId archiver, CassetteId cassette);
    const Line* findLine(CassetteId cassette) const;
    void push(const Turn& turn, const Request& request, Rank rank);
    void unlist(Line& line, CassetteId cassette);
    /// Lets `change` alter the cassette's entries, which it gets in order.
    template <typename Change>
    void rearrange(const Turn& turn, CassetteId cassette, Change change);

    RequestQueues queues_;
    Pool<LineId, Line> lines_;
    Table<CassetteId, LineId> lineOf_;
    /// An entry goes stale when its cassette is moved or served, and is dropped when next met.
    Table<ArchiverId, std::set<Candidate>> candidates_;
    std::uint32_t serial_ = 0;
    /// The candidates that are not yet overdue, the oldest first.
    std::set<std::pair<Time, CassetteId>> ageing_;
    Duration patience_ = Duration::max();
};

} // namespace tapeyard
