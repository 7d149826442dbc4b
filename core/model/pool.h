#pragma once

#include "model/ids.h"

#include <vector>

namespace tapeyard {

/// A table whose rows come and go. The ids of removed rows are used again, so its size follows what it holds.
template <typename IdType, typename Row>
class Pool {
public:
    IdType add(const Row& row)
    {
        if (unused_.empty())
            return rows_.add(row);
        const IdType id = unused_.back();
        unused_.pop_back();
        rows_[id] = row;
        return id;
    }
    void remove(IdType id) { unused_.push_back(id); }

    Row& operator[](IdType id) { return rows_[id]; }
    const Row& operator[](IdType id) const { return rows_[id]; }
    int size() const { return rows_.size() - static_cast<int>(unused_.size()); }

    bool operator==(const Pool&) const = default;

private:
    Table<IdType, Row> rows_;
    std::vector<IdType> unused_;
};

} // namespace tapeyard
