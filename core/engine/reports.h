#pragma once

#include "model/yard.h"

#include <variant>

namespace tapeyard {

struct RequestQueued {
    RequestId request;
    CassetteId cassette;
};

struct RequestFinished {
    Request request;
    DriveId drive;
    Time firstByte;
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
using Report = std::variant<RequestQueued, RequestFinished, MoveFinished, MoveAbandoned, DriveConditionChanged>;

} // namespace tapeyard
