#include "commands.h"
#include "job_running.h"
#include "output.h"
#include "plan_options.h"

#include "plans/second_layout_plan.h"

#include <QTextStream>

namespace tapeyard::cli {

namespace {

using plans::SecondLayoutPlan;

class SecondLayoutCommand {
    Q_DECLARE_TR_FUNCTIONS(SecondLayoutCommand)

public:
    explicit SecondLayoutCommand(const QStringList& words) : options_(SecondLayoutPlan::fields())
    {
        options_.setApplicationDescription(tr("Plans which categories of data to copy to media of their own."));
        options_.addPositionalArgument(tr("SITE"), tr("Takes the shares and timings from this site and its catalogue."),
                                       "plan second-layout " + tr("[SITE]"));
        options_.addOptions({{"safety-copy", tr("Or lay out by category a safety copy that exists anyway.")},
                             {"simulate", tr("Also count the mounts of random queries on a simulated drive.")},
                             {"apply", tr("Make the copies on the site.")}});
        addJobOptions(options_);
        options_.read(words, 0, 1);
        if (options_.isSet("replicate") + options_.isSet("budget") + options_.isSet("safety-copy") > 1)
            throw InputError(tr("Give only one of --replicate, --budget and --safety-copy."));
        if (hasSite() ? options_.isSet("shares") : options_.isSet("apply"))
            throw InputError(hasSite() ? tr("Give either a site or --shares.") : tr("--apply needs a site."));
    }

    ExitStatus run() const
    {
        using enum SecondLayoutPlan::Way;
        const auto way =
            options_.isSet("replicate") ? FirstFew : (options_.isSet("safety-copy") ? SafetyCopy : WithinBudget);
        SecondLayoutPlan plan(options_.form(), way, readCatalogue());
        if (options_.isSet("simulate") && !plan.simulate())
            throw InputError("--simulate", tr("such queries are too long to simulate"));

        if (!options_.isSet("json"))
            QTextStream(stdout) << formatTable(plan.table(), 1) << '\n' << plan.sentences().join(u'\n') << '\n';
        if (options_.isSet("apply") && !plan.chosen().empty())
            return apply(plan);
        if (options_.isSet("json"))
            printJson(plan.json());
        return Done;
    }

private:
    bool hasSite() const { return !options_.positionalArguments().isEmpty(); }

    std::optional<plans::CatalogueShares> readCatalogue() const
    {
        if (!hasSite())
            return std::nullopt;
        const SiteFile site = readSite(options_.siteOptions());
        return plans::CatalogueShares::read(databaseOf(site), site.spec);
    }

    ExitStatus apply(const SecondLayoutPlan& plan) const
    {
        SiteClient client(options_.siteOptions(), Control::Manual);
        live::Answer answer = sendAndWatch(client, instructionFor(options_, {JobKind::Regroup, plan.chosenNames()}));
        const QJsonObject planned = plan.json();
        for (auto field = planned.begin(); field != planned.end(); ++field)
            answer.data[field.key()] = field.value();
        return conclude(options_, answer, notesOf(answer));
    }

    PlanOptions options_;
};

} // namespace

ExitStatus planSecondLayout(const QStringList& arguments)
{
    return SecondLayoutCommand(arguments).run();
}

} // namespace tapeyard::cli
