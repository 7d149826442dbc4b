#pragma once

#include "input/zone.h"
#include "model/request.h"
#include "trace/name_table.h"

#include <QStringList>

namespace tapeyard {

using FileNameId = Id<struct FileNameTag>;
using UserId = Id<struct UserTag>;

/// One value for each request, which takes no memory for as long as they are all the usual one.
template <typename Value>
class SparseColumn {
public:
    explicit SparseColumn(Value usual = {}) : usual_(usual) {}

    /// Rows are set in rising order.
    void set(std::size_t row, Value value)
    {
        if (value == usual_)
            return;
        if (values_.size() < row)
            values_.resize(row, usual_);
        values_.push_back(value);
    }
    Value operator[](std::size_t row) const { return row < values_.size() ? values_[row] : usual_; }
    bool empty() const { return values_.empty(); }
    std::vector<Value>& storage() { return values_; }

    /// Row i becomes the one that was at `order[i]`.
    void reorder(const std::vector<std::uint32_t>& order)
    {
        std::vector<Value> ordered(empty() ? 0 : order.size());
        for (std::size_t row = 0; row < ordered.size(); ++row)
            ordered[row] = (*this)[order[row]];
        values_ = std::move(ordered);
    }

private:
    Value usual_;
    std::vector<Value> values_;
};

/// A trace as it was read, a column at a time and with each name stored once, so that tens of millions of requests fit.
/// Its cassette ids are its own, and no site's.
struct TraceTable {
    static constexpr std::size_t mostRequests = 100'000'000;
    static constexpr Bytes noBytes{-1};
    static constexpr Duration noDuration{-1};

    /// A file as its earliest request describes it.
    struct File {
        FileNameId name;
        CassetteId cassette;
        Bytes offset = noBytes;
        Bytes size = noBytes;
        std::uint32_t line = 0;
        std::uint16_t source = 0;
        bool timed = false; ///< That request says how long it keeps the drive busy.
    };

    std::size_t size() const { return times.size(); }
    /// The size on the request's own row, or else its file's; `noBytes` if there is neither.
    Bytes sizeAt(std::size_t row) const { return sizes[row] != noBytes ? sizes[row] : files[fileIds[row]].size; }
    CassetteId cassetteAt(std::size_t row) const { return files[fileIds[row]].cassette; }

    std::vector<Time> times; ///< Rising, the first at time zero.
    std::vector<FileId> fileIds;
    SparseColumn<Bytes> sizes{noBytes};
    SparseColumn<Duration> busy{noDuration};
    SparseColumn<Operation> operations;
    SparseColumn<ByteRate> playback;
    SparseColumn<UserId> users;

    Table<FileId, File> files; ///< In order of first request.
    NameTable<FileNameId> fileNames;
    NameTable<CassetteId> cassetteNames;
    NameTable<UserId> userNames;

    QStringList sources;
    std::optional<Duration> origin; ///< The first request's time since 1970, if the trace gives dates.
    Zone zone;                      ///< Whose days and hours the requests are counted by.
    int skipped = 0;                ///< Bad rows, and lines of a log that are no requests for a file.
    QStringList notes;              ///< What was passed over, or could have meant something else.
};

} // namespace tapeyard
