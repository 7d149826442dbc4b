#pragma once

#include "layout/second_layout.h"

#include <optional>

namespace tapeyard::layout {

/// Random queries, one after another, through the engine and one simulated drive: first on the data in order of time,
/// and then with the second layout beside it.
struct QueryTrial {
    struct Totals {
        std::int64_t mounts = 0;
        Duration meanLatency{};
    };

    static constexpr int queries = 200;
    static constexpr double mostMedia = 1000;

    /// Nothing if a query spans more than `mostMedia`.
    static std::optional<QueryTrial> run(const SecondLayout& model, const SecondLayout::Choice& replicated);

    Totals inTimeOrder;
    Totals withCopies;
};

} // namespace tapeyard::layout
