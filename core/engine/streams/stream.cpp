#include "engine/streams/stream.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

Bytes Stream::bytesIn(Duration transfer) const
{
    if (transfer >= total)
        return request.data.size;
    return {std::llround(static_cast<double>(request.data.size.count) * toSeconds(transfer) / toSeconds(total))};
}

Bytes Stream::held(Time now) const
{
    return {std::llround(request.demand.playback.bytesPerSecond * std::max(0.0, toSeconds(dryAt - now)))};
}

Request Stream::slice() const
{
    Request piece = request;
    piece.purpose = Purpose::Slice;
    piece.demand.busy = booked;
    const Bytes start = done > Duration{} ? bytesIn(done) : Bytes{};
    piece.data.offset += start;
    piece.data.size = bytesIn(done + booked) - start;
    return piece;
}

bool Stream::deliver(Span flow)
{
    const Duration length = flow.end - flow.start;
    // A client that plays faster than the drive reads is short of data throughout, which counts once.
    const bool ranDry = plays() && (firstByte ? gain >= 1 && flow.start > dryAt : gain < 1);
    firstByte = firstByte.value_or(flow.start);
    done += length;
    if (plays())
        dryAt = std::max(flow.end, std::max(dryAt, flow.start) + fromSeconds(gain * toSeconds(length)));
    return ranDry;
}

} // namespace tapeyard
