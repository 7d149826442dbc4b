#include "engine/queue/request_queue.h"

#include <utility>

namespace tapeyard {

void RequestQueues::push(Queue& queue, const Entry& entry)
{
    queue = merge(queue, nodes_.add({entry}));
}

RequestQueues::Entry RequestQueues::pop(Queue& queue)
{
    const Node& node = nodes_[queue];
    nodes_.remove(queue);
    queue = merge(node.left, node.right);
    return node.entry;
}

std::vector<RequestQueues::Entry> RequestQueues::entries(Queue queue) const
{
    std::vector<Entry> found;
    for (std::vector<Queue> open{queue}; !open.empty();) {
        const Queue next = open.back();
        open.pop_back();
        if (!next)
            continue;
        found.push_back(nodes_[next].entry);
        open.insert(open.end(), {nodes_[next].left, nodes_[next].right});
    }
    return found;
}

RequestQueues::Queue RequestQueues::merge(Queue one, Queue other)
{
    Queue merged;
    Queue* link = &merged;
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
