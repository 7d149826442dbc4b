#pragma once

#include "engine/streams/stream.h"
#include "engine/turn.h"

#include <limits>
#include <span>
#include <vector>

namespace tapeyard {

/// Plays an archiver's streams through to their ends, least slack first, to see whether any would run dry. Times are
/// seconds from now.
class Rehearsal {
public:
    static constexpr double endless = std::numeric_limits<double>::infinity();

    struct Outcome {
        bool smooth = true; ///< No stream runs dry.
        int mounts = 0;
        double leastSlack = endless;   ///< How near a stream comes to running dry.
        double newcomerAt = 0;         ///< When the newcomer got a drive.
        bool newcomerCameLast = false; ///< No stream was waiting for that drive.
    };

    struct Slices {
        double first = 0;
        double later = 0;
        double reserve = 0; ///< The least slack that counts as smooth. Below zero, streams may be that late.
    };

    /// If `interrupted` is given, that drive stops reading now.
    Rehearsal(const Turn& turn, ArchiverId archiver, std::span<const Stream* const> streams, DriveId interrupted = {});

    Outcome play(Slices slices) const;
    /// The same, with a request that is not yet admitted, and gets the first slice after `slicesBefore` others.
    Outcome play(Slices slices, const Stream& newcomer, int slicesBefore = 0) const;

    /// The slack that a newcomer must leave. Several drives finish in another order than was rehearsed.
    double reserve() const { return reserve_; }

    /// The seconds of transfer that the streams still need, for each drive.
    double workLeft() const;

private:
    static constexpr int none = -1;

    struct Job {
        double left = 0;
        double gain = 0;
        double dryAt = endless; ///< Stays so until the first byte, and for a client that does not play.
        double freeAt = 0;
        double shelvedAt = 0; ///< When it can be fetched again, after it has lost its drive.
        double reach = 0;     ///< From its slot until data flows.
        double leave = 0;     ///< From the end of a slice until the drive is empty.
        double leaveLast = 0; ///< The same after its last slice.
    };

    struct Bay {
        double freeAt = 0;
        double leave = 0;
        int job = none;
    };

    struct Stage {
        std::vector<Job> jobs;
        std::vector<Bay> bays;
        Outcome outcome;
        double reserve = 0;

        void give(Bay& bay, int job, double slice);
        /// Gives the next free drive its slice. False if no stream is ready for it.
        bool giveNext(double slice);
        int mostUrgent(double time) const;
        Bay& firstFree(int job);
    };

    Job jobOf(const Stream& stream) const;
    Outcome finish(double slice) const;

    const Turn& turn_;
    double robotWait_ = 0;
    double reserve_ = 0;
    Stage start_;
    mutable Stage stage_; ///< Kept between plays for its memory.
};

} // namespace tapeyard
