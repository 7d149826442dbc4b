#include "engine/request_queue.h"

namespace tapeyard {

void RequestQueue::pushBack(const Request& request)
{
    Line& line = lineOf(request.data.cassette);
    const NodeId node = allocate(request, {});
    (line.first ? nodes_[line.last].next : line.first) = node;
    line.last = node;
}

void RequestQueue::pushFront(const Request& request)
{
    Line& line = lineOf(request.data.cassette);
    const NodeId node = allocate(request, line.first);
    if (!line.first)
        line.last = node;
    line.first = node;
}

RequestId RequestQueue::oldest(CassetteId cassette) const
{
    if (!lines_.contains(cassette) || !lines_[cassette].first)
        return {};
    return nodes_[lines_[cassette].first].request.id;
}

Request RequestQueue::takeOldest(CassetteId cassette)
{
    Line& line = lines_[cassette];
    const NodeId node = line.first;
    line.first = nodes_[node].next;
    nodes_[node].next = firstUnused_;
    firstUnused_ = node;
    return nodes_[node].request;
}

RequestQueue::NodeId RequestQueue::allocate(const Request& request, NodeId next)
{
    if (!firstUnused_)
        return nodes_.add({request, next});
    const NodeId node = firstUnused_;
    firstUnused_ = nodes_[node].next;
    nodes_[node] = {request, next};
    return node;
}

RequestQueue::Line& RequestQueue::lineOf(CassetteId cassette)
{
    if (!lines_.contains(cassette))
        lines_.resize(cassette.index() + 1);
    return lines_[cassette];
}

} // namespace tapeyard
