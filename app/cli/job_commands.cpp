#include "commands.h"
#include "output.h"
#include "site_client.h"

#include "live/jobs/job_words.h"

#include <QDir>
#include <QJsonArray>
#include <QTextStream>

#include <unistd.h>

#include <csignal>

namespace tapeyard::cli {

namespace {

using live::JobWords;

volatile std::sig_atomic_t interrupted = 0;

/// Shows the progress of this program's jobs on standard error, and cancels them at Ctrl+C.
class JobWatcher {
    Q_DECLARE_TR_FUNCTIONS(JobWatcher)

public:
    /// With `all`, it follows whichever job is running, and leaves Ctrl+C alone.
    JobWatcher(SiteClient& client, bool all) : client_(client), all_(all), onTerminal_(isatty(STDERR_FILENO) != 0)
    {
        sinceShown_.start();
        if (all)
            return;
        // A second Ctrl+C ends the program, as a kill would.
        struct sigaction action {};
        action.sa_handler = [](int /*signal*/) { interrupted = 1; };
        action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
        sigaction(SIGINT, &action, nullptr);
    }
    ~JobWatcher()
    {
        std::signal(SIGINT, SIG_DFL);
        if (onTerminal_ && shown_)
            QTextStream(stderr) << "\r\033[K";
    }
    Q_DISABLE_COPY_MOVE(JobWatcher)

    void look()
    {
        if (interrupted != 0 && !std::exchange(cancelled_, true)) {
            client_.sendAside({"cancel-job", {}, live::thisUser()});
            show(tr("Cancelling, and returning the cassettes. Press Ctrl+C again to leave them where they are."));
        }
        if (cancelled_ || sinceShown_.elapsed() < (onTerminal_ || !shown_ ? 1000 : 10'000))
            return;
        sinceShown_.restart();
        for (const QJsonValue job : client_.sendAside({"jobs"}).data.value("jobs").toArray()) {
            if (all_ ? job["state"] == "running" : job["who"] == live::thisUser())
                return show(tr("%1. %2").arg(job["progress"].toString(), job["activity"].toString()));
        }
    }

private:
    void show(const QString& text)
    {
        shown_ = true;
        // A line that wrapped could not be drawn over.
        QTextStream(stderr) << (onTerminal_ ? "\r\033[K\033[?7l" + text + "\033[?7h\r" : text + u'\n');
    }

    SiteClient& client_;
    bool all_;
    bool onTerminal_;
    bool cancelled_ = false;
    bool shown_ = false;
    QElapsedTimer sinceShown_;
};

live::Answer sendAndWatch(SiteClient& client, const live::Instruction& instruction)
{
    JobWatcher watcher(client, instruction.verb == "resume-jobs");
    return client.send(instruction, [&watcher] { watcher.look(); });
}

/// Prints what every answer about jobs has, after `table`.
ExitStatus conclude(const Arguments& arguments, live::Answer answer, const QString& table)
{
    const bool done = answer.status == live::Answer::Status::Done;
    if (answer.status == live::Answer::Status::BadInput)
        throw InputError(answer.message);
    if (arguments.isSet("json")) {
        answer.data["ok"] = done;
        answer.data["message"] = answer.message;
        printJson(answer.data);
    } else {
        QTextStream(stdout) << table << (done && !answer.message.isEmpty() ? answer.message + u'\n' : QString());
    }
    for (const QJsonValue problem : answer.data.value("problems").toArray())
        Arguments::printError(JobWords::describe({problem["name"].toString(), problem["cause"].toString()}));
    if (!done)
        Arguments::printError(answer.message);
    return done ? Done : Failed;
}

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
                {JobKind::Verify, tr("[BARCODE...]"), tr("Read cassettes back against the catalogue")},
                {JobKind::Evacuate, tr("BARCODE..."), tr("Copy a cassette's files elsewhere, and retire it")},
                {JobKind::Rebuild, tr("[BARCODE...]"), tr("Restore the catalogue from the tapes")}};
    }

    explicit JobCommand(Form form) : form_(std::move(form)), kind_(form_.kind) {}

    ExitStatus run(const QStringList& words)
    {
        readArguments(words);
        const live::StartJob job = wish();
        const live::Instruction instruction{.verb = JobWords::keyword(kind_),
                                            .operands = job.operands,
                                            .who = live::thisUser(),
                                            .why = arguments_.value("reason"),
                                            .waits = arguments_.isSet("wait"),
                                            .options = JobWords::options(job)};
        SiteClient client(arguments_.siteOptions(), Control::Manual);
        const live::Answer answer = sendAndWatch(client, instruction);

        QList<QStringList> rows;
        for (const QJsonValue note : answer.data.value("notes").toArray())
            rows << QStringList{note["name"].toString(), note["text"].toString()};
        return conclude(arguments_, answer, rows.isEmpty() ? QString() : formatTable(rows));
    }

private:
    bool takesNames() const { return kind_ == JobKind::Recall || kind_ == JobKind::Replicate; }

    void readArguments(const QStringList& words)
    {
        arguments_.setApplicationDescription(form_.summary + u'.');
        arguments_.addPositionalArgument(tr("SITE"), tr("The site file."),
                                         QString("%1 %2 %3").arg(JobWords::keyword(kind_), tr("SITE"), form_.operands));
        arguments_.addSetOption();
        arguments_.addOptions({{"json", tr("Print one JSON object.")},
                               {"reason", tr("Why, for the audit trail."), tr("TEXT")},
                               {"wait", tr("Wait for a cassette that is outside the library, or for a drive.")}});
        if (kind_ == JobKind::Label)
            arguments_.addOption(
                {"force", tr("Destroy all that the cassette holds. Type its barcode again."), tr("BARCODE")});
        if (kind_ == JobKind::Recall)
            arguments_.addOptions({{"to", tr("The folder in which the files appear."), tr("DIR")},
                                   {"overwrite", tr("Replace files that are there.")}});
        if (takesNames())
            arguments_.addOption({"file-version", tr("This version of each file, in place of the newest."), tr("N")});
        const bool takesAll = kind_ == JobKind::Verify || kind_ == JobKind::Rebuild;
        arguments_.read(words, takesAll ? 1 : 2, std::numeric_limits<int>::max());
    }

    live::StartJob wish() const
    {
        live::StartJob job{kind_, arguments_.positionalArguments().mid(1), QDir::currentPath()};
        if (kind_ == JobKind::Label && arguments_.isSet("force")) {
            job.forcedBarcode = arguments_.value("force");
            if (job.forcedBarcode.isEmpty())
                throw InputError(JobCommand::tr("--force needs the barcode typed again."));
        }
        if (kind_ == JobKind::Recall) {
            if (arguments_.value("to").isEmpty())
                throw InputError(JobCommand::tr("Say where the files are to appear, with --to DIR."));
            const QFileInfo target(QDir::current().absoluteFilePath(arguments_.value("to")));
            if (target.exists() && !target.isDir())
                throw InputError(arguments_.value("to"), JobCommand::tr("it is not a folder"));
            job.folder = target.filePath();
            job.overwrite = arguments_.isSet("overwrite");
        }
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
