#pragma once

#include "control/activity.h"

#include <chrono>
#include <memory>

namespace tapeyard {

class Engine;
class History;

/// What the screens that show need beyond the yard.
struct Interest {
    bool requests = false;
    ActivityChart::Query activity;
    FileId file;

    bool operator==(const Interest&) const = default;
};

/// The parts of a snapshot that take too long to make for every frame.
struct Digest {
    Table<CassetteId, Bytes> used;
    FileId file;
    CassetteId fileIsOn; ///< Null until it has been written.
    /// These two are empty unless they are of interest.
    std::vector<WaitingRequest> waiting;
    ActivityChart activity;

    static Digest of(const Interest& interest, const Engine& engine, const History& history, Time now);
};

} // namespace tapeyard
