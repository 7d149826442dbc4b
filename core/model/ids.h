#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace tapeyard {

/// An index into one kind of table. A default-constructed id names nothing and tests false.
template <typename Tag>
class Id {
public:
    constexpr Id() = default;
    constexpr explicit Id(std::size_t index) : index_(static_cast<std::uint32_t>(index)) {}

    constexpr std::uint32_t index() const { return index_; }
    constexpr explicit operator bool() const { return index_ != none; }
    constexpr auto operator<=>(const Id&) const = default;

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
    std::uint32_t index_ = none;
};

using ArchiverId = Id<struct ArchiverTag>;
using CassetteId = Id<struct CassetteTag>;
using DriveId = Id<struct DriveTag>;
using FileId = Id<struct FileTag>;
using MoveId = Id<struct MoveTag>;
using RequestId = Id<struct RequestTag>;
using SlotId = Id<struct SlotTag>;
using WagonId = Id<struct WagonTag>;

/// A run of consecutive ids.
template <typename IdType>
class IdRange {
public:
    struct Iterator {
        std::uint32_t index = 0;
        IdType operator*() const { return IdType(index); }
        void operator++() { ++index; }
        bool operator==(const Iterator&) const = default;
    };

    constexpr IdRange() = default;
    constexpr IdRange(std::size_t first, std::size_t count)
        : first_(static_cast<std::uint32_t>(first)), count_(static_cast<std::uint32_t>(count))
    {
    }

    Iterator begin() const { return {first_}; }
    Iterator end() const { return {first_ + count_}; }
    int size() const { return static_cast<int>(count_); }
    bool empty() const { return count_ == 0; }
    bool contains(IdType id) const { return id.index() >= first_ && id.index() - first_ < count_; }
    IdType operator[](int offset) const { return IdType(first_ + offset); }
    int offsetOf(IdType id) const { return static_cast<int>(id.index() - first_); }
    bool operator==(const IdRange&) const = default;

private:
    std::uint32_t first_ = 0;
    std::uint32_t count_ = 0;
};

/// A vector that only its own kind of id can index.
template <typename IdType, typename Row>
class Table {
public:
    Table() = default;
    explicit Table(std::size_t count, const Row& row = {}) : rows_(count, row) {}

    Row& operator[](IdType id) { return rows_[id.index()]; }
    const Row& operator[](IdType id) const { return rows_[id.index()]; }

    IdType add(Row row)
    {
        rows_.push_back(std::move(row));
        return IdType(rows_.size() - 1);
    }
    void resize(std::size_t count) { rows_.resize(count); }
    void reserve(std::size_t count) { rows_.reserve(count); }

    int size() const { return static_cast<int>(rows_.size()); }
    bool empty() const { return rows_.empty(); }
    bool contains(IdType id) const { return id.index() < rows_.size(); }
    IdRange<IdType> ids() const { return {0, rows_.size()}; }

    auto begin() { return rows_.begin(); }
    auto end() { return rows_.end(); }
    auto begin() const { return rows_.begin(); }
    auto end() const { return rows_.end(); }

    bool operator==(const Table&) const = default;

private:
    std::vector<Row> rows_;
};

} // namespace tapeyard
