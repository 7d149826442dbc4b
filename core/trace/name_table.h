#pragma once

#include "model/ids.h"

#include <cstdint>
#include <cstring>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace tapeyard {

/// Numbers strings in order of first sight. It takes a third of the memory of a hashed map, and half its time.
class StringPool {
public:
    StringPool() = default;
    StringPool(StringPool&&) = default;
    StringPool& operator=(StringPool&&) = default;

    std::uint32_t intern(std::string_view text);
    std::string_view at(std::uint32_t number) const
    {
        std::uint32_t length = 0;
        std::memcpy(&length, starts_[number], sizeof length);
        return {starts_[number] + sizeof length, length};
    }
    int size() const { return static_cast<int>(starts_.size()); }
    /// Frees what only intern() needs, which must not be called again.
    void seal() { index_ = std::vector<Entry>(); }

private:
    struct Entry {
        std::uint32_t hash = 0;
        std::uint32_t numberPlusOne = 0;
    };

    void grow();
    void store(std::string_view text);

    std::deque<std::string> chunks_; ///< They never move, and each string has its length in front.
    std::vector<const char*> starts_;
    std::vector<Entry> index_;
};

template <typename IdType>
class NameTable {
public:
    IdType intern(std::string_view name) { return IdType(pool_.intern(name)); }
    /// Empty for the null id.
    std::string_view operator[](IdType id) const { return id ? pool_.at(id.index()) : std::string_view(); }
    int size() const { return pool_.size(); }
    void seal() { pool_.seal(); }

private:
    StringPool pool_;
};

} // namespace tapeyard
