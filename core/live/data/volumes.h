#pragma once

#include "control/details.h"
#include "live/data/known_files.h"
#include "live/data/reach.h"
#include "live/data/worker.h"
#include "store/file_catalogue.h"

namespace tapeyard::live {

struct VolumeFacts {
    stored::Volume volume;
    std::int64_t files = 0;
    std::vector<stored::Copy> replicas; ///< In the order of the tape; read only where heat replicas are made.
    std::optional<int> recyclableFrom;

    static VolumeFacts read(FileCatalogue& catalogue, const stored::Volume& volume, bool withReplicas);
};

/// The heat replicas on a volume, in the order of the tape.
std::vector<stored::Copy> heatReplicasOn(FileCatalogue& catalogue, const tape::VolumeId& volume);

/// Keeps what the catalogue says of each cassette at hand, for the snapshots and the engine.
class Volumes {
    Q_DECLARE_TR_FUNCTIONS(Volumes)

public:
    Volumes(const Plant& plant, Reach& reach, KnownFiles& files);

    void advance();
    void readSoon() { nextRead_ = {}; }
    /// Until this is called, the engine is told of no replica zone.
    void beginReplicating()
    {
        replicates_ = true;
        volumes_.clear();
        ++epoch_;
        readSoon();
    }

    /// Null if it is not labelled.
    const VolumeFacts* on(CassetteId cassette) const;
    /// Takes what a drive's thread has read after writing a replica, and returns what the engine must hear of it.
    TapeNews noteReplica(CassetteId cassette, const std::optional<VolumeFacts>& facts, bool failed);

    std::map<CassetteId, LiveState::Volume> states() const;
    /// False until the catalogue has been asked once.
    bool isRead() const { return isRead_; }
    /// One for each cassette with bad copies.
    void addConcerns(std::vector<Concern>& concerns) const;
    /// Adds the cassette's files, once they have been read. Of a great many, only the first are listed.
    void fill(Details& details);

private:
    struct Listed {
        stored::Copy copy;
        std::vector<stored::Copy> others;
    };

    FileCatalogue catalogue();
    void read();
    void match();
    TapeNews newsOf(CassetteId cassette);
    void list(const tape::VolumeId& volume);

    Picture& picture_;
    Reach& reach_;
    KnownFiles& files_;
    bool replicates_ = false;
    Time nextRead_;
    bool reading_ = false;
    bool isRead_ = false;
    std::vector<stored::Damage> damage_;
    int epoch_ = 0; ///< A reading that was begun in an earlier one is out of date.

    std::map<QString, VolumeFacts> volumes_; ///< By id.
    std::map<CassetteId, QString> volumeOf_;
    std::map<CassetteId, int> failedReplicas_;
    bool changed_ = false;
    int matchedGeneration_ = 0;
    int matchedLabels_ = 0;

    tape::VolumeId listedVolume_;
    std::vector<Listed> listed_;

    std::optional<StateDatabase> database_; ///< The worker's.
    Worker worker_;
};

} // namespace tapeyard::live
