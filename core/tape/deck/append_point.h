#pragma once

#include "tape/deck/head.h"

namespace tapeyard::tape {

/// A write destroys all that lies beyond it, so each is preceded by one of these proofs, made from the tape itself.
/// Either the head is left where writing may begin, or TapeError is thrown.
class AppendPoint {
    Q_DECLARE_TR_FUNCTIONS(AppendPoint)

public:
    /// The label is the expected one, `last` is on the tape, and the end of data follows it. Returns whether the
    /// originals are closed.
    static bool proveEnd(Head& head, const Mark& last, bool discardTorn);
    /// The same, and `keep` and everything behind it are heat replicas. Leaves the head behind `keep`.
    static void proveReplicasBehind(Head& head, const Mark& keep, const Mark& last);

private:
    static CopyKind passOver(Head& head, const Mark& mark);
};

} // namespace tapeyard::tape
