#include "layout/second_layout.h"

#include <algorithm>
#include <cmath>

namespace tapeyard::layout {

namespace {

/// Shares are written in decimal, so their products miss whole numbers by a hair.
constexpr double hair = 1e-9;

} // namespace

SecondLayout::SecondLayout(Table<CategoryId, Category> categories, Retrieval retrieval)
    : categories_(std::move(categories)), retrieval_(retrieval)
{
    for (const Category& category : categories_)
        frequencies_ += category.frequency;
}

QueryCost SecondLayout::costOf(double mediaSpanned, double mediaRead) const
{
    const Exchanges exchanges{1 + mediaSpanned, 1 + std::floor(mediaSpanned + hair),
                              1 + std::ceil(mediaSpanned - hair)};
    return {exchanges, fromSeconds(exchanges.mean * toSeconds(retrieval_.exchange) +
                                   mediaRead * toSeconds(retrieval_.readMedium))};
}

QueryCost SecondLayout::inTimeOrder(CategoryId category) const
{
    return costOf(retrieval_.media, retrieval_.media * categories_[category].share);
}

QueryCost SecondLayout::byCategory(CategoryId category) const
{
    const double media = retrieval_.media * categories_[category].share;
    return costOf(media, media);
}

double SecondLayout::reduction(CategoryId category) const
{
    const Duration before = inTimeOrder(category).latency;
    return before > Duration{} ? 1 - toSeconds(byCategory(category).latency) / toSeconds(before) : 0;
}

double SecondLayout::worthOf(CategoryId category) const
{
    return reduction(category) * categories_[category].frequency / frequencies_;
}

SecondLayout::Choice SecondLayout::first(int count) const
{
    Choice choice(std::min(count, categories_.size()));
    for (std::size_t index = 0; index < choice.size(); ++index)
        choice[index] = CategoryId(index);
    return choice;
}

SecondLayout::Choice SecondLayout::bestWithin(double budget) const
{
    // A knapsack, solved for every room up to the budget.
    constexpr double steps = 10'000;
    const auto stepsOf = [&](CategoryId id) {
        return static_cast<int>(std::ceil(categories_[id].share * steps - hair));
    };
    int room = static_cast<int>(std::min(budget, 2.0) * steps + hair);
    std::vector<double> best(room + 1);
    Table<CategoryId, std::vector<bool>> taken(categories_.size(), std::vector<bool>(room + 1));
    for (const CategoryId id : categories_.ids()) {
        const double worth = worthOf(id);
        for (int left = room, size = stepsOf(id); left >= size; --left) {
            taken[id][left] = best[left - size] + worth > best[left];
            best[left] = std::max(best[left], best[left - size] + worth);
        }
    }
    Choice choice;
    for (int index = categories_.size() - 1; index >= 0; --index) {
        if (const CategoryId id(index); taken[id][room]) {
            choice.insert(choice.begin(), id);
            room -= stepsOf(id);
        }
    }
    return choice;
}

SecondLayout::Outcome SecondLayout::outcomeOf(const Choice& replicated) const
{
    double worth = 0;
    double stored = 1;
    for (const CategoryId id : replicated) {
        worth += worthOf(id);
        stored += categories_[id].share;
    }
    return {worth, 1 / stored};
}

SecondLayout::Outcome SecondLayout::relaid() const
{
    return {outcomeOf(first(categories_.size())).latencyReduction, 1};
}

SecondLayout::LossFactor SecondLayout::relaidLossFactor() const
{
    // Each medium in order of time shares data with one medium of every category, or with two where one of those ends.
    double rest = 1;
    for (const Category& category : categories_)
        rest -= category.share;
    const double groups = categories_.size() + (rest > hair ? 1 : 0);
    return {groups, groups > 1 ? groups + 1 : 1};
}

} // namespace tapeyard::layout
