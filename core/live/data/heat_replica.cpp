#include "live/data/heat_replica.h"

#include "live/data/mender.h"
#include "live/data/volumes.h"

namespace tapeyard::live {

namespace {

class ReplicaWriter {
    Q_DECLARE_TR_FUNCTIONS(ReplicaWriter)

public:
    ReplicaWriter(tape::MountedTape& tape, FileCatalogue& catalogue, const HeatReplica& replica,
                  const tape::Observer& observer)
        : tape_(tape), catalogue_(catalogue), replica_(replica), observer_(observer), displaces_(replica.displaces),
          mender_(tape, catalogue, volume().label, observer.stop)
    {
    }

    void run()
    {
        for (;;) {
            try {
                return attempt();
            } catch (const tape::TapeError& error) {
                if (!mender_.mend(error))
                    throw;
            }
        }
    }

private:
    stored::Volume volume() const
    {
        const std::optional<stored::Volume> known = catalogue_.volume(replica_.volume);
        if (!known || known->retired)
            throw tape::TapeError(tape::Problem::WrongCassette,
                                  ReplicaWriter::tr("the cassette is no longer written to"));
        return *known;
    }

    void attempt()
    {
        observer_.checkStop();
        if (displaces_ > 0)
            recycle();
        if (volume().full)
            throw tape::TapeError(tape::Problem::LimitReached, tr("the cassette is full"));
        if (!volume().closed) {
            if (const std::optional<tape::Archive> closing =
                    tape_.closeOriginals(volume().last, mender_.discardsTorn()))
                catalogue_.record(*closing);
        }

        const tape::AppendResult result = tape_.append(
            volume().last, {replica_.source}, {.kind = tape::CopyKind::Replica, .discardTorn = mender_.discardsTorn()},
            [this](const tape::Archive& archive, const auto& /*sources*/) { catalogue_.record(archive); }, observer_);
        if (!result.rejected.empty())
            throw tape::TapeError(tape::Problem::BadCopy, result.rejected.front().message);
        if (!result.left.empty())
            throw tape::TapeError(result.ended.value());
    }

    void recycle()
    {
        const std::vector<stored::Copy> replicas = heatReplicasOn(catalogue_, replica_.volume);
        const std::optional<int> earliest = catalogue_.earliestRecyclable(replica_.volume);
        const std::ptrdiff_t kept = std::ssize(replicas) - displaces_;
        if (kept < 0 || !earliest || replicas[kept].member.position.file < *earliest)
            throw tape::TapeError(tape::Problem::NotReplicas, tr("the replicas that were to make room are not spare"));

        // The empty archives that earlier recycling left go too.
        const int from = std::max(*earliest, kept == 0 ? 0 : replicas[kept - 1].member.position.file + 1);
        const stored::Recycling recycling = catalogue_.beginRecycling(replica_.volume, from);
        // If this fails, the next attempt finds them on the tape again, and adopts them.
        displaces_ = 0;
        catalogue_.record(tape_.recycle(recycling.keep, recycling.last));
    }

    tape::MountedTape& tape_;
    FileCatalogue& catalogue_;
    const HeatReplica& replica_;
    const tape::Observer& observer_;
    int displaces_;
    Mender mender_;
};

} // namespace

void writeHeatReplica(tape::MountedTape& tape, FileCatalogue& catalogue, const HeatReplica& replica,
                      const tape::Observer& observer)
{
    ReplicaWriter(tape, catalogue, replica, observer).run();
}

} // namespace tapeyard::live
