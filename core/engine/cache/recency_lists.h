#pragma once

#include "model/ids.h"

#include <vector>

namespace tapeyard {

/// A cached file's place in the cache's own tables.
using CacheEntryId = Id<struct CacheEntryTag>;

/// Lists of cache entries, each in the order of last use. An entry is in one list at most.
class RecencyLists {
public:
    explicit RecencyLists(int count) : ends_(count) {}

    void append(int list, CacheEntryId entry);
    void remove(int list, CacheEntryId entry);
    int count() const { return static_cast<int>(ends_.size()); }
    /// Null if the list is empty.
    CacheEntryId oldest(int list) const { return ends_[list].newer; }

    bool operator==(const RecencyLists&) const = default;

private:
    struct Links {
        CacheEntryId older;
        CacheEntryId newer;
        bool operator==(const Links&) const = default;
    };

    /// Each list is a ring, closed by its element of `ends_`, for which a null id stands.
    Links& linksOf(int list, CacheEntryId entry) { return entry ? links_[entry] : ends_[list]; }

    std::vector<Links> ends_;
    Table<CacheEntryId, Links> links_;
};

} // namespace tapeyard
