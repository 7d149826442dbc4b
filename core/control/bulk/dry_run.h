#pragma once

#include "control/bulk/move_list.h"
#include "engine/planning.h"

namespace tapeyard {

/// How a listed move stands in a yard.
struct Prospect {
    Q_DECLARE_TR_FUNCTIONS(Prospect)

public:
    enum class Kind {
        Possible,
        Needless,
        Later,         ///< Something is in its way that will pass by itself.
        NeedsPorts,    ///< A person must empty them.
        NeedsCassette, ///< A person must put it in a port.
        Impossible,
    };

    Kind kind = Kind::Impossible;
    QString remark;
    MoveCassette wish;
    MovePlan plan;

    static Prospect of(const ListedMove& move, const Snapshot& snapshot, const Yard& yard);
};

/// A whole list, tried one move after another on a copy of the yard.
struct DryRun {
    struct Step {
        ListedMove move;
        Prospect::Kind kind = Prospect::Kind::Impossible;
        QString from;
        QString to;
        Duration time{};
        QString remark;
    };

    std::vector<Step> steps;
    Duration time{}; ///< Without any waiting for people, or for the engine's own moves.
    int moves = 0;
    int problems = 0;
    int portRounds = 0; ///< How often the ports must be emptied on the way.

    static DryRun of(const std::vector<ListedMove>& list, const Snapshot& snapshot, const std::stop_token& stop = {});
};

} // namespace tapeyard
