#include "job_running.h"

#include "output.h"

#include "live/jobs/job_words.h"

#include <QJsonArray>
#include <QTextStream>

#include <unistd.h>

#include <csignal>

namespace tapeyard::cli {

using live::JobWords;

namespace {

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

} // namespace

live::Answer sendAndWatch(SiteClient& client, const live::Instruction& instruction)
{
    JobWatcher watcher(client, instruction.verb == "resume-jobs");
    return client.send(instruction, [&watcher] { watcher.look(); });
}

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
    if (answer.data.contains("bad_input"))
        return BadInput;
    return done ? Done : Failed;
}

void addJobOptions(Arguments& arguments)
{
    arguments.addSetOption();
    arguments.addOptions(
        {{"json", JobWatcher::tr("Print one JSON object.")},
         {"reason", JobWatcher::tr("Why, for the audit trail."), JobWatcher::tr("TEXT")},
         {"wait", JobWatcher::tr("Wait for a cassette that is outside the library, or for a drive.")}});
}

QString targetFolder(const Arguments& arguments)
{
    if (arguments.value("to").isEmpty())
        throw InputError(JobWatcher::tr("Say where the files are to appear, with --to DIR."));
    const QFileInfo target(QDir::current().absoluteFilePath(arguments.value("to")));
    if (target.exists() && !target.isDir())
        throw InputError(arguments.value("to"), JobWatcher::tr("it is not a folder"));
    return target.filePath();
}

live::Instruction instructionFor(const Arguments& arguments, const live::StartJob& job)
{
    return {.verb = JobWords::keyword(job.kind),
            .operands = job.operands,
            .who = live::thisUser(),
            .why = arguments.value("reason"),
            .waits = arguments.isSet("wait"),
            .options = JobWords::options(job)};
}

QString notesOf(const live::Answer& answer)
{
    QList<QStringList> rows;
    for (const QJsonValue note : answer.data.value("notes").toArray())
        rows << QStringList{note["name"].toString(), note["text"].toString()};
    return rows.isEmpty() ? QString() : formatTable(rows);
}

ExitStatus runJob(const Arguments& arguments, const live::StartJob& job)
{
    SiteClient client(arguments.siteOptions(), Control::Manual);
    const live::Answer answer = sendAndWatch(client, instructionFor(arguments, job));
    return conclude(arguments, answer, notesOf(answer));
}

} // namespace tapeyard::cli
