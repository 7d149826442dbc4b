#include "trace/trace_builder.h"

#include "input/read_errors.h"

#include <algorithm>
#include <array>
#include <numeric>

#include <sys/mman.h>

namespace tapeyard {

namespace {

template <typename Value>
std::vector<Value> reordered(const std::vector<Value>& values, const std::vector<std::uint32_t>& order)
{
    std::vector<Value> ordered(order.size());
    std::ranges::transform(order, ordered.begin(), [&](std::uint32_t row) { return values[row]; });
    return ordered;
}

/// In huge pages, as touching small ones for the first time can take a third of the reading.
template <typename Column>
void reserveColumn(Column& column, std::size_t rows)
{
    if (column.empty())
        return;
    column.reserve(rows);
    constexpr std::size_t page = 4096;
    void* start = &*column.begin();
    std::size_t size = rows * sizeof *column.begin();
    if (std::align(page, page, start, size))
        madvise(start, size, MADV_HUGEPAGE);
}

} // namespace

FileId TraceBuilder::addFile(FileNameId name, CassetteId cassette)
{
    return table.files.add({name, cassette});
}

FileId TraceBuilder::fileAt(FileNameId name, CassetteId cassette, Bytes offset, Bytes size)
{
    const std::array<std::int64_t, 3> key{std::int64_t(std::uint64_t(name.index()) << 32 | cassette.index()),
                                          offset.count, size.count};
    const std::uint32_t place = places_.intern({reinterpret_cast<const char*>(key.data()), sizeof key});
    if (place == byPlace_.size())
        byPlace_.push_back(addFile(name, cassette));
    return byPlace_[place];
}

FileId TraceBuilder::fileFor(const TraceRow& row, FileNameId name)
{
    // Without a name, a file is known by where it lies.
    if (!name)
        return fileAt({}, table.cassetteNames.intern(row.cassette), row.offset, row.size);

    if (!byName_.contains(name))
        byName_.add(addFile(name, {}));
    // Mostly each name has one file, with the same number, and that saves a look-up.
    const FileId alike(name.index());
    const FileId first = table.files[alike].name == name ? alike : byName_[name];
    TraceTable::File& file = table.files[first];
    if (row.cassette.empty() || row.cassette == table.cassetteNames[file.cassette])
        return first;
    const CassetteId cassette = table.cassetteNames.intern(row.cassette);
    // Sites that number files do so afresh on each cassette.
    if (file.cassette)
        return fileAt(name, cassette, {}, {});
    file.cassette = cassette;
    return first;
}

void TraceBuilder::startSource(const QString& name, const Progress* progress)
{
    enterAll();
    addedBeforeSource_ = added_;
    progress_ = progress;
    table.sources << name;
}

void TraceBuilder::add(const TraceRow& row)
{
    if (size() == TraceTable::mostRequests)
        throw FileError(table.sources.back(), tr("a trace has at most %L1 requests").arg(TraceTable::mostRequests));
    ++added_;
    filling_.rows.push_back({row});
    filling_.names.append(row.file).append(row.cassette).append(row.user);
    constexpr std::size_t mostRows = 16'384;
    constexpr std::size_t mostLetters = 4 << 20;
    if (filling_.rows.size() < mostRows && filling_.names.size() < mostLetters)
        return;
    awaitEntering();
    reserveAhead();
    std::swap(filling_, full_);
    entering_ = std::async(std::launch::async, [this] { enter(full_); });
}

/// For as many rows as the source seems to have. Doubling would copy each column over and over.
void TraceBuilder::reserveAhead()
{
    if (!progress_ || progress_->fraction() <= 0 || table.size() == 0 || added_ <= table.times.capacity())
        return;
    const double foreseen = double(addedBeforeSource_) + double(added_ - addedBeforeSource_) / progress_->fraction();
    const double growth = std::clamp(2 * foreseen / double(table.size()), 2.0, 256.0);
    const auto rows = std::min(TraceTable::mostRequests, std::size_t(growth * double(table.size())));
    reserveColumn(table.times, rows);
    reserveColumn(table.fileIds, rows);
    reserveColumn(table.sizes.storage(), rows);
    reserveColumn(table.users.storage(), rows);
    // New files grow rarer.
    const auto files = std::min(rows, std::size_t(growth / 2 * table.files.size()));
    reserveColumn(table.files, files);
    reserveColumn(byName_, files);
    reserveColumn(earliest_, files);
}

void TraceBuilder::awaitEntering()
{
    if (entering_.valid())
        entering_.get();
}

void TraceBuilder::enterAll()
{
    awaitEntering();
    enter(filling_);
}

void TraceBuilder::enter(Batch& batch)
{
    std::string_view names = batch.names;
    constexpr std::size_t together = 32;
    for (std::size_t done = 0; done < batch.rows.size(); done += together) {
        const std::span<Pending> rows(&batch.rows[done], std::min(together, batch.rows.size() - done));
        for (Pending& pending : rows) {
            for (std::string_view* name : {&pending.row.file, &pending.row.cassette, &pending.row.user}) {
                *name = names.substr(0, name->size());
                names.remove_prefix(name->size());
            }
            table.fileNames.pool().expectEntry(pending.hash = StringPool::hashOf(pending.row.file));
        }
        enter(rows);
    }
    batch.rows.clear();
    batch.names.clear();
}

void TraceBuilder::enter(std::span<Pending> rows)
{
    for (const Pending& pending : rows)
        table.fileNames.pool().expectText(pending.hash);
    for (Pending& pending : rows) {
        if (!pending.row.file.empty())
            pending.name = table.fileNames.intern(pending.row.file, pending.hash);
        if (const FileId alike(pending.name.index()); pending.name && table.files.contains(alike))
            prefetch(&table.files[alike]);
    }
    for (const Pending& pending : rows)
        enter(pending.row, pending.name);
}

void TraceBuilder::enter(const TraceRow& row, FileNameId name)
{
    const std::size_t index = table.size();
    const FileId id = fileFor(row, name);
    TraceTable::File& file = table.files[id];
    latest_ = std::max(latest_, row.time);
    const bool isEarliest = !earliest_.contains(id) || (row.time < latest_ && Time(row.time) < earliest_[id]);
    if (isEarliest) {
        earliest_.resize(table.files.size());
        earliest_[id] = Time(row.time);
        file.line = static_cast<std::uint32_t>(row.line);
        file.source = static_cast<std::uint16_t>(table.sources.size() - 1);
        file.timed = row.busy != TraceTable::noDuration;
    }
    for (const auto& [kept, given] : {std::pair(&file.size, row.size), {&file.offset, row.offset}}) {
        if (given != TraceTable::noBytes && (isEarliest || *kept == TraceTable::noBytes))
            *kept = given;
    }
    table.times.emplace_back(row.time);
    table.fileIds.push_back(id);
    table.sizes.set(index, row.size);
    table.busy.set(index, row.busy);
    table.operations.set(index, row.operation);
    table.playback.set(index, row.playback);
    if (!row.user.empty())
        table.users.set(index, table.userNames.intern(row.user));
}

void TraceBuilder::sortByTime(Progress* progress)
{
    std::vector<std::uint32_t> order(table.size());
    std::iota(order.begin(), order.end(), 0);
    std::uint32_t comparisons = 0;
    std::ranges::stable_sort(order, [&](std::uint32_t one, std::uint32_t other) {
        if (progress && ++comparisons % 65'536 == 0)
            progress->report(1);
        return table.times[one] < table.times[other];
    });
    table.times = reordered(table.times, order);
    table.fileIds = reordered(table.fileIds, order);
    table.sizes.reorder(order);
    table.busy.reorder(order);
    table.operations.reorder(order);
    table.playback.reorder(order);
    table.users.reorder(order);
}

void TraceBuilder::renumberFiles()
{
    Table<FileId, FileId> renumbered(table.files.size());
    Table<FileId, TraceTable::File> files(table.files.size());
    std::size_t count = 0;
    for (FileId& id : table.fileIds) {
        if (!renumbered[id])
            files[renumbered[id] = FileId(count++)] = table.files[id];
        id = renumbered[id];
    }
    table.files = std::move(files);
}

TraceTable TraceBuilder::finish(bool hasDates, Progress* progress)
{
    enterAll();
    if (table.size() == 0) {
        throw InputError(table.sources.join(", "),
                         (QStringList{tr("the trace holds no requests.")} + table.notes).join(u' '));
    }
    table.fileNames.seal();
    byName_ = {};
    places_ = {};
    earliest_ = {};
    if (!std::ranges::is_sorted(table.times)) {
        sortByTime(progress);
        renumberFiles();
    }
    const Duration origin = table.times.front().time_since_epoch();
    for (Time& time : table.times)
        time -= origin;
    if (hasDates)
        table.origin = origin;
    return std::move(table);
}

} // namespace tapeyard
