#pragma once

#include "control/history.h"
#include "control/subject.h"
#include "control/trends.h"
#include "engine/engine.h"

#include <vector>

namespace tapeyard {

/// What the inspector needs to know about its subject, beyond what is in the yard.
struct Details {
    struct File {
        FileId id;
        FileRecord record;
        HeatScore heat;
        int accesses = 0;
        bool isReplica = false;
        bool lasting = false;             ///< For a replica: an operator asked for it.
        std::vector<CassetteId> copiesOn; ///< For an original: where its replicas are.
        bool hasLastingCopy = false;
    };

    Subject subject;
    /// Newest first, with requests that were served one after another merged.
    std::vector<History::Entry> recent;
    /// These are for a cassette, or the one in a drive or wagon.
    CassetteId cassette;
    std::vector<File> files; ///< Originals, then replicas.
    Bytes used;
    Bytes replicated;
    int hotAfter = 0;
    Series heatTrend;
    Duration heatTrendSpan{};

    /// With no subject, `recent` holds the site's migrations and the operator's moves.
    static Details of(const Subject& wanted, const Engine& engine, const History& history, Moment now, Duration window);
};

} // namespace tapeyard
