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
/// what is waiting, and not an allocation for each queue.
class RequestQueues {
public:
    /// A queue is known by its first node, and is empty when that is null.
    using Queue = Id<struct QueueNodeTag>;

    struct Entry {
        Rank rank;
        Request request;
        bool operator==(const Entry&) const = default;
    };

    void push(Queue& queue, const Entry& entry);
    const Entry& first(Queue queue) const { return nodes_[queue].entry; }
    Entry pop(Queue& queue);
    /// In no particular order.
    std::vector<Entry> entries(Queue queue) const;

    bool operator==(const RequestQueues&) const = default;

private:
    struct Node {
        Entry entry;
        Queue left;
        Queue right;
        bool operator==(const Node&) const = default;
    };

    Queue merge(Queue one, Queue other);

    Pool<Queue, Node> nodes_;
};

} // namespace tapeyard
