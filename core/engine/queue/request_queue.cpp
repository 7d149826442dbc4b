#include "engine/queue/request_queue.h"

#include <utility>

namespace tapeyard {

void RequestQueues::push(Queue& queue, const Entry& entry)
{
    const NodeId added = nodes_.add({entry});
    if (const NodeId latest = std::exchange(queue.latest, added); latest && nodes_[latest].entry.rank < entry.rank)
        nodes_[latest].next = added;
    else
        queue.root = merge(queue.root, added);
}

RequestQueues::Entry RequestQueues::pop(Queue& queue)
{
    const Node& node = nodes_[queue.root];
    nodes_.remove(queue.root);
    if (queue.latest == queue.root)
        queue.latest = {};
    queue.root = merge(node.next, merge(node.left, node.right));
    return node.entry;
}

std::vector<RequestQueues::Entry> RequestQueues::entries(Queue queue) const
{
    std::vector<Entry> found;
    for (std::vector<NodeId> open{queue.root}; !open.empty();) {
        const NodeId id = open.back();
        open.pop_back();
        if (!id)
            continue;
        const Node& node = nodes_[id];
        found.push_back(node.entry);
        open.insert(open.end(), {node.left, node.right, node.next});
    }
    return found;
}

RequestQueues::NodeId RequestQueues::merge(NodeId one, NodeId other)
{
    NodeId merged;
    NodeId* link = &merged;
    while (one && other) {
        if (nodes_[other].entry.rank < nodes_[one].entry.rank)
            std::swap(one, other);
        Node& lowest = nodes_[one];
        *link = one;
        one = std::exchange(lowest.right, lowest.left);
        link = &lowest.left;
    }
    *link = one ? one : other;
    return merged;
}

} // namespace tapeyard
