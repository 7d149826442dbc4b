#include "commands.h"
#include "output.h"
#include "plan_options.h"

#include "layout/second_layout.h"
#include "words/figures.h"

#include <QTextStream>

namespace tapeyard::cli {

namespace {

using layout::CategoryId;
using layout::Retrieval;
using layout::SecondLayout;

class SecondLayoutCommand {
    Q_DECLARE_TR_FUNCTIONS(SecondLayoutCommand)

public:
    explicit SecondLayoutCommand(const QStringList& words)
        : options_("plan second-layout", tr("Plans which categories of data to copy to media of their own."))
    {
        options_.addOptions(
            {{"shares", tr("Each category's share of all the data, as in 1%,2.6%."), tr("LIST")},
             {"frequencies", tr("How often each is asked for; by default equally."), tr("LIST")},
             {"days", tr("The period that a query covers."), tr("NUMBER")},
             {"media-per-day", tr("How many media a day's data fills."), tr("NUMBER"), "1"},
             {"exchange", tr("The time to exchange a medium."), tr("DURATION")},
             {"read-medium", tr("The time to read a whole medium."), tr("DURATION")},
             {"replicate", tr("Copy the first so many categories."), tr("NUMBER")},
             {"budget", tr("Or the best choice within this share of further capacity."), tr("SHARE"), "10%"},
             {"safety-copy", tr("Or lay out by category a safety copy that exists anyway.")},
             {"json", tr("Print one JSON object.")}});
        options_.read(words, 0, 0);
        if (options_.isSet("replicate") + options_.isSet("budget") + options_.isSet("safety-copy") > 1)
            throw InputError(tr("Give only one of --replicate, --budget and --safety-copy."));
    }

    ExitStatus run() const
    {
        const SecondLayout model(categories(), retrieval());
        const SecondLayout::Choice chosen = choose(model);
        if (options_.isSet("json"))
            printJson(json(model, chosen));
        else
            QTextStream(stdout) << table(model, chosen);
        return Done;
    }

private:
    template <typename Parse>
    std::vector<double> listOf(const QString& option, Parse parse) const
    {
        return options_.take(option, [&](const std::string& list) {
            constexpr int mostCategories = 1000;
            const QStringList items = QString::fromStdString(list).split(u',');
            if (items.size() > mostCategories)
                throw InputError(tr("there can be at most %L1 categories").arg(mostCategories));
            std::vector<double> values(items.size());
            std::ranges::transform(items, values.begin(),
                                   [&](const QString& item) { return parse(item.toStdString()); });
            return values;
        });
    }

    Table<CategoryId, layout::Category> categories() const
    {
        const std::vector<double> shares = listOf("shares", Quantity::share);
        if (std::ranges::min(shares) == 0 || std::accumulate(shares.begin(), shares.end(), 0.0) > 1 + 1e-9)
            throw InputError("--shares", tr("each must be above 0, and together they can be at most 100%"));
        std::vector<double> frequencies(shares.size(), 1);
        if (options_.isSet("frequencies"))
            frequencies =
                listOf("frequencies", [](const auto& text) { return PlanOptions::numberWithin(text, 0, 1e12); });
        if (frequencies.size() != shares.size() || std::ranges::max(frequencies) == 0)
            throw InputError("--frequencies", tr("there must be one for each share, and not all can be 0"));
        Table<CategoryId, layout::Category> all;
        for (std::size_t index = 0; index < shares.size(); ++index)
            all.add({shares[index], frequencies[index]});
        return all;
    }

    Retrieval retrieval() const
    {
        const auto number = [&](const char* option, double most) {
            return options_.take(option, [&](const auto& text) { return PlanOptions::numberWithin(text, 1e-6, most); });
        };
        const double days = number("days", 36'500);
        const Retrieval read{days * number("media-per-day", 1000), options_.take("exchange", Quantity::duration),
                             options_.take("read-medium", Quantity::duration)};
        if ((read.media + 1) * toSeconds(read.exchange + read.readMedium) > toSeconds(Quantity::longestDuration))
            throw InputError(tr("Reading that period would take more than 100 years."));
        return read;
    }

    SecondLayout::Choice choose(const SecondLayout& model) const
    {
        const int all = model.categories().size();
        if (options_.isSet("safety-copy"))
            return model.first(all);
        if (!options_.isSet("replicate"))
            return model.bestWithin(options_.take("budget", Quantity::share));
        return model.first(static_cast<int>(
            options_.take("replicate", [&](const auto& text) { return Quantity::wholeNumber(text, 0, all); })));
    }

    SecondLayout::Outcome outcomeOf(const SecondLayout& model, const SecondLayout::Choice& chosen) const
    {
        return options_.isSet("safety-copy") ? model.relaid() : model.outcomeOf(chosen);
    }

    QJsonObject json(const SecondLayout& model, const SecondLayout::Choice& chosen) const
    {
        const auto costOf = [](const layout::QueryCost& cost) {
            const auto [mean, least, most] = cost.exchanges;
            return QJsonObject{{"exchanges", QJsonObject{{"mean", mean}, {"min", least}, {"max", most}}},
                               {"latency_s", toSeconds(cost.latency)}};
        };
        QJsonArray categories;
        for (const CategoryId id : model.categories().ids()) {
            categories << QJsonObject{{"share", model.categories()[id].share},
                                      {"replicated", std::ranges::count(chosen, id) > 0},
                                      {"in_time_order", costOf(model.inTimeOrder(id))},
                                      {"by_category", costOf(model.byCategory(id))},
                                      {"reduction", model.reduction(id)}};
        }
        const SecondLayout::Outcome outcome = outcomeOf(model, chosen);
        QJsonObject object{{"latency_reduction", outcome.latencyReduction},
                           {"capacity_efficiency", outcome.capacityEfficiency},
                           {"categories", categories}};
        if (const auto [least, most] = model.relaidLossFactor(); options_.isSet("safety-copy"))
            object["loss_factor"] = QJsonObject{{"min", least}, {"max", most}};
        return object;
    }

    QString table(const SecondLayout& model, const SecondLayout::Choice& chosen) const
    {
        const auto percent = [](double share) { return tr("%1 %").arg(QLocale().toString(100 * share, 'f', 1)); };
        const auto exchanges = [](const layout::QueryCost& cost) {
            return QString("%L1 (%L2–%L3)")
                .arg(cost.exchanges.mean, 0, 'f', 1)
                .arg(cost.exchanges.least, 0, 'f', 0)
                .arg(cost.exchanges.most, 0, 'f', 0);
        };
        QList<QStringList> rows{{tr("Category"), tr("Share"), tr("Exchanges"), tr("With a copy"), tr("Latency"),
                                 tr("With a copy"), tr("Reduction"), tr("Copied")}};
        for (const CategoryId id : model.categories().ids()) {
            const layout::QueryCost before = model.inTimeOrder(id);
            const layout::QueryCost after = model.byCategory(id);
            rows << QStringList{QString::number(id.index() + 1),
                                percent(model.categories()[id].share),
                                exchanges(before),
                                exchanges(after),
                                Figure::duration(before.latency),
                                Figure::duration(after.latency),
                                percent(model.reduction(id)),
                                std::ranges::count(chosen, id) > 0 ? tr("yes") : tr("no")};
        }
        const SecondLayout::Outcome outcome = outcomeOf(model, chosen);
        QString text = formatTable(rows, 1) + u'\n' +
                       tr("Modelled: the mean query is %1 quicker, at a capacity efficiency of %2.")
                           .arg(percent(outcome.latencyReduction), percent(outcome.capacityEfficiency)) +
                       u'\n';
        if (const auto [least, most] = model.relaidLossFactor(); options_.isSet("safety-copy")) {
            text += tr("Two failed media are %1 to %2 times as likely to lose data as with a plain mirror.")
                        .arg(least)
                        .arg(most) +
                    u'\n';
        }
        return text;
    }

    PlanOptions options_;
};

} // namespace

ExitStatus planSecondLayout(const QStringList& arguments)
{
    return SecondLayoutCommand(arguments).run();
}

} // namespace tapeyard::cli
