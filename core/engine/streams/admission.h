#pragma once

#include "engine/queue/orders.h"
#include "engine/streams/stream.h"
#include "engine/turn.h"

#include <span>

/// Lau and Lui's rules for slices of one fixed length.
namespace tapeyard {

/// With a limited buffer, `adaptive` slices as `least-slack` does, since free lengths would need room without bound.
Slicing slicingOf(const Turn& turn);
/// The most that changing from one stream to another can take.
Duration longestSwitch(const Site& site);
/// For how long data flows in one slice.
Duration usualSlice(const Turn& turn);

/// True if no more streams are taken in any case. It bounds the work of an admission.
bool isCrowded(const Turn& turn, ArchiverId archiver, std::span<const Stream* const> streams);
/// True if the archiver's streams, which already outnumber its drives, go on playing with one more.
bool canSpareTime(const Turn& turn, ArchiverId archiver, std::span<const Stream* const> streams,
                  const Stream& newcomer);

} // namespace tapeyard
