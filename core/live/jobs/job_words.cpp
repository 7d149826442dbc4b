#include "live/jobs/job_words.h"

#include "words/figures.h"

#include <QJsonArray>

namespace tapeyard::live {

namespace {

const QStringList jobKeywords{"label",   "archive", "recall",         "replicate",     "verify",        "evacuate",
                              "rebuild", "regroup", "columnar-write", "columnar-read", "columnar-fetch"};
const QStringList jobStateKeywords{"queued", "running", "waiting", "done", "failed", "cancelled"};

} // namespace

QString JobWords::keyword(JobKind kind)
{
    return wordOf(kind, jobKeywords);
}

std::optional<JobKind> JobWords::kindNamed(const QString& keyword)
{
    const qsizetype index = jobKeywords.indexOf(keyword);
    return index < 0 ? std::nullopt : std::optional(static_cast<JobKind>(index));
}

QJsonObject JobWords::options(const StartJob& job)
{
    QJsonObject json{{"folder", job.folder}, {"overwrite", job.overwrite}, {"forced", job.forcedBarcode}};
    if (job.version)
        json["version"] = *job.version;
    const auto addTime = [&](const char* key, std::optional<Time> time) {
        if (time && time != Time::min() && time != Time::max())
            json[key] = qint64{time->time_since_epoch().count()};
    };
    addTime("time_us", job.time);
    addTime("from_us", job.period.start);
    addTime("until_us", job.period.end);
    if (!job.category.isEmpty())
        json["category"] = job.category;
    if (!job.dataset.isEmpty()) {
        json["dataset"] = job.dataset;
        json["columns"] = QJsonArray::fromStringList(job.columns);
        json["keeps_paths"] = job.keepsPaths;
    }
    return json;
}

StartJob JobWords::job(JobKind kind, const QStringList& operands, const QJsonObject& options)
{
    const auto timeAt = [&](const char* key) {
        return options.contains(key) ? std::optional(Time(Duration(options[key].toInteger()))) : std::nullopt;
    };
    return {kind,
            operands,
            options["folder"].toString(),
            options["overwrite"].toBool(),
            options["forced"].toString(),
            options.contains("version") ? std::optional(options["version"].toInt()) : std::nullopt,
            options["category"].toString(),
            timeAt("time_us"),
            {timeAt("from_us").value_or(Time::min()), timeAt("until_us").value_or(Time::max())},
            options["dataset"].toString(),
            options["columns"].toVariant().toStringList(),
            options["keeps_paths"].toBool()};
}

stored::Job JobWords::record(const StartJob& job, const Asker& asker, Time now)
{
    QJsonObject json = options(job);
    json["waits"] = asker.waits;
    const bool isByCategory = job.operands.isEmpty() && !job.category.isEmpty();
    const QStringList subjects =
        job.dataset.isEmpty() ? (isByCategory ? QStringList{job.category} : job.operands) : QStringList{job.dataset};
    json["first"] = subjects.value(0);
    json["operands"] = subjects.size();
    return {{}, keyword(job.kind), asker.who, now, json};
}

JobStatus JobWords::status(const stored::Job& job)
{
    const int operands = job.options["operands"].toInt();
    const QString first = tape::readable(job.options["first"].toString().toUtf8());
    const QString subject =
        operands == 0 ? tr("all cassettes")
                      : (operands == 1 ? first : tr("%1 and %2 more").arg(first, Figure::count(operands - 1)));
    const QStringList titles{tr("Label %1"),
                             tr("Archive %1"),
                             tr("Recall %1"),
                             tr("Replicate %1"),
                             tr("Verify %1"),
                             tr("Evacuate %1"),
                             tr("Rebuild the catalogue from %1"),
                             tr("Copy %1 by category"),
                             tr("Write the dataset %1"),
                             tr("Read the dataset %1"),
                             tr("Fetch columns of %1")};
    const std::optional<JobKind> kind = kindNamed(job.kind);
    return {.id = job.key.value,
            .kind = kind.value_or(JobKind::Archive),
            .title = kind ? wordOf(*kind, titles).arg(subject) : job.kind,
            .who = job.who,
            .askedAt = job.at};
}

JobStatus JobWords::status(JobQueue& queue, const stored::Job& job)
{
    using enum stored::ItemState;
    JobStatus known = status(job);
    std::map<stored::ItemState, stored::JobTally> tallies;
    for (const stored::ItemState state : {Waiting, Done, Failed, Cancelled}) {
        tallies[state] = queue.tally(job.key, state);
        known.filesTotal += tallies[state].items;
        known.bytesTotal += tallies[state].size;
    }
    known.filesDone = tallies[Done].items;
    known.bytesDone = tallies[Done].size;
    known.filesFailed = tallies[Failed].items;
    for (const stored::JobItem& item : queue.items(job.key, Failed, {}, JobStatus::mostProblems))
        known.problems.push_back({tape::readable(item.subject), item.error});

    // One with no items was ended while its files were being listed.
    if (tallies[Waiting].items > 0)
        known.state = JobStatus::State::Queued;
    else if (tallies[Cancelled].items > 0 || known.filesTotal == 0)
        known.state = JobStatus::State::Cancelled;
    else
        known.state = known.filesFailed > 0 ? JobStatus::State::Failed : JobStatus::State::Done;
    known.activity = known.hasEnded() ? outcome(known) : tr("Left to the program in control, or the next one.");
    return known;
}

std::vector<JobStatus> JobWords::latest(StateDatabase& database)
{
    JobQueue queue(database);
    std::map<stored::JobKey, stored::Job, std::greater<>> jobs;
    std::vector<JobStatus> found;
    const auto read = [&] {
        for (const std::vector<stored::Job>& some : {queue.open(), queue.recent(mostEnded)}) {
            for (const stored::Job& job : some)
                jobs.try_emplace(job.key, job);
        }
        for (const auto& [key, job] : jobs)
            found.push_back(status(queue, job));
    };
    database.transaction(read, false);
    return found;
}

QString JobWords::name(JobStatus::State state)
{
    return wordOf(state, {tr("Queued"), tr("Running"), tr("Waiting"), tr("Done"), tr("Failed"), tr("Cancelled")});
}

QString JobWords::progress(const JobStatus& status)
{
    QStringList parts{(status.countsCassettes() ? tr("cassettes: %1 of %2") : tr("files: %1 of %2"))
                          .arg(Figure::count(status.filesDone), Figure::count(status.filesTotal))};
    if (status.bytesTotal > status.bytesDone)
        parts << tr("%1 of %2").arg(Figure::size(status.bytesDone), Figure::size(status.bytesTotal));
    else if (status.bytesDone > Bytes{})
        parts << Figure::size(status.bytesDone);
    if (status.rate > ByteRate{})
        parts << tr("%1/s").arg(Figure::size({std::llround(status.rate.bytesPerSecond)}));
    if (status.timeLeft)
        parts << tr("%1 left").arg(Figure::duration(*status.timeLeft));
    return parts.join(", ");
}

QString JobWords::describe(const JobStatus::Problem& problem)
{
    const bool namesIt = problem.name.isEmpty() || problem.cause.startsWith(problem.name + u':') ||
                         problem.cause.startsWith(problem.name + u' ');
    return namesIt ? problem.cause : tr("%1: %2").arg(problem.name, problem.cause);
}

QString JobWords::outcome(const JobStatus& status)
{
    return tr("%1; %2.").arg(name(status.state), progress(status));
}

QJsonObject JobWords::toJson(const JobStatus& status)
{
    QJsonArray problems;
    for (const auto& [name, cause] : status.problems)
        problems << QJsonObject{{"name", name}, {"cause", cause}};
    return {{"id", status.id},
            {"kind", keyword(status.kind)},
            {"title", status.title},
            {"state", wordOf(status.state, jobStateKeywords)},
            {"state_text", name(status.state)},
            {"who", status.who},
            {"asked_at",
             QDateTime::fromMSecsSinceEpoch(status.askedAt.time_since_epoch() / 1ms, Qt::UTC).toString(Qt::ISODate)},
            {"done", qint64{status.filesDone}},
            {"failed", qint64{status.filesFailed}},
            {"total", qint64{status.filesTotal}},
            {"bytes_done", qint64{status.bytesDone.count}},
            {"bytes_total", qint64{status.bytesTotal.count}},
            {"progress", progress(status)},
            {"activity", status.activity},
            {"problems", problems}};
}

QJsonObject JobWords::toJson(const std::vector<JobStatus>& jobs)
{
    QJsonArray list;
    for (const JobStatus& job : jobs)
        list << toJson(job);
    return {{"jobs", list}};
}

} // namespace tapeyard::live
