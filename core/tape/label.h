#pragma once

#include "tape/records.h"

#include <QCoreApplication>

namespace tapeyard::tape {

/// What lies at the start of a tape.
struct LabelReading {
    enum class State {
        Ours,
        Blank, ///< BLANK CHECK at the very start, and nothing else.
        Foreign,
        Newer, ///< Ours, in a format that only a later Tapeyard knows.
        Unreadable,
    };

    State state = State::Foreign;
    Label label;   ///< If it is ours.
    QString cause; ///< If it is unreadable.

    /// Such as "it is blank".
    QString describe() const;

    Q_DECLARE_TR_FUNCTIONS(LabelReading)
};

/// A whole block, which is a tar archive of one text file.
scsi::Buffer encodeLabel(const Label& label);
/// Ours, newer or foreign.
LabelReading decodeLabel(const scsi::Buffer& block);

} // namespace tapeyard::tape
