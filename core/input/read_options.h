#pragma once

#include <QString>

namespace tapeyard {

/// What a file cannot say about itself. Each is a command-line option, as it was typed; empty leaves it to the file.
struct ReadOptions {
    QString encoding; ///< The code page of text that is not Unicode.
    QString decimal;  ///< `point` or `comma`.
    QString dates;    ///< One of TimeReader::styles().
    QString timeZone; ///< For times that name none.
    bool skipBadRows = false;

    bool operator==(const ReadOptions&) const = default;
};

} // namespace tapeyard
