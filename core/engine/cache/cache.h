#pragma once

#include "engine/cache/recency_lists.h"
#include "engine/cache/tournament.h"
#include "model/disk.h"
#include "model/pool.h"

#include <vector>

namespace tapeyard {

/// Which files lie on disk, under the replacement policies that Johnson compares. No eviction looks at every file.
class Cache {
public:
    explicit Cache(const CacheSpec& spec);

    bool contains(FileId file) const { return entryOf_.contains(file) && entryOf_[file]; }
    /// Whether a file of this size could ever be kept.
    bool takes(Bytes size) const { return size > Bytes{} && size <= spec_.size; }
    Bytes used() const { return used_; }

    /// Notes a request, and returns true for a hit. Only `gopt` looks at `nextUse`, the file's next request.
    bool touch(FileId file, Time now, Time nextUse = Time::max());
    /// Makes room and keeps the file, unless it is too large or the others may not leave yet.
    bool insert(FileId file, Bytes size, Time now, std::vector<FileId>* evicted = nullptr);
    void remove(FileId file);

    bool operator==(const Cache&) const = default;

private:
    struct Entry {
        FileId file;
        Bytes size;
        Time lastUse;
        bool operator==(const Entry&) const = default;
    };

    bool usesTournament() const;
    int listOf(const Entry& entry) const;
    void enter(CacheEntryId id);
    void withdraw(CacheEntryId id);
    CacheEntryId chooseVictim(Time now);
    CacheEntryId costliestOfBins(Time now) const;

    CacheSpec spec_;
    Bytes used_;
    Pool<CacheEntryId, Entry> entries_;
    Table<FileId, CacheEntryId> entryOf_;
    Table<FileId, Time> nextUse_;
    RecencyLists lists_;
    Tournament tournament_;
};

} // namespace tapeyard
