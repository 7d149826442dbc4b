#pragma once

#include "tape/deck/archive_writer.h"
#include "tape/disk/source_reader.h"

namespace tapeyard::tape {

/// One call of MountedTape::append().
class Appender {
    Q_DECLARE_TR_FUNCTIONS(Appender)

public:
    Appender(Head& head, const std::vector<Source>& sources, const AppendOptions& options,
             const ArchiveWritten& written, const Observer& observer);

    AppendResult run(const Mark& last);

private:
    /// The sources of one archive.
    using Batch = std::vector<std::size_t>;

    std::optional<Rejection> objection(std::size_t index) const;
    std::vector<Batch> plan();
    void write(const std::vector<Batch>& batches, bool discardTorn);
    void writeArchive(const Batch& batch, SourceReader& reader);
    void writeMember(std::size_t index, Piece piece, SourceReader& reader, ArchiveWriter& writer);
    void salvage();
    void reject(const Rejection& rejection);

    Head& head_;
    const std::vector<Source>& sources_;
    const AppendOptions& options_;
    const ArchiveWritten& written_;
    const Observer& observer_;
    AppendResult result_;
    std::vector<bool> settled_;
    bool leftForLimit_ = false;
    // Of the archive that is being written.
    Batch members_;
    Batch beforeWarning_;
    std::optional<std::size_t> first_;
};

} // namespace tapeyard::tape
