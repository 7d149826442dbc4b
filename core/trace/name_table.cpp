#include "trace/name_table.h"

#include <algorithm>

namespace tapeyard {

void StringPool::expectEntry(std::uint32_t hash) const
{
    if (!index_.empty())
        prefetch(&index_[hash & (index_.size() - 1)]);
}

void StringPool::expectText(std::uint32_t hash) const
{
    const std::size_t mask = index_.size() - 1;
    for (std::size_t slot = hash & mask; !index_.empty() && index_[slot].address != vacant; slot = (slot + 1) & mask) {
        if (index_[slot].hash == hash) {
            const std::uint32_t* record = recordAt(index_[slot].address);
            prefetch(record);
            prefetch(reinterpret_cast<const char*>(record) + 40);
            return;
        }
    }
}

std::uint32_t StringPool::intern(std::string_view text, std::uint32_t hash)
{
    if (addresses_.size() * 3 >= index_.size() * 2)
        grow();

    const std::size_t mask = index_.size() - 1;
    for (std::size_t slot = hash & mask;; slot = (slot + 1) & mask) {
        Entry& entry = index_[slot];
        if (entry.address == vacant)
            entry = {hash, store(text)};
        else if (entry.hash != hash || textOf(recordAt(entry.address)) != text)
            continue;
        return *recordAt(entry.address);
    }
}

void StringPool::grow()
{
    std::vector<Entry> larger(std::max<std::size_t>(64, 2 * index_.size()));
    const std::size_t mask = larger.size() - 1;
    for (const Entry& entry : index_) {
        if (entry.address == vacant)
            continue;
        std::size_t slot = entry.hash & mask;
        while (larger[slot].address != vacant)
            slot = (slot + 1) & mask;
        larger[slot] = entry;
    }
    index_ = std::move(larger);
}

std::uint32_t StringPool::store(std::string_view text)
{
    const std::size_t words = 2 + (text.size() + 3) / 4;
    if (chunks_.empty() || chunks_.back().size() + words > wordsInChunk) {
        if (chunks_.size() == vacant / wordsInChunk)
            throw std::bad_alloc();
        chunks_.emplace_back().reserve(std::max<std::size_t>(wordsInChunk, words));
    }
    std::vector<std::uint32_t>& chunk = chunks_.back();
    const std::size_t start = chunk.size();
    chunk.resize(start + words);
    chunk[start] = static_cast<std::uint32_t>(addresses_.size());
    chunk[start + 1] = static_cast<std::uint32_t>(text.size());
    std::ranges::copy(text, reinterpret_cast<char*>(chunk.data() + start + 2));
    return addresses_.emplace_back((chunks_.size() - 1) * wordsInChunk + start);
}

} // namespace tapeyard
