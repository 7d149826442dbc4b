#pragma once

#include "input/progress.h"
#include "trace/trace_table.h"

#include <QCoreApplication>

namespace tapeyard {

/// One request, as a reader found it.
struct TraceRow {
    Duration time{};
    std::string_view file;
    std::string_view cassette;
    std::string_view user;
    Bytes size = TraceTable::noBytes;
    Bytes offset = TraceTable::noBytes;
    Duration busy = TraceTable::noDuration;
    Operation operation = Operation::Read;
    ByteRate playback;
    std::int64_t line = 0;
};

/// Collects requests in any order, and makes the same table of them as if they had come in order of time.
class TraceBuilder {
    Q_DECLARE_TR_FUNCTIONS(TraceBuilder)

public:
    void startSource(const QString& name);
    std::size_t size() const { return table.size() + pending_.size(); }
    /// The row must name a file or a cassette. Throws a FileError beyond the most requests.
    void add(const TraceRow& row);
    /// The rows' times count from 1970 if `hasDates`, and otherwise from anywhere. Throws if there are none.
    TraceTable finish(bool hasDates, Progress* progress = nullptr);

    TraceTable table; ///< Lacks the latest rows until finish().

private:
    /// Rows are entered some dozens at a time, so that the waits for memory while their files are looked up overlap.
    struct Pending {
        TraceRow row; ///< Its names are in `pendingNames_`, and only their lengths hold until it is entered.
        std::uint32_t hash = 0;
        FileNameId name;
    };

    void enterPending();
    void enter(const TraceRow& row, FileNameId name);
    FileId fileFor(const TraceRow& row, FileNameId name);
    FileId fileAt(FileNameId name, CassetteId cassette, Bytes offset, Bytes size);
    FileId addFile(FileNameId name, CassetteId cassette);
    void sortByTime(Progress* progress);
    void renumberFiles();

    std::vector<Pending> pending_;
    std::string pendingNames_;
    Table<FileNameId, FileId> byName_;
    StringPool places_; ///< For files that their name alone does not identify.
    std::vector<FileId> byPlace_;
    Table<FileId, Time> earliest_;
    Duration latest_ = Duration::min();
};

} // namespace tapeyard
