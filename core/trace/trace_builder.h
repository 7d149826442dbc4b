#pragma once

#include "input/progress.h"
#include "trace/trace_table.h"

#include <QCoreApplication>

#include <future>
#include <span>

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
    /// `progress` is that of reading it, and must last while its rows are added.
    void startSource(const QString& name, const Progress* progress = nullptr);
    std::size_t size() const { return added_; }
    /// The row must name a file or a cassette. Throws a FileError beyond the most requests.
    void add(const TraceRow& row);
    /// The rows' times count from 1970 if `hasDates`, and otherwise from anywhere. Throws if there are none.
    TraceTable finish(bool hasDates, Progress* progress = nullptr);

    TraceTable table; ///< Until finish(), its requests, files and names belong to another thread.

private:
    struct Pending {
        TraceRow row; ///< Its names are in those of its batch, and only their lengths hold until it is entered.
        std::uint32_t hash = 0;
        FileNameId name;
    };
    /// One is entered while the reader fills the next.
    struct Batch {
        std::vector<Pending> rows;
        std::string names;
    };

    void awaitEntering();
    void reserveAhead();
    void enterAll();
    void enter(Batch& batch);
    /// Some dozens at a time, so that the waits for memory while their files are looked up overlap.
    void enter(std::span<Pending> rows);
    void enter(const TraceRow& row, FileNameId name);
    FileId fileFor(const TraceRow& row, FileNameId name);
    FileId fileAt(FileNameId name, CassetteId cassette, Bytes offset, Bytes size);
    FileId addFile(FileNameId name, CassetteId cassette);
    void sortByTime(Progress* progress);
    void renumberFiles();

    std::size_t added_ = 0;
    std::size_t addedBeforeSource_ = 0;
    const Progress* progress_ = nullptr;
    Batch filling_;
    alignas(64) Batch full_; ///< From here on, the other thread writes.
    Table<FileNameId, FileId> byName_;
    StringPool places_; ///< For files that their name alone does not identify.
    std::vector<FileId> byPlace_;
    Table<FileId, Time> earliest_;
    Duration latest_ = Duration::min();
    std::future<void> entering_; ///< Last, as destroying it waits for the thread that uses the rest.
};

} // namespace tapeyard
