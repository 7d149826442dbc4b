#pragma once

#include "model/pool.h"
#include "model/request.h"

namespace tapeyard {

/// A request's, or a cassette's, turn. The lowest goes first.
struct Rank {
    std::int64_t key = 0;
    std::uint32_t serial = 0; ///< Rises in order of arrival.

    auto operator<=>(const Rank&) const = default;
};

/// Many queues of requests, each in the order of rank. They are skew heaps in one pool, so that copying them costs
/// what is waiting, and not an allocation for each queue. Requests that come in order, as most do, wait in a run behind
/// one node of the heap, and cost no search.
class RequestQueues {
public:
    using NodeId = Id<struct QueueNodeTag>;

    struct Queue {
        NodeId root;
        NodeId latest; ///< The last to be pushed, for as long as it is here.

        explicit operator bool() const { return static_cast<bool>(root); }
        bool operator==(const Queue&) const = default;
    };

    struct Entry {
        Rank rank;
        Request request;
        bool operator==(const Entry&) const = default;
    };

    void push(Queue& queue, const Entry& entry);
    const Entry& first(Queue queue) const { return nodes_[queue.root].entry; }
    Entry pop(Queue& queue);
    /// In no particular order.
    std::vector<Entry> entries(Queue queue) const;

    bool operator==(const RequestQueues&) const = default;

private:
    struct Node {
        Entry entry;
        NodeId left;
        NodeId right;
        NodeId next; ///< In its run.
        bool operator==(const Node&) const = default;
    };

    NodeId merge(NodeId one, NodeId other);

    Pool<NodeId, Node> nodes_;
};

} // namespace tapeyard
