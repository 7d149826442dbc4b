#include "plans/second_layout_plan.h"

#include "input/quantities.h"
#include "words/figures.h"

#include <numeric>

namespace tapeyard::plans {

namespace {

using layout::CategoryId;
using layout::SecondLayout;

template <typename Parse>
std::vector<double> listOf(const Form& form, const QString& key, Parse parse)
{
    return form.take(key, [&](const std::string& list) {
        constexpr int mostCategories = 1000;
        const QStringList items = QString::fromStdString(list).split(u',');
        if (items.size() > mostCategories)
            throw InputError(SecondLayoutPlan::tr("there can be at most %L1 categories").arg(mostCategories));
        std::vector<double> values(items.size());
        std::ranges::transform(items, values.begin(),
                               [&](const QString& item) { return parse(item.trimmed().toStdString()); });
        return values;
    });
}

Table<CategoryId, layout::Category> categoriesOf(const Form& form, const std::optional<CatalogueShares>& catalogue)
{
    const std::vector<double> shares = catalogue ? catalogue->shares : listOf(form, "shares", Quantity::share);
    if (std::ranges::min(shares) == 0 || std::accumulate(shares.begin(), shares.end(), 0.0) > 1 + 1e-9)
        throw InputError(form.placeOf("shares"),
                         SecondLayoutPlan::tr("each must be above 0, and together they can be at most 100%"));
    std::vector<double> frequencies(shares.size(), 1);
    if (form.has("frequencies"))
        frequencies = listOf(form, "frequencies", [](const auto& text) { return Form::numberWithin(text, 0, 1e12); });
    if (frequencies.size() != shares.size() || std::ranges::max(frequencies) == 0)
        throw InputError(form.placeOf("frequencies"),
                         SecondLayoutPlan::tr("there must be one for each share, and not all can be 0"));

    Table<CategoryId, layout::Category> all;
    for (std::size_t index = 0; index < shares.size(); ++index)
        all.add({shares[index], frequencies[index]});
    return all;
}

layout::Retrieval retrievalOf(const Form& form, const std::optional<CatalogueShares>& catalogue)
{
    const auto number = [&](const char* key, double most) {
        return form.take(key, [&](const auto& text) { return Form::numberWithin(text, 1e-6, most); });
    };
    const auto isTyped = [&](const char* key) { return !catalogue || form.has(key); };
    const double days = number("days", 36'500);
    const layout::Retrieval read{
        days * (isTyped("media-per-day") ? number("media-per-day", 1000) : catalogue->mediaPerDay),
        isTyped("exchange") ? form.take("exchange", Quantity::duration) : catalogue->exchange,
        isTyped("read-medium") ? form.take("read-medium", Quantity::duration) : catalogue->readMedium};
    if ((read.media + 1) * toSeconds(read.exchange + read.readMedium) > toSeconds(Quantity::longestDuration))
        throw InputError(SecondLayoutPlan::tr("Reading that period would take more than 100 years."));
    return read;
}

} // namespace

std::vector<Field> SecondLayoutPlan::fields()
{
    return {
        {"shares",
         tr("Shares"),
         tr("Each category's share of all the data, as in 1%,2.6%."),
         tr("LIST"),
         {},
         "1%, 2.6%, 2.8%, 3.2%, 17.5%, 20.8%"},
        {"frequencies", tr("Frequencies"), tr("How often each is asked for; by default equally."), tr("LIST")},
        {"days", tr("Days"), tr("The period that a query covers."), tr("NUMBER"), {}, "14"},
        {"media-per-day", tr("Media a day"), tr("How many media a day's data fills."), tr("NUMBER"), "1"},
        {"exchange", tr("Exchange"), tr("The time to exchange a medium."), tr("DURATION"), {}, "2min"},
        {"read-medium", tr("Whole medium"), tr("The time to read a whole medium."), tr("DURATION"), {}, "93min"},
        {"replicate", tr("How many"), tr("Copy the first so many categories."), tr("NUMBER"), {}, "4"},
        {"budget", tr("Budget"), tr("Or the best choice within this share of further capacity."), tr("SHARE"), "10%"}};
}

QString SecondLayoutPlan::percent(double share)
{
    return tr("%1 %").arg(QLocale().toString(100 * share, 'f', 1));
}

SecondLayoutPlan::SecondLayoutPlan(const Form& form, Way way, const std::optional<CatalogueShares>& catalogue)
    : model_{categoriesOf(form, catalogue), retrievalOf(form, catalogue)}, way_(way),
      names_(catalogue ? catalogue->names : QStringList())
{
    const int all = model_.categories().size();
    const auto count = [all](const auto& text) { return static_cast<int>(Quantity::wholeNumber(text, 0, all)); };
    if (way == Way::WithinBudget)
        chosen_ = model_.bestWithin(form.take("budget", Quantity::share));
    else
        chosen_ = model_.first(way == Way::FirstFew ? form.take("replicate", count) : all);
}

bool SecondLayoutPlan::simulate()
{
    trial_ = layout::QueryTrial::run(model_, chosen_);
    return trial_.has_value();
}

SecondLayout::Outcome SecondLayoutPlan::outcome() const
{
    return way_ == Way::SafetyCopy ? model_.relaid() : model_.outcomeOf(chosen_);
}

QString SecondLayoutPlan::nameOf(CategoryId category) const
{
    return names_.value(category.index(), QString::number(category.index() + 1));
}

QStringList SecondLayoutPlan::chosenNames() const
{
    QStringList names;
    for (const CategoryId id : chosen_)
        names << nameOf(id);
    return names;
}

QList<QStringList> SecondLayoutPlan::table() const
{
    const auto exchanges = [](const layout::QueryCost& cost) {
        return QString("%L1 (%L2–%L3)")
            .arg(cost.exchanges.mean, 0, 'f', 1)
            .arg(cost.exchanges.least, 0, 'f', 0)
            .arg(cost.exchanges.most, 0, 'f', 0);
    };
    QList<QStringList> rows{{tr("Category"), tr("Share"), tr("Exchanges"), tr("With a copy"), tr("Latency"),
                             tr("With a copy"), tr("Reduction"), tr("Copied")}};
    for (const CategoryId id : model_.categories().ids()) {
        const layout::QueryCost before = model_.inTimeOrder(id);
        const layout::QueryCost after = model_.byCategory(id);
        rows << QStringList{nameOf(id),
                            percent(model_.categories()[id].share),
                            exchanges(before),
                            exchanges(after),
                            Figure::duration(before.latency),
                            Figure::duration(after.latency),
                            percent(model_.reduction(id)),
                            std::ranges::count(chosen_, id) > 0 ? tr("yes") : tr("no")};
    }
    return rows;
}

QStringList SecondLayoutPlan::sentences() const
{
    QStringList lines{tr("Modelled: the mean query is %1 quicker, at a capacity efficiency of %2.")
                          .arg(percent(outcome().latencyReduction), percent(outcome().capacityEfficiency))};
    if (const auto [least, most] = model_.relaidLossFactor(); way_ == Way::SafetyCopy)
        lines << tr("Two failed media are %1 to %2 times as likely to lose data as with a plain mirror.")
                     .arg(least)
                     .arg(most);
    if (trial_) {
        lines << tr("Simulated: %1 queries take %2 mounts in order of time, and %3 with the copies.")
                     .arg(Figure::count(layout::QueryTrial::queries), Figure::count(trial_->inTimeOrder.mounts),
                          Figure::count(trial_->withCopies.mounts));
    }
    return lines;
}

QJsonObject SecondLayoutPlan::json() const
{
    const auto costOf = [](const layout::QueryCost& cost) {
        const auto [mean, least, most] = cost.exchanges;
        return QJsonObject{{"exchanges", QJsonObject{{"mean", mean}, {"min", least}, {"max", most}}},
                           {"latency_s", toSeconds(cost.latency)}};
    };
    QJsonArray categories;
    for (const CategoryId id : model_.categories().ids()) {
        categories << QJsonObject{{"name", nameOf(id)},
                                  {"share", model_.categories()[id].share},
                                  {"replicated", std::ranges::count(chosen_, id) > 0},
                                  {"in_time_order", costOf(model_.inTimeOrder(id))},
                                  {"by_category", costOf(model_.byCategory(id))},
                                  {"reduction", model_.reduction(id)}};
    }
    QJsonObject object{{"latency_reduction", outcome().latencyReduction},
                       {"capacity_efficiency", outcome().capacityEfficiency},
                       {"categories", categories}};
    if (const auto [least, most] = model_.relaidLossFactor(); way_ == Way::SafetyCopy)
        object["loss_factor"] = QJsonObject{{"min", least}, {"max", most}};

    const auto totalsOf = [](const layout::QueryTrial::Totals& totals) {
        return QJsonObject{{"mounts", qint64{totals.mounts}}, {"latency_s", toSeconds(totals.meanLatency)}};
    };
    if (trial_) {
        object["simulated"] = QJsonObject{{"queries", layout::QueryTrial::queries},
                                          {"in_time_order", totalsOf(trial_->inTimeOrder)},
                                          {"with_copies", totalsOf(trial_->withCopies)}};
    }
    return object;
}

} // namespace tapeyard::plans
