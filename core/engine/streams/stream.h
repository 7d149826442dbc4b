#pragma once

#include "model/request.h"

#include <optional>

namespace tapeyard {

/// A request that has been admitted to be read in slices, while its client plays what it has got. Amounts are counted
/// in time of transfer, so that a trace's `busy` is sliced like any size.
struct Stream {
    Request request;
    Duration total{};
    Duration done{};
    Duration booked{}; ///< The slice that it is on, or is being mounted for.
    double gain = 0;   ///< Seconds of playback for each second of transfer; zero if the client only stores it.
    /// The slice that the buffer made room for at its admission. A change of policy cannot lengthen it.
    std::optional<Duration> promisedSlice;
    std::optional<Time> firstByte;
    Time dryAt;             ///< When playback runs out of what has been read.
    std::uint64_t turn = 0; ///< When it was last given a slice.

    CassetteId cassette() const { return request.data.cassette; }
    Duration left() const { return total - done; }
    bool plays() const { return gain > 0; }
    Bytes bytesIn(Duration transfer) const;
    /// What is read and not yet played.
    Bytes held(Time now) const;
    /// The next slice, as a request for a drive.
    Request slice() const;
    /// Counts data that flowed during `flow`. Returns true if playback had run dry.
    bool deliver(Span flow);

    bool operator==(const Stream&) const = default;
};

} // namespace tapeyard
