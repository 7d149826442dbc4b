#include "campaign/runner.h"

#include "campaign/child.h"
#include "campaign/disk.h"
#include "campaign/trial.h"

#include <sys/resource.h>
#include <sys/wait.h>

#include <csignal>

namespace tapeyard::campaign {

namespace {

volatile std::sig_atomic_t isInterrupted = 0;

void print(const QString& line)
{
    std::puts(qPrintable(line));
    std::fflush(stdout);
}

void addCounts(Counts& totals, const Counts& more)
{
    for (const auto& [name, count] : more)
        totals[name] = {totals[name].tried + count.tried, totals[name].hit + count.hit};
}

void printCounts(const char* subject, const char* tried, const char* hit, const Counts& counts)
{
    const QString row("%1 %2 %3");
    print(u'\n' + row.arg(subject, -40).arg(tried, 8).arg(hit, 8));
    for (const auto& [name, count] : counts)
        print(row.arg(name, -40).arg(count.tried, 8).arg(count.hit, 8));
}

double secondsOfChildren()
{
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return double(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           double(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

} // namespace

Runner::Runner(const Plan& plan) : plan_(plan), scratch_(scratchTemplate())
{
    if (!scratch_.isValid())
        throw std::runtime_error(scratch_.errorString().toStdString());
    // So that one that never comes up is listed too.
    for (const FaultKind& kind : allFaults())
        faults_[kind.name] = {};
}

bool Runner::run()
{
    const auto began = std::chrono::steady_clock::now();
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int /*signal*/) { isInterrupted = 1; });
    const auto goesOn = [this] { return isInterrupted == 0 && (failed_.isEmpty() || !plan_.stopsAtFailure); };
    for (int started = 0; started < plan_.seeds && goesOn(); ++started) {
        const std::uint64_t seed = plan_.firstSeed + started;
        running_[forkChild([&] { runTrial(seed); })] = seed;
        if (std::ssize(running_) == plan_.jobs)
            collectOne();
    }
    while (!running_.empty())
        collectOne();
    printTotals(std::chrono::ceil<Duration>(std::chrono::steady_clock::now() - began));
    return failed_.isEmpty() && ended_ == plan_.seeds;
}

void Runner::runTrial(std::uint64_t seed) const
{
    // Ctrl+C is for the runner, and would pass for a crash of the product.
    setpgid(0, 0);
    std::signal(SIGTERM, SIG_DFL);
    Record record;
    try {
        Trial trial(seed, folderOf(seed), plan_.patience, record);
        trial.provoke();
        trial.recover();
        trial.judge();
    } catch (const std::exception& error) {
        record.add({{Check::Crashed, QString("the trial broke off: ") + error.what()}});
    }
    writeWhole(folderOf(seed) + "/record.json", QJsonDocument(record.toJson()).toJson(QJsonDocument::Compact));
}

void Runner::collectOne()
{
    int status = 0;
    const std::uint64_t seed = running_.extract(wait(&status)).mapped();
    const QByteArray json = readWhole(folderOf(seed) + "/record.json").value_or(QByteArray());
    Record record = Record::fromJson(QJsonDocument::fromJson(json).object());
    if (status != 0 || record.steps.isEmpty())
        record.add({{Check::Crashed, "the trial ended with " + describeEnd(status)}});
    QDir(folderOf(seed)).removeRecursively();

    addCounts(faults_, record.faults);
    addCounts(requests_, record.requests);
    if (plan_.isVerbose || !record.findings.empty())
        print(QString("\nSeed %1\n%2").arg(seed).arg(record.steps.join(u'\n')));
    for (const Finding& finding : record.findings)
        print(QString("FAILED seed %1: %2").arg(seed).arg(describe(finding)));
    if (!record.findings.empty())
        failed_ << QString::number(seed);
    if (++ended_ % 500 == 0)
        print(QString("%1 seeds so far, of which %2 failed").arg(ended_).arg(failed_.size()));
}

void Runner::printTotals(Duration elapsed) const
{
    printCounts("Request", "asked", "done", requests_);
    printCounts("Fault", "armed", "struck", faults_);
    print(QString("\n%1 seeds from %2 in %3 s, at %4 CPU-seconds each; %5 failed %6")
              .arg(ended_)
              .arg(plan_.firstSeed)
              .arg(toSeconds(elapsed), 0, 'f', 0)
              .arg(secondsOfChildren() / std::max(1, ended_), 0, 'f', 2)
              .arg(failed_.size())
              .arg(failed_.join(u' '))
              .trimmed()
              .prepend(u'\n'));
}

} // namespace tapeyard::campaign
