#pragma once

#include "control/subject.h"
#include "words/figures.h"

#include <functional>

namespace tapeyard {

/// A line of a site's log, in words.
struct LogEntry {
    Q_DECLARE_TR_FUNCTIONS(LogEntry)

public:
    enum class Kind { Moved, Acted, Alarmed };

    Time at;
    Kind kind = Kind::Moved;
    QString text;
    QString why;
    QString who;
    Subject subject;

    static QString nameOf(Kind kind);
};

/// Hands out a log's entries, the newest first, for as long as `take` returns true. Any thread may call it, and it
/// may take long. It throws a std::runtime_error if the log cannot be read.
using LogReader = std::function<void(const std::function<bool(const LogEntry&)>& take)>;

struct LogFilter {
    QString words; ///< Each must occur, in any letter case.
    std::optional<LogEntry::Kind> kind;
    Time until = Time::max();

    std::function<bool(const LogEntry&)> matcher() const;
};

QByteArray logCsvHeader();
QByteArray logCsvRow(const LogEntry& entry, const Calendar& calendar);

} // namespace tapeyard
