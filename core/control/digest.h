#pragma once

#include "control/activity.h"

#include <QString>

#include <chrono>
#include <memory>

namespace tapeyard {

class Engine;
class History;
struct Moment;

/// What the screens that show need beyond the yard.
struct Interest {
    bool requests = false;
    ActivityChart::Query activity;
    FileId file;
    /// If set, only requests for the files marked here count as finished ones to list.
    std::shared_ptr<const Table<FileId, char>> onlyFiles;
    QString words; ///< What the marked files have in their names.

    bool admits(const QString& name) const { return name.contains(words, Qt::CaseInsensitive); }
    bool admits(FileId id) const { return !onlyFiles || (onlyFiles->contains(id) && (*onlyFiles)[id]); }
    bool operator==(const Interest&) const = default;
};

struct FinishedRequest {
    Request request; ///< Without its place on the tape.
    Time at;
    DriveId drive;    ///< Null if the cache served it.
    QString fileName; ///< Only if another program served it, as its file then has no id here.

    Duration took() const { return at - request.demand.arrival; }
};

/// The parts of a snapshot that take too long to make for every frame.
struct Digest {
    Table<CassetteId, Bytes> used;
    FileId file;
    CassetteId fileIsOn; ///< Null until it has been written.
    /// These three are empty unless they are of interest.
    std::vector<WaitingRequest> waiting;
    std::vector<FinishedRequest> finished; ///< The last `mostFinished`, the latest first.
    ActivityChart activity;

    static constexpr std::size_t mostFinished = 200;

    static Digest of(const Interest& interest, const Engine& engine, const History& history, const Moment& now);
};

} // namespace tapeyard
