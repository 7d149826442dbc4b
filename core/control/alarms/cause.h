#pragma once

#include <QCoreApplication>

#include <span>

namespace tapeyard {

/// What an alarm can be about. cause.cpp says how each is treated.
enum class Cause {
    None, ///< An operator's own doing, which raises no alarm.
    DriveFailed,
    RobotFailed,
    WagonFailed,
    Unreachable,
    DoorOpen,
    StuckMove,
    Database,
    LostFiles,
    BadCopies,
    WornMedia,
    DriveAlert,
    DriveUnread,
    CleaningDue,
    CleanerUsedUp,
    UnreadableBarcode,
    DuplicateBarcode,
    NeedsScan,
    PlacesMissing,
    NoFreeSlots,
    LongQueue,
    HeatImbalance,
    WaitsForOperator,
};

enum class Priority { High, Medium, Low };

struct CauseRule {
    Q_DECLARE_TR_FUNCTIONS(CauseRule)

public:
    enum class Kind {
        Condition, ///< Raised when it is seen, and cleared when it is not.
        Level,     ///< A figure beyond its limit, which must stay there for a while, and then stay back.
        Latched,   ///< Seen only for a moment, so it stays until an operator clears it.
        Errand,    ///< A condition that needs no acknowledging once it has been seen to.
    };

    const char* keyword;
    Priority priority;
    Kind kind;
    const char* untranslatedTitle;
    const char* untranslatedAdvice;

    QString title() const { return tr(untranslatedTitle); }
    /// What to do about it.
    QString advice() const { return tr(untranslatedAdvice); }

    static const CauseRule& of(Cause cause);
    /// The cause of the alarm with this key.
    static Cause causeOf(const QString& key);
    static QString nameOf(Priority priority);
    static const char* keywordOf(Priority priority);
};

} // namespace tapeyard
