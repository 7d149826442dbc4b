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

    virtual ~Writer() = default;
    Q_DISABLE_COPY_MOVE(Writer)

    /// For items that are files on disk.
    static std::vector<Parcel> parcelsOf(const std::vector<stored::JobItem>& items);

    /// Returns when each has been written or has failed.
    void write(std::vector<Parcel> parcels);
    /// Whether any cassette is left that could take it.
    bool hasPlaceFor(const Parcel& parcel);
    /// Whether the cassette holds only copies of this category.
    bool isFor(const QString& category, const tape::VolumeId& volume)
    {
        return categoryOf(catalogue_.volume(volume).value()) == category;
    }
    /// Why none could.
    QString lackOfRoom() const;

protected:
    /// Of the cassettes that can be reached, one with less is taken first.
    virtual int distasteFor(const stored::Volume& volume);
    /// Returns when the cassette has all that fits it, and throws if it fails before.
    virtual void append(tape::MountedTape& tape, const tape::Label& label);

    bool fits(const Parcel& parcel, const stored::Volume& volume);
    void fail(Parcel& parcel, const QString& cause);

    Job& job_;
    FileCatalogue catalogue_;
    std::vector<Parcel> parcels_;
    int failedInARow_ = 0; ///< Cassettes that media errors have ended since anything was written.

private:
    struct Choice {
        stored::Volume volume;
        bool reachable = false;
    };

    const QString& categoryOf(const stored::Volume& volume);
    std::optional<Choice> choose();
    void writeTo(const Choice& choice);
    void record(const tape::Archive& archive, const std::vector<Parcel*>& members, const QString& barcode);
    void refuse(const tape::Label& label, const QString& cause);

    tape::CopyKind kind_;
    std::map<QString, QString> refused_;                    ///< Why, by volume.
    std::map<std::pair<QString, int>, QString> categories_; ///< By volume, and its last archive.
    bool hasOverflowed_ = false;
};

} // namespace tapeyard::live
