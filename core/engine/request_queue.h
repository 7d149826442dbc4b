#pragma once

#include "model/request.h"

#include <vector>

namespace tapeyard {

/// The waiting requests of every cassette, oldest first. They are linked through one pool, so that copying the queue
/// costs what is waiting, and not an allocation for each cassette.
class RequestQueue {
public:
    void pushBack(const Request& request);
    /// For a request that was cut short, and is the oldest again.
    void pushFront(const Request& request);
    /// Null if nothing waits for the cassette.
    RequestId oldest(CassetteId cassette) const;
    Request takeOldest(CassetteId cassette);

    bool operator==(const RequestQueue&) const = default;

private:
    using NodeId = Id<struct QueueNodeTag>;

    struct Node {
        Request request;
        NodeId next;
        bool operator==(const Node&) const = default;
    };

    struct Line {
        NodeId first;
        NodeId last;
        bool operator==(const Line&) const = default;
    };

    NodeId allocate(const Request& request, NodeId next);
    Line& lineOf(CassetteId cassette);

    Table<NodeId, Node> nodes_;
    NodeId firstUnused_;
    Table<CassetteId, Line> lines_;
};

} // namespace tapeyard
