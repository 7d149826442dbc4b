#include "trace/name_table.h"

#include <algorithm>

namespace tapeyard {

std::uint32_t StringPool::intern(std::string_view text)
{
    if (starts_.size() * 3 >= index_.size() * 2)
        grow();
    const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(text));
    const std::size_t mask = index_.size() - 1;
    for (std::size_t slot = hash & mask;; slot = (slot + 1) & mask) {
        Entry& entry = index_[slot];
        if (entry.numberPlusOne == 0) {
            store(text);
            entry = {hash, static_cast<std::uint32_t>(starts_.size())};
        } else if (entry.hash != hash || at(entry.numberPlusOne - 1) != text) {
            continue;
        }
        return entry.numberPlusOne - 1;
    }
}

void StringPool::grow()
{
    std::vector<Entry> larger(std::max<std::size_t>(64, 2 * index_.size()));
    const std::size_t mask = larger.size() - 1;
    for (const Entry& entry : index_) {
        if (entry.numberPlusOne == 0)
            continue;
        std::size_t slot = entry.hash & mask;
        while (larger[slot].numberPlusOne != 0)
            slot = (slot + 1) & mask;
        larger[slot] = entry;
    }
    index_ = std::move(larger);
}

void StringPool::store(std::string_view text)
{
    constexpr std::size_t chunkSize = 1 << 16;
    const auto length = static_cast<std::uint32_t>(text.size());
    const std::size_t needed = sizeof length + length;
    if (chunks_.empty() || chunks_.back().size() + needed > chunks_.back().capacity())
        chunks_.emplace_back().reserve(std::max(chunkSize, needed));
    std::string& chunk = chunks_.back();
    starts_.push_back(chunk.data() + chunk.size());
    chunk.append(reinterpret_cast<const char*>(&length), sizeof length).append(text);
}

} // namespace tapeyard
