#pragma once

#include "engine/streams/stream.h"
#include "engine/turn.h"

#include <map>
#include <span>

namespace tapeyard {

/// The disk space between tape and playback. Each stream that is still being read is promised room for two slices,
/// one to play and one to fill (Lau and Lui's theorem 2), and may take more while there is some to spare.
class Buffer {
public:
    /// The longest slice that the stream may have, where the policy's is `slice`.
    static Duration longestSlice(const Site& site, const Stream& stream, Duration slice);

    /// These two set the engine's alarm if they say no.
    bool admits(const Turn& turn, std::span<const Stream> streams, const Stream& newcomer, Duration slice);
    bool hasRoom(const Turn& turn, std::span<const Stream> streams, const Stream& wanting, Duration slice);

    /// The stream has all its data, and holds its space until that is played.
    void keepWhilePlaying(const Stream& stream, Time now);
    /// Call when a slice ends, as only then can the use be at a peak.
    void notePeak(const Turn& turn, std::span<const Stream> streams);

    bool operator==(const Buffer&) const = default;

private:
    bool fits(const Turn& turn, std::span<const Stream> streams, const Stream& changed, Duration slice);
    /// What the streams that have all their data still hold.
    Bytes stillPlaying(Time now);

    std::multimap<Time, ByteRate> playing_; ///< By when each will have been played.
    Time countedAt_;
    double playingBytes_ = 0;
    double playingRate_ = 0;
};

} // namespace tapeyard
