#pragma once

#include "model/ids.h"

#include <cstdint>
#include <string_view>
#include <vector>

namespace tapeyard {

inline void prefetch(const void* address)
{
    __builtin_prefetch(address);
    // Without this, GCC takes a function that only prefetches for one with no effect, and drops its calls.
    asm volatile("");
}

/// Numbers strings in order of first sight. A hashed map would take several times the memory, and more cache misses.
class StringPool {
public:
    static std::uint32_t hashOf(std::string_view text) { return std::hash<std::string_view>()(text); }

    std::uint32_t intern(std::string_view text) { return intern(text, hashOf(text)); }
    std::uint32_t intern(std::string_view text, std::uint32_t hash);
    /// These start to fetch what intern() will need from memory: first the entry, and once that is there, its text.
    void expectEntry(std::uint32_t hash) const;
    void expectText(std::uint32_t hash) const;
    std::string_view at(std::uint32_t number) const { return textOf(recordAt(addresses_[number])); }
    int size() const { return static_cast<int>(addresses_.size()); }
    /// Frees what only intern() needs, which must not be called again.
    void seal() { index_ = std::vector<Entry>(); }

private:
    /// A record is a string's number, its length and its text. Its address is its chunk, and the word in that.
    static constexpr std::uint32_t wordsInChunk = 1 << 14;
    static constexpr std::uint32_t vacant = ~0U;

    struct Entry {
        std::uint32_t hash = 0;
        std::uint32_t address = vacant;
    };

    const std::uint32_t* recordAt(std::uint32_t address) const
    {
        return &chunks_[address / wordsInChunk][address % wordsInChunk];
    }
    static std::string_view textOf(const std::uint32_t* record)
    {
        return {reinterpret_cast<const char*>(record + 2), record[1]};
    }
    void grow();
    std::uint32_t store(std::string_view text);

    std::vector<std::vector<std::uint32_t>> chunks_;
    std::vector<std::uint32_t> addresses_;
    std::vector<Entry> index_;
};

template <typename IdType>
class NameTable {
public:
    IdType intern(std::string_view name) { return IdType(pool_.intern(name)); }
    IdType intern(std::string_view name, std::uint32_t hash) { return IdType(pool_.intern(name, hash)); }
    const StringPool& pool() const { return pool_; }
    /// Empty for the null id.
    std::string_view operator[](IdType id) const { return id ? pool_.at(id.index()) : std::string_view(); }
    int size() const { return pool_.size(); }
    void seal() { pool_.seal(); }

private:
    StringPool pool_;
};

} // namespace tapeyard
