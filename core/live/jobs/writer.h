#pragma once

#include "live/jobs/job.h"

#include <set>

namespace tapeyard::live {

/// Puts files on labelled cassettes, one after another as each fills or is refused. An item is done in the transaction
/// that records its archive.
class Writer {
    Q_DECLARE_TR_FUNCTIONS(Writer)

public:
    struct Parcel {
        stored::JobItem item;
        tape::Source source;
        std::vector<stored::Copy> copies; ///< It goes to none of their cassettes.
        bool settled = false;
    };

    Writer(Job& job, tape::CopyKind kind) : job_(job), catalogue_(job.catalogue()), kind_(kind) {}

    /// Returns when each has been written or has failed.
    void write(std::vector<Parcel> parcels);
    /// Whether any cassette is left that could take it.
    bool hasPlaceFor(const Parcel& parcel);
    /// Why none could.
    QString lackOfRoom() const;

private:
    struct Choice {
        stored::Volume volume;
        bool reachable = false;
    };

    bool fits(const Parcel& parcel, const stored::Volume& volume) const;
    std::optional<Choice> choose();
    void writeTo(const Choice& choice);
    void append(tape::MountedTape& tape, const tape::Label& label);
    void record(const tape::Archive& archive, const std::vector<Parcel*>& members, const QString& barcode);
    void fail(Parcel& parcel, const QString& cause);
    void refuse(const tape::Label& label, const QString& cause);

    Job& job_;
    FileCatalogue catalogue_;
    tape::CopyKind kind_;
    std::vector<Parcel> parcels_;
    std::map<QString, QString> refused_; ///< Why, by volume.
    bool hasOverflowed_ = false;
    int failedInARow_ = 0; ///< Cassettes that media errors have ended since anything was written.
};

} // namespace tapeyard::live
