#pragma once

#include "layout/wrap_schedule.h"

#include <array>
#include <string>

namespace tapeyard::layout {

/// Iizawa's three ways to lay a dataset on tape.
enum class Arrangement { ManyFiles, WrapAware, OneFile };

/// A dataset, by the sizes of its columns.
struct ColumnSet {
    Table<ColumnId, std::string> names;
    /// For each arrangement, as a column's encoding may depend on the size of its files.
    std::array<ColumnSizes, 3> sizes;
    std::vector<ColumnId> selected;

    /// The paper's table I, with its six columns selected. The other 960 share what is left equally.
    static ColumnSet connectedCars();
    /// Enlarges or shrinks these columns until they fill so many wraps of LTO-7.
    static ColumnSet filling(double wraps, Table<ColumnId, std::string> names, ColumnSizes sizes);
};

/// A dataset on an LTO-7 tape, and the reading of its selected columns from the start.
struct ColumnStudy {
    struct Choices {
        Arrangement arrangement = Arrangement::WrapAware;
        /// These two concern only the wrap-aware arrangement.
        bool isNaive = false;
        bool placesByUse = false;
    };

    ColumnStudy(const ColumnSet& set, const Choices& choices);

    Serpentine tape;
    Bytes size;
    std::vector<Bytes> fileStarts;
    std::vector<Stretch> wanted;
    /// Every column, unless the files are too many to tell them apart.
    std::vector<Stretch> all;
    ReadPass pass;
};

} // namespace tapeyard::layout
