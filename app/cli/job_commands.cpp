#include "commands.h"
#include "job_running.h"
#include "output.h"
#include "site_client.h"

#include "input/quantities.h"
#include "live/jobs/job_words.h"

#include <QDir>
#include <QJsonArray>
#include <QTextStream>

namespace tapeyard::cli {

namespace {

using live::JobWords;

class JobCommand {
    Q_DECLARE_TR_FUNCTIONS(JobCommand)

public:
    struct Form {
        JobKind kind;
        QString operands;
        QString summary;
    };

    static std::vector<Form> forms()
    {
        return {{JobKind::Label, tr("BARCODE..."), tr("Make blank cassettes ready for data")},
                {JobKind::Archive, tr("PATH..."), tr("Write files and folders to tape")},
                {JobKind::Recall, tr("NAME... --to DIR"), tr("Bring files and folders back")},
                {JobKind::Replicate, tr("NAME..."), tr("Make a lasting second copy on another cassette")},
                {JobKind::Regroup, tr("CATEGORY..."), tr("Copy categories of files to cassettes of their own")},
                {JobKind::Verify, tr("[BARCODE...]"), tr("Read cassettes back against the catalogue")},
                {JobKind::Evacuate, tr("BARCODE..."), tr("Copy a cassette's files elsewhere, and retire it")},
                {JobKind::Rebuild, tr("[BARCODE...]"), tr("Restore the catalogue from the tapes")}};
    }

    explicit JobCommand(Form form) : form_(std::move(form)), kind_(form_.kind) {}

    ExitStatus run(const QStringList& words)
    {
        readArguments(words);
        return runJob(arguments_, wish());
    }

private:
    bool takesNames() const { return kind_ == JobKind::Recall || kind_ == JobKind::Replicate; }

    void readArguments(const QStringList& words)
    {
        arguments_.setApplicationDescription(form_.summary + u'.');
        arguments_.addPositionalArgument(tr("SITE"), tr("The site file."),
                                         QString("%1 %2 %3").arg(JobWords::keyword(kind_), tr("SITE"), form_.operands));
        addJobOptions(arguments_);
        if (kind_ == JobKind::Archive)
            arguments_.addOptions(
                {{"category", tr("What kind of data these files are."), tr("TEXT")},
                 {"time", tr("When their data is from; by default when each was modified."), tr("DATE")}});
        if (kind_ == JobKind::Label)
            arguments_.addOption(
                {"force", tr("Destroy all that the cassette holds. Type its barcode again."), tr("BARCODE")});
        if (kind_ == JobKind::Recall)
            arguments_.addOptions({{"to", tr("The folder in which the files appear."), tr("DIR")},
                                   {"overwrite", tr("Replace files that are there.")},
                                   {"category", tr("In place of names: the files of this category."), tr("TEXT")},
                                   {"from", tr("Of those, only from this time on."), tr("DATE")},
                                   {"before", tr("Of those, only from before this time."), tr("DATE")}});
        if (takesNames())
            arguments_.addOption({"file-version", tr("This version of each file, in place of the newest."), tr("N")});
        const bool needsNone = kind_ == JobKind::Verify || kind_ == JobKind::Rebuild || kind_ == JobKind::Recall;
        arguments_.read(words, needsNone ? 1 : 2, std::numeric_limits<int>::max());
    }

    std::optional<Time> timeAfter(const QString& option) const
    {
        if (!arguments_.isSet(option))
            return std::nullopt;
        return located("--" + option, [&] { return Quantity::date(arguments_.value(option).toStdString()); });
    }

    void addRecallOptions(live::StartJob& job) const
    {
        job.category = arguments_.value("category");
        if (job.category.isEmpty() == job.operands.isEmpty())
            throw InputError(tr("Give either the names to recall, or --category."));
        if (job.category.isEmpty() ? arguments_.isSet("from") || arguments_.isSet("before")
                                   : arguments_.isSet("file-version"))
            throw InputError(tr("--from and --before go with --category, and --file-version with names."));
        job.period = {timeAfter("from").value_or(Time::min()), timeAfter("before").value_or(Time::max())};
        job.folder = targetFolder(arguments_);
        job.overwrite = arguments_.isSet("overwrite");
    }

    live::StartJob wish() const
    {
        live::StartJob job{kind_, arguments_.positionalArguments().mid(1), QDir::currentPath()};
        if (kind_ == JobKind::Label && arguments_.isSet("force")) {
            job.forcedBarcode = arguments_.value("force");
            if (job.forcedBarcode.isEmpty())
                throw InputError(JobCommand::tr("--force needs the barcode typed again."));
        }
        if (kind_ == JobKind::Archive) {
            job.category = arguments_.value("category");
            job.time = timeAfter("time");
        }
        if (kind_ == JobKind::Recall)
            addRecallOptions(job);
        if (takesNames() && arguments_.isSet("file-version"))
            job.version = numberAfter(arguments_, "file-version");
        return job;
    }

    Form form_;
    JobKind kind_;
    Arguments arguments_;
};

class JobList {
    Q_DECLARE_TR_FUNCTIONS(JobList)

public:
    static Command command() { return {"jobs", tr("List, cancel or resume jobs"), &JobList::run}; }

private:
    static ExitStatus run(const QStringList& words)
    {
        Arguments arguments;
        arguments.setApplicationDescription(tr("List the jobs that are open, and the latest that have ended."));
        arguments.addPositionalArgument(tr("SITE"), tr("The site file."), "jobs " + tr("SITE"));
        arguments.addSetOption();
        arguments.addOptions({{"json", tr("Print one JSON object.")},
                              {"cancel", tr("Cancel this job."), tr("N")},
                              {"resume", tr("Finish the jobs that are open.")}});
        arguments.read(words, 1, 1);
        if (arguments.isSet("cancel") && arguments.isSet("resume"))
            throw InputError(tr("Give either --cancel or --resume."));

        SiteClient client(arguments.siteOptions(), Control::Manual);
        if (arguments.isSet("cancel"))
            return conclude(
                arguments,
                client.send({"cancel-job", {QString::number(numberAfter(arguments, "cancel"))}, live::thisUser()}), {});
        live::Answer answer = arguments.isSet("resume") ? sendAndWatch(client, {"resume-jobs", {}, live::thisUser()})
                                                        : client.sendAside({"jobs"});
        if (!arguments.isSet("resume") && answer.status != live::Answer::Status::Done) {
            StateDatabase database(databaseOf(client.site()));
            answer = {.data = JobWords::toJson(JobWords::latest(database))};
        }
        return conclude(arguments, answer, table(answer.data.value("jobs").toArray()));
    }

    static QString table(const QJsonArray& jobs)
    {
        QList<QStringList> rows{{tr("Job"), tr("Asked"), tr("By"), tr("What"), tr("State"), tr("Progress")}};
        QString remarks;
        for (const QJsonValue job : jobs) {
            const QString id = QString::number(job["id"].toInteger());
            rows << QStringList{id,
                                QDateTime::fromString(job["asked_at"].toString(), Qt::ISODate)
                                    .toLocalTime()
                                    .toString("yyyy-MM-dd hh:mm"),
                                job["who"].toString().section(u' ', 0, 0),
                                job["title"].toString(),
                                job["state_text"].toString(),
                                job["progress"].toString()};
            if (job["state"] == "waiting" || job["state"] == "queued")
                remarks += tr("Job %1: %2").arg(id, job["activity"].toString()) + u'\n';
            if (const QJsonValue first = job["problems"][0]; first.isObject())
                remarks += tr("Job %1: %2")
                               .arg(id, JobWords::describe({first["name"].toString(), first["cause"].toString()})) +
                           u'\n';
        }
        return jobs.isEmpty() ? tr("There are no jobs to list.") + u'\n'
                              : formatTable(rows) + (remarks.isEmpty() ? "" : "\n") + remarks;
    }
};

} // namespace

std::vector<Command> jobCommands()
{
    std::vector<Command> commands;
    for (const JobCommand::Form& form : JobCommand::forms())
        commands.push_back({JobWords::keyword(form.kind), form.summary,
                            [form](const QStringList& words) { return JobCommand(form).run(words); }});
    commands.push_back(JobList::command());
    return commands;
}

} // namespace tapeyard::cli
