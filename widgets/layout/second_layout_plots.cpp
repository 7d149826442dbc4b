#include "widgets/layout/second_layout_plots.h"

#include "words/figures.h"

namespace tapeyard {

PlotData SecondLayoutPlots::latency(const plans::SecondLayoutPlan& plan)
{
    PlotData data{.title = tr("A query's latency, modelled"),
                  .xTitle = tr("Category"),
                  .yTitle = tr("Minutes"),
                  .curves = {{tr("In order of time"), 1}, {tr("With a copy"), 0}},
                  .shape = PlotData::Shape::Bars,
                  .mayBeLogarithmic = false,
                  .hasKey = true};
    for (const layout::CategoryId id : plan.model().categories().ids()) {
        data.categories << plan.nameOf(id);
        const std::array times{plan.model().inTimeOrder(id).latency, plan.model().byCategory(id).latency};
        for (int curve = 0; curve < 2; ++curve)
            data.curves[curve].points << PlotData::Point{double(id.index()), toSeconds(times.at(curve)) / 60, 0,
                                                         Figure::duration(times.at(curve))};
    }
    return data;
}

PlotData SecondLayoutPlots::tradeOff(const plans::SecondLayoutPlan& plan)
{
    using plans::SecondLayoutPlan;
    const auto pointOf = [](const layout::SecondLayout::Outcome& outcome) {
        const double further = 1 / outcome.capacityEfficiency - 1;
        return PlotData::Point{
            100 * further, 100 * outcome.latencyReduction, 0,
            tr("%1 quicker, for %2 more capacity")
                .arg(SecondLayoutPlan::percent(outcome.latencyReduction), SecondLayoutPlan::percent(further))};
    };
    PlotData data{.title = tr("Reduction against capacity"),
                  .xTitle = tr("Further capacity, %"),
                  .yTitle = tr("Latency saved, %"),
                  .curves = {{tr("Category by category"), 1}, {tr("This plan"), 0, {pointOf(plan.outcome())}}},
                  .mayBeLogarithmic = false,
                  .hasKey = true};
    for (int count = 0; count <= plan.model().categories().size(); ++count)
        data.curves.front().points << pointOf(plan.model().outcomeOf(plan.model().first(count)));
    return data;
}

PlotData SecondLayoutPlots::mounts(const plans::SecondLayoutPlan& plan)
{
    PlotData data{.title = tr("Mounts, simulated"),
                  .yTitle = tr("Mounts a query"),
                  .categories = {tr("%1 queries").arg(layout::QueryTrial::queries)},
                  .whenEmpty = tr("Such queries are too long to simulate."),
                  .shape = PlotData::Shape::Bars,
                  .mayBeLogarithmic = false,
                  .hasKey = true};
    const auto add = [&](const QString& name, int style, const layout::QueryTrial::Totals& totals) {
        const double mounts = double(totals.mounts) / layout::QueryTrial::queries;
        data.curves << PlotData::Curve{
            name,
            style,
            {{0, mounts, 0,
              tr("%1 mounts and %2 a query").arg(Figure::brief(mounts), Figure::duration(totals.meanLatency))}}};
    };
    if (plan.trial()) {
        add(tr("In order of time"), 1, plan.trial()->inTimeOrder);
        add(tr("This plan"), 0, plan.trial()->withCopies);
    }
    return data;
}

} // namespace tapeyard
