#pragma once

#include "columnar/datasets.h"
#include "live/jobs/writer.h"

namespace tapeyard::live {

class Mender;

/// Writes Parquet files a wrap at a time, grouped by column.
class WrapWriter : public Writer {
    Q_DECLARE_TR_FUNCTIONS(WrapWriter)

public:
    explicit WrapWriter(Job& job);

private:
    struct Gathered {
        columnar::Batch batch;
        std::vector<Parcel*> parcels;
    };

    int distasteFor(const stored::Volume& volume) override;
    void append(tape::MountedTape& tape, const tape::Label& label) override;

    Gathered gather(const stored::Volume& volume, std::optional<Bytes> wrap);
    /// Returns false if the cassette has no room for it after all.
    bool writeWrap(tape::MountedTape& tape, const tape::Label& label, Gathered& gathered, std::optional<Bytes> wrap,
                   bool discardTorn);

    columnar::Datasets datasets_;
    std::vector<columnar::NamedUse> uses_;
    std::set<QString> ownVolumes_;
    Time lastWritten_;
};

} // namespace tapeyard::live
