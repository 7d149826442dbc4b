#include "columnar/read_proxy.h"

#include <QScopeGuard>

#include <unistd.h>

namespace tapeyard::columnar {

ReadProxy::ReadProxy(StateDatabase& database, const QString& dataset, const Options& options)
    : datasets_(database), dataset_(datasets_.get(dataset)), options_(options),
      selection_(dataset_.select(options.columns))
{
    for (const auto& [key, wrap] : dataset_.wraps) {
        const std::optional<stored::File> member = datasets_.memberNamed(wrap.nameOf(restPiece));
        const auto copies = member ? FileCatalogue(database).copiesOf(member->key) : std::vector<stored::Copy>();
        volumeOf_[&wrap] = copies.empty() ? wrap.token : copies.front().volume.text;
    }
}

std::unique_ptr<Assembly> ReadProxy::open(const ListedFile& file)
{
    const std::scoped_lock lock(mutex_);
    return std::make_unique<Assembly>(dataset_.wraps.at(file.wrap), datasets_.contentOf(file), selection_,
                                      options_.folder);
}

void ReadProxy::want(const Key& key)
{
    Entry& entry = entries_[key];
    if (entry.state != Entry::State::Absent)
        return;
    entry.state = Entry::State::Wanted;
    lastWish_ = Clock::now();
    if (wanted_.empty())
        firstWish_ = lastWish_;
    wanted_.push_back(key);
}

std::optional<QByteArray> ReadProxy::read(const Assembly& file, Bytes offset, Bytes length,
                                          const std::function<bool()>& givesUp)
{
    const Wrap* wrap = &file.wrap();
    const std::set<PieceId> pieces = file.piecesFor(offset, length);
    // Parquet's readers begin with the footer. Whatever begins at the start is copying, and will want every column.
    const bool copies = offset == Bytes{} && !pieces.empty();

    std::unique_lock lock(mutex_);
    std::vector<std::pair<Entry*, int>> awaited;
    for (const PieceId piece : pieces) {
        Entry& entry = entries_[{wrap, piece}];
        if (entry.state == Entry::State::Absent && !copies)
            wantedColumns_.emplace(volumeOf_[wrap], wrap->pieces[piece].column);
        want({wrap, piece});
        ++entry.readers;
        awaited.emplace_back(&entry, entry.failures);
    }
    const auto release = qScopeGuard([&] {
        if (!lock)
            lock.lock();
        for (const auto& [entry, failures] : awaited) {
            --entry->readers;
            entry->lastUse = Clock::now();
        }
    });
    for (const PieceId piece : copies ? file.piecesFor({}, file.size()) : std::set<PieceId>())
        want({wrap, piece});

    for (const auto& [entry, failures] : awaited) {
        while (entry->state != Entry::State::Present) {
            if (closed_ || entry->failures != failures || givesUp())
                return std::nullopt;
            changed_.wait_for(lock, 100ms);
        }
    }
    lock.unlock();
    return file.read(offset, length);
}

/// A reader of one file's column is soon followed by those of the others, and the same column of the next wrap lies
/// right beside it. With a selection, all of that will be wanted.
void ReadProxy::addTheSameColumns(Bytes& size)
{
    for (const auto& [key, wrap] : dataset_.wraps) {
        const QString& volume = volumeOf_[&wrap];
        const auto first = wantedColumns_.lower_bound({volume, {}});
        if (first == wantedColumns_.end() || first->first != volume)
            continue;
        for (const PieceId piece : wrap.pieces.ids()) {
            const bool isLikely = selection_.isAll() ? wantedColumns_.contains({volume, wrap.pieces[piece].column})
                                                     : selection_.has(wrap, piece);
            const Key likely{&wrap, piece};
            if (isLikely && entries_[likely].state == Entry::State::Absent && size + sizeOf(likely) <= options_.room) {
                size += sizeOf(likely);
                want(likely);
            }
        }
    }
    wantedColumns_.clear();
}

void ReadProxy::evictFor(Bytes size)
{
    if (held_ + size <= options_.room)
        return;
    std::multimap<Clock::time_point, Key> idle;
    for (const auto& [key, entry] : entries_) {
        if (entry.state == Entry::State::Present && entry.readers == 0)
            idle.emplace(entry.lastUse, key);
    }
    for (auto oldest = idle.begin(); oldest != idle.end() && held_ + size > options_.room; ++oldest) {
        unlink(pathOf(oldest->second).constData());
        entries_[oldest->second].state = Entry::State::Absent;
        held_ = held_ - sizeOf(oldest->second);
    }
}

QStringList ReadProxy::beginPass()
{
    const std::scoped_lock lock(mutex_);
    const Clock::time_point now = Clock::now();
    // A steady trickle of readers must not hold up the first for ever.
    if (wanted_.empty() || (now - lastWish_ < options_.gather && now - firstWish_ < 10 * options_.gather))
        return {};
    Bytes size;
    for (const Key& key : wanted_)
        size += sizeOf(key);
    addTheSameColumns(size);
    evictFor(size);

    QStringList names;
    coming_ = std::exchange(wanted_, {});
    for (const Key& key : coming_) {
        entries_[key].state = Entry::State::Coming;
        names << QString::fromUtf8(key.first->nameOf(key.second));
    }
    return names;
}

void ReadProxy::look()
{
    const std::scoped_lock lock(mutex_);
    // A piece gets its name only once it is whole and checked.
    std::erase_if(coming_, [this](const Key& key) {
        if (access(pathOf(key).constData(), R_OK) != 0)
            return false;
        entries_[key].state = Entry::State::Present;
        entries_[key].lastUse = Clock::now();
        held_ += sizeOf(key);
        return true;
    });
    changed_.notify_all();
}

void ReadProxy::endPass()
{
    look();
    const std::scoped_lock lock(mutex_);
    for (const Key& key : std::exchange(coming_, {})) {
        entries_[key].state = Entry::State::Absent;
        ++entries_[key].failures;
    }
    changed_.notify_all();
}

void ReadProxy::close()
{
    const std::scoped_lock lock(mutex_);
    closed_ = true;
    changed_.notify_all();
}

} // namespace tapeyard::columnar
