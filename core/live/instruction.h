#pragma once

#include "control/snapshot.h"
#include "live/errands.h"

#include <QStringList>

namespace tapeyard::live {

/// An errand in the words of the command line, as it can be sent to another program.
struct Instruction {
    QString verb;
    QStringList operands;
    QString who;
    QString why;
    bool force = false;
    bool waits = false;
    bool dryRun = false;
    QJsonObject options; ///< A job's.

    QJsonObject toJson() const;
    static Instruction fromJson(const QJsonObject& json);
    Asker asker(Reply reply) const { return {who, why, force, waits, dryRun, {}, std::move(reply)}; }
};

/// Looks up the instruction's barcodes and places. If that fails, the result is the answer to give.
std::variant<Errand, Answer> interpret(const Instruction& instruction, const Snapshot& snapshot);

/// Empty unless it is about jobs.
std::optional<Errand> interpretForJobs(const Instruction& instruction);

/// The errand in the same words, for the audit trail.
QString auditText(const Errand& errand, const Snapshot& snapshot);

/// The cleaning cassette to use in this drive: a near one, and of those the most used. Null if none has a use left.
CassetteId chooseCleaner(const Snapshot& snapshot, DriveId drive);

} // namespace tapeyard::live
