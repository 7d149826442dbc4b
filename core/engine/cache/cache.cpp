#include "engine/cache/cache.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace tapeyard {

namespace {

/// STbin's bin i holds the files of 2^i to 2^(i+1) − 1 such blocks.
constexpr std::int64_t blockSize = 1024;
constexpr int bins = 54;

double secondsOf(Time time)
{
    return toSeconds(time.time_since_epoch());
}

} // namespace

Cache::Cache(const CacheSpec& spec) : spec_(spec), lists_(spec.policy == CachePolicy::Stbin ? bins : 1) {}

bool Cache::touch(FileId file, Time now, Time nextUse)
{
    if (spec_.policy == CachePolicy::Gopt) {
        if (!nextUse_.contains(file))
            nextUse_.resize(file.index() + 1);
        nextUse_[file] = nextUse;
    }
    if (!contains(file))
        return false;
    const CacheEntryId id = entryOf_[file];
    withdraw(id);
    entries_[id].lastUse = now;
    enter(id);
    return true;
}

bool Cache::insert(FileId file, Bytes size, Time now, std::vector<FileId>* evicted)
{
    remove(file);
    if (!takes(size))
        return false;
    while (used_ + size > spec_.size) {
        const CacheEntryId victim = chooseVictim(now);
        if (!victim)
            return false;
        if (evicted)
            evicted->push_back(entries_[victim].file);
        remove(entries_[victim].file);
    }
    if (!entryOf_.contains(file))
        entryOf_.resize(file.index() + 1);
    enter(entryOf_[file] = entries_.add({file, size, now}));
    used_ += size;
    return true;
}

void Cache::remove(FileId file)
{
    if (!contains(file))
        return;
    const CacheEntryId id = std::exchange(entryOf_[file], {});
    withdraw(id);
    used_ = used_ - entries_[id].size;
    entries_.remove(id);
}

bool Cache::usesTournament() const
{
    return spec_.policy == CachePolicy::Stws || spec_.policy == CachePolicy::Weighted ||
           spec_.policy == CachePolicy::Gopt;
}

int Cache::listOf(const Entry& entry) const
{
    if (spec_.policy != CachePolicy::Stbin)
        return 0;
    return static_cast<int>(std::bit_width(static_cast<std::uint64_t>((entry.size.count - 1) / blockSize + 1))) - 1;
}

void Cache::enter(CacheEntryId id)
{
    const Entry& entry = entries_[id];
    const auto size = static_cast<double>(entry.size.count);
    if (!usesTournament()) {
        lists_.append(listOf(entry), id);
    } else if (spec_.policy == CachePolicy::Gopt) {
        // So far off that the smallest file with no next request outranks the largest with one.
        constexpr double never = 1e30;
        const Time next = nextUse_.contains(entry.file) ? nextUse_[entry.file] : Time::max();
        tournament_.set(id, -size, next == Time::max() ? never : secondsOf(next));
    } else {
        tournament_.set(id, spec_.policy == CachePolicy::Stws ? size : std::pow(size, spec_.exponent),
                        secondsOf(entry.lastUse));
    }
}

void Cache::withdraw(CacheEntryId id)
{
    if (usesTournament())
        tournament_.remove(id);
    else
        lists_.remove(listOf(entries_[id]), id);
}

CacheEntryId Cache::chooseVictim(Time now)
{
    if (usesTournament())
        return tournament_.highest(secondsOf(now));
    if (spec_.policy == CachePolicy::Stbin)
        return costliestOfBins(now);
    const CacheEntryId oldest = lists_.oldest(0);
    const bool mustStay = spec_.policy == CachePolicy::Residency && now - entries_[oldest].lastUse < spec_.residency;
    return mustStay ? CacheEntryId() : oldest;
}

CacheEntryId Cache::costliestOfBins(Time now) const
{
    CacheEntryId victim;
    double highest = 0;
    for (int bin = 0; bin < lists_.count(); ++bin) {
        const CacheEntryId id = lists_.oldest(bin);
        if (!id)
            continue;
        const double cost = toSeconds(now - entries_[id].lastUse) * static_cast<double>(entries_[id].size.count);
        if (cost >= highest) {
            victim = id;
            highest = cost;
        }
    }
    return victim;
}

} // namespace tapeyard
