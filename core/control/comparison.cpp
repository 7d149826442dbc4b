#include "control/comparison.h"

#include "input/quantities.h"

#include <QRegularExpression>

#include <array>
#include <cmath>
#include <numeric>
#include <thread>

namespace tapeyard {

namespace {

double readLoad(const QString& text)
{
    const std::optional<double> load = Quantity::tryNumber(text.trimmed().toStdString());
    if (!load || *load < 0.001 || *load > 1000)
        throw InputError(SiteChange::tr("%1 is not a factor from 0.001 to 1000").arg(inQuotes(text)));
    return *load;
}

/// The 97.5th percentile of Student's t.
double studentFactor(std::size_t freedom)
{
    constexpr std::array exact{12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228};
    const auto inverse = 1 / static_cast<double>(freedom);
    return freedom <= exact.size() ? exact[freedom - 1] : 1.96 + 2.372 * inverse + 3.05 * inverse * inverse;
}

/// The options outrank a key that is set, but a change must outrank them.
RunOptions withChange(RunOptions options, const QString& policy, const SiteChange& change)
{
    options.policy = policy;
    options.settings << change.settings;
    for (const QString& setting : change.settings) {
        const QString key = setting.section(u'=', 0, 0).trimmed();
        if (key == "policy.preset")
            options.policy = setting.section(u'=', 1).trimmed();
        else if (key == "policy.order" && namesAnOrder(options.policy))
            options.policy = "plain";
        else if (key == "seed")
            options.seed.clear();
        else if (key == "inventory")
            options.inventory.clear();
    }
    return options;
}

/// A mistake that comes with a change is named after it.
template <typename Read>
auto blaming(const QString& change, Read read)
{
    return change.isEmpty() ? read() : located(change, read);
}

} // namespace

SiteChange SiteChange::parse(const QString& text)
{
    const qsizetype colon = text.left(text.indexOf(u'=')).lastIndexOf(u':');
    SiteChange change{(colon > 0 ? text.left(colon) : text).trimmed()};
    for (const QString& part : text.mid(colon + 1).split(u';', Qt::SkipEmptyParts)) {
        if (!part.contains(u'='))
            throw InputError(
                tr("%1 is not a change such as archiver.drives+=2 or load=2").arg(inQuotes(part.trimmed())));
        if (part.section(u'=', 0, 0).trimmed() == "load")
            change.load = readLoad(part.section(u'=', 1));
        else
            change.settings << part.trimmed();
    }
    return change;
}

std::vector<double> SiteChange::parseLoads(const QString& text)
{
    std::set<double> loads;
    for (const QString& part : text.split(QRegularExpression(R"([,;\s]+)"), Qt::SkipEmptyParts))
        loads.insert(readLoad(part));
    if (loads.empty())
        throw InputError(tr("give at least one factor, as in 0.5,1,2"));
    return {loads.begin(), loads.end()};
}

Estimate Estimate::of(std::span<const double> samples)
{
    const auto count = static_cast<double>(samples.size());
    Estimate estimate{std::accumulate(samples.begin(), samples.end(), 0.0) / count};
    if (samples.size() < 2)
        return estimate;
    double squares = 0;
    for (const double sample : samples)
        squares += (sample - estimate.mean) * (sample - estimate.mean);
    estimate.margin = studentFactor(samples.size() - 1) * std::sqrt(squares / (count - 1) / count);
    return estimate;
}

QString ComparisonRow::variant() const
{
    return change.isEmpty() ? policy : ComparisonJob::tr("%1, %2", "a policy, and a change").arg(policy, change);
}

Estimate ComparisonRow::estimate(const std::function<double(const Outcome&)>& measure) const
{
    std::vector<double> samples;
    samples.reserve(trials.size());
    for (const Trial& trial : trials)
        samples.push_back(measure(trial.outcome));
    return Estimate::of(samples);
}

void ComparisonJob::addRows(const QString& policy, const SiteChange& change)
{
    RunOptions options = withChange(plan_.base, policy, change);
    const SiteFile site = blaming(change.name, [&] { return readSite(options); });
    if (result_.rows.empty())
        result_.siteName = QString::fromStdString(site.spec.name);
    const bool seedMatters = options.trace.isEmpty() || site.policy.destination == DestinationRule::Random;
    if (!seedMatters && plan_.seeds > 1)
        result_.notes << tr("A trace gives the same run for every seed, so it has no confidence interval.");
    for (const double load : plan_.loads) {
        ComparisonRow& row = result_.rows.emplace_back(ComparisonRow{site.policyName, change.name, load});
        options.load = plan_.base.load * load * change.load;
        for (int seed = 0; seed < (seedMatters ? plan_.seeds : 1); ++seed) {
            options.seed = QString::number((site.seed + seed) % (1ULL << 63));
            row.trials.push_back({options});
        }
    }
}

void ComparisonJob::layOut()
{
    const QList<SiteChange> changes = QList{SiteChange()} + plan_.changes;
    const QStringList policies = plan_.policies.isEmpty() ? QStringList{plan_.base.policy} : plan_.policies;
    if (changes.size() * policies.size() * std::ssize(plan_.loads) * plan_.seeds > ComparisonPlan::mostRuns)
        throw InputError(tr("A comparison has at most %L1 runs.").arg(ComparisonPlan::mostRuns));

    for (const SiteChange& change : changes) {
        for (const QString& policy : policies)
            addRows(policy, change);
    }
    for (const QString& setting : plan_.base.settings) {
        if (setting.startsWith("policy.") && policies.size() > 1)
            result_.notes << tr("%1 overrides that part of every preset.").arg(setting);
    }
    const std::lock_guard lock(mutex_);
    for (ComparisonRow& row : result_.rows) {
        for (ComparisonRow::Trial& trial : row.trials)
            tasks_.emplace_back(&trial, row.change);
    }
}

Comparison ComparisonJob::run()
{
    layOut();
    {
        std::vector<std::jthread> others;
        for (int count = std::min<int>(runCount(), static_cast<int>(std::thread::hardware_concurrency())); count > 1;
             --count)
            others.emplace_back([this] { work(); });
        work();
    }
    if (failure_)
        std::rethrow_exception(failure_);
    if (cancelled_)
        throw Cancelled();
    result_.notes.removeDuplicates();
    result_.notes.sort();
    return std::move(result_);
}

void ComparisonJob::work()
{
    try {
        for (int index = next_++; index < runCount() && !cancelled_; index = next_++, ++done_)
            perform(tasks_[index]);
    } catch (const Cancelled&) {
        cancel();
    } catch (...) {
        cancel();
        const std::lock_guard lock(mutex_);
        failure_ = failure_ ? failure_ : std::current_exception();
    }
}

void ComparisonJob::perform(Task& task)
{
    const Run run = blaming(task.change, [&] { return loadRunWithRequests(task.trial->options, &task.reading); });
    const Outcome& outcome = task.trial->outcome = simulateToEnd(run.scenario, &task.simulating);
    task.simulating.report(1);
    const std::lock_guard lock(mutex_);
    result_.notes << run.notes;
    if (outcome.totals.cacheHits > 0)
        result_.notes << tr("A request for a file that is already being fetched counts as a cache hit.");
    if (outcome.completed < outcome.totals.requests)
        result_.notes << tr("In some runs not every request could be served. Their times leave those out.");
}

void ComparisonJob::cancel()
{
    cancelled_ = true;
    const std::lock_guard lock(mutex_);
    for (Task& task : tasks_) {
        task.reading.cancel();
        task.simulating.cancel();
    }
}

double ComparisonJob::fraction() const
{
    const std::lock_guard lock(mutex_);
    double sum = 0;
    for (const Task& task : tasks_)
        sum += task.simulating.fraction();
    return tasks_.empty() ? 0 : sum / static_cast<double>(tasks_.size());
}

int ComparisonJob::runCount() const
{
    const std::lock_guard lock(mutex_);
    return static_cast<int>(tasks_.size());
}

} // namespace tapeyard
