#pragma once

#include "engine/adaptive/reuse_forecast.h"
#include "engine/queue/backlog.h"

#include <functional>
#include <vector>

namespace tapeyard {

/// Gives each waiting cassette, in the policy's order, the drive in which it can start soonest: at home or within
/// reach, free now or once its work is done. Only what must begin now is ordered; the rest is decided again at the
/// next event. It keeps nothing from one round to the next but its memory.
class Matchmaker {
public:
    /// `archivers` says whose requests and drives it may deal with. `serve` starts the cassette that rests in a drive.
    void match(const Turn& turn, Backlog& backlog, const ReuseForecast& reuse, const Table<ArchiverId, char>& open,
               const std::function<void(DriveId)>& serve);

    bool operator==(const Matchmaker& /*other*/) const { return true; }

private:
    /// A drive, as the round expects it to be.
    struct Bay {
        double emptyIn = 0; ///< Seconds.
        double loss = 0;    ///< What others are expected to lose if its resting cassette goes.
        bool available = false;
    };

    struct Offer {
        DriveId drive;
        double start = 0; ///< When the robot can put the cassette in.
        double cost = 0;
        double travel = 0;
        bool wayIsClear = true;
    };

    struct Round {
        const Turn& turn;
        Backlog& backlog;
        const ReuseForecast& reuse;
        const Table<ArchiverId, char>& open;
    };

    int gather(const Round& round);
    void survey(const Round& round, ArchiverId archiver);
    double workOn(const Round& round, CassetteId cassette) const;
    Offer bestIn(const Round& round, ArchiverId host, double travel);
    Offer bestFor(const Round& round, CassetteId cassette, double& startAtHome);
    Offer place(const Round& round, CassetteId cassette);
    static bool act(const Turn& turn, CassetteId cassette, const Offer& offer, double saved);

    std::vector<Candidate> candidates_;
    std::vector<DriveId> refused_; ///< To the cassette that is being placed.
    Table<DriveId, Bay> bays_;
    Table<ArchiverId, char> surveyed_;
};

} // namespace tapeyard
