#pragma once

#include "model/ids.h"
#include "model/units.h"

namespace tapeyard::layout {

using CategoryId = Id<struct CategoryTag>;

struct Category {
    double share = 0;     ///< Of all the data.
    double frequency = 1; ///< How often it is asked for, against the others.
};

/// A query reads one category over a period.
struct Retrieval {
    double media = 1; ///< How many that period fills, with all its categories.
    Duration exchange{};
    Duration readMedium{};
};

/// They depend on where in a medium the period starts.
struct Exchanges {
    double mean = 0;
    double least = 0;
    double most = 0;
};

struct QueryCost {
    Exchanges exchanges;
    Duration latency{}; ///< With the mean exchanges, and no seeking.
};

/// Iwata and Shiozawa's model of data that lies in order of time, and has some categories copied to media of their own.
class SecondLayout {
public:
    using Choice = std::vector<CategoryId>;

    struct Outcome {
        double latencyReduction = 0; ///< The mean of the queries' relative reductions, weighted by their frequencies.
        double capacityEfficiency = 1;
    };

    /// How many times as likely it is, against a plain mirror, that two failed media hold the same data.
    struct LossFactor {
        double least = 1; ///< If media of both layouts end at the same moments.
        double most = 1;
    };

    /// The shares add up to at most 1, and at least one frequency is above 0.
    SecondLayout(Table<CategoryId, Category> categories, Retrieval retrieval);

    const Table<CategoryId, Category>& categories() const { return categories_; }
    const Retrieval& retrieval() const { return retrieval_; }
    QueryCost inTimeOrder(CategoryId category) const;
    QueryCost byCategory(CategoryId category) const;
    double reduction(CategoryId category) const;

    Choice first(int count) const;
    /// What reduces latency most, with copies of at most `budget` times the data. Shares are rounded up to 0.01 %.
    Choice bestWithin(double budget) const;
    Outcome outcomeOf(const Choice& replicated) const;

    /// For a safety copy that exists anyway, and is laid out by category. Data of no category makes one more.
    Outcome relaid() const;
    LossFactor relaidLossFactor() const;

private:
    QueryCost costOf(double mediaSpanned, double mediaRead) const;
    double worthOf(CategoryId category) const;

    Table<CategoryId, Category> categories_;
    Retrieval retrieval_;
    double frequencies_ = 0;
};

} // namespace tapeyard::layout
