#pragma once

#include "model/yard.h"

#include <variant>

namespace tapeyard {

struct RequestQueued {
    RequestId request;
    CassetteId cassette; ///< Null if the cache is to serve it.
};

struct RequestFinished {
    Request request;
    DriveId drive; ///< Null if the cache served it.
    Time firstByte;
};

/// No cassette has room for what it writes, or had for what it reads.
struct RequestRefused {
    RequestId request;
};

struct RequestCancelled {
    RequestId request;
};

struct PlaybackStalled {
    RequestId request;
};

struct ReplicaWritten {
    FileId file;
    FileRecord data;
    bool lasting = false;
};

struct ReplicasRecycled {
    CassetteId cassette;
    int count = 0;
};

/// The room for an operator's copy was gone by the time that the file had been read.
struct CopyGivenUp {
    FileId file;
    CassetteId cassette; ///< The original's.
};

struct SiteChanged {
    enum class Kind : std::uint8_t {
        RobotFailed,
        RobotRepaired,
        WagonFailed,
        WagonRepaired,
        Draining,
        Refilling,
        ArchiverAdded
    };

    Kind kind = Kind::RobotFailed;
    ArchiverId archiver;
    WagonId wagon;
};

struct MoveFinished {
    MoveId move;
    CassetteId cassette;
    Place from;
    Place to;
    Reason reason;
    Route route;
};

/// The hardware could not finish it, or something else got in its way.
struct MoveAbandoned {
    MoveId move;
    CassetteId cassette;
};

struct DriveConditionChanged {
    DriveId drive;
    DriveCondition condition = DriveCondition::Working;
};

/// What the engine tells those who keep statistics and history. Each is about the moment of its turn.
using Report =
    std::variant<RequestQueued, RequestFinished, RequestRefused, RequestCancelled, PlaybackStalled, MoveFinished,
                 MoveAbandoned, DriveConditionChanged, SiteChanged, ReplicaWritten, ReplicasRecycled, CopyGivenUp>;

} // namespace tapeyard
