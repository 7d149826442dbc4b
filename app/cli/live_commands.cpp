#include "commands.h"
#include "output.h"
#include "site_client.h"
#include "status_tables.h"

#include <QJsonArray>
#include <QTextStream>

namespace tapeyard::cli {

namespace {

using live::Answer;

constexpr int many = 100'000;

struct Verb {
    enum Kind { Looks, Acts, Moves };

    const char* name;
    QString operands;
    int least;
    int most;
    Kind kind;
    QString summary;
};

class LiveCommand {
    Q_DECLARE_TR_FUNCTIONS(LiveCommand)

public:
    static std::vector<Verb> verbs()
    {
        return {
            {"status", {}, 0, 0, Verb::Looks, tr("Show where every cassette is, and what is wrong")},
            {"health", {}, 0, 0, Verb::Looks, tr("Read the drives' alerts and error counters")},
            {"move", tr("BARCODE PLACE"), 2, 2, Verb::Moves, tr("Move a cassette to a slot, drive, port or archiver")},
            {"load", tr("BARCODE [DRIVE]"), 1, 2, Verb::Moves,
             tr("Load a cassette, by default into the nearest empty drive")},
            {"unload", tr("BARCODE|DRIVE [PLACE]"), 1, 2, Verb::Moves,
             tr("Unload a cassette, by default to its own slot")},
            {"import", tr("[BARCODE...]"), 0, many, Verb::Moves,
             tr("Move cassettes from ports to slots, by default all")},
            {"export", tr("BARCODE..."), 1, many, Verb::Moves, tr("Move cassettes to free ports")},
            {"clean", tr("DRIVE"), 1, 1, Verb::Moves, tr("Clean a drive with a cleaning cassette")},
            {"cancel", tr("BARCODE"), 1, 1, Verb::Acts, tr("Give up a move that is waiting")},
            {"scan", tr("[ARCHIVER]"), 0, 1, Verb::Acts, tr("Have the robots look at every slot again")},
            {"balance", {}, 0, 0, Verb::Acts, tr("Move cassettes until heat and free slots are even")},
            {"offline", tr("DRIVE|ARCHIVER --reason TEXT"), 1, 1, Verb::Acts,
             tr("Take a drive or archiver out of service")},
            {"online", tr("DRIVE|ARCHIVER"), 1, 1, Verb::Acts, tr("Put it back in service")},
            {"stop", {}, 0, 0, Verb::Acts, tr("Stop all movement")},
            {"resume", {}, 0, 0, Verb::Acts, tr("Allow movement again")},
        };
    }

    explicit LiveCommand(Verb verb) : verb_(std::move(verb)), name_(verb_.name) {}

    ExitStatus run(const QStringList& words)
    {
        readArguments(words);
        live::Instruction instruction{name_, arguments_.positionalArguments().mid(1), live::thisUser()};
        if (verb_.kind != Verb::Looks)
            instruction.why = arguments_.value("reason");
        if (verb_.kind == Verb::Moves) {
            instruction.force = arguments_.isSet("force");
            instruction.waits = arguments_.isSet("wait");
            instruction.dryRun = arguments_.isSet("dry-run");
        }
        // Whatever the site allows, a command that ends when it is done starts no balancing of its own accord.
        SiteClient client(arguments_.siteOptions(),
                          name_ == "status" || instruction.dryRun ? Control::Watch : Control::Manual);
        return print(verb_.most == many ? sendEach(client, instruction) : client.send(instruction));
    }

private:
    void readArguments(const QStringList& words)
    {
        arguments_.setApplicationDescription(
            verb_.summary + (verb_.kind != Verb::Moves
                                 ? "."
                                 : tr(".\nPLACE is ARCHIVER, ARCHIVER/slot/N, ARCHIVER/drive/N or "
                                      "ARCHIVER/port/N. A place can stand for the barcode of the cassette in it.")));
        arguments_.addPositionalArgument(tr("SITE"), tr("The site file."),
                                         QString("%1 %2 %3").arg(name_, tr("SITE"), verb_.operands));
        arguments_.addSetOption();
        arguments_.addOption({"json", tr("Print one JSON object.")});
        if (verb_.kind != Verb::Looks)
            arguments_.addOption({"reason", tr("Why, for the audit trail."), tr("TEXT")});
        if (verb_.kind == Verb::Moves) {
            arguments_.addOptions(
                {{"dry-run", tr("Check the move and show its route and time, but move nothing.")},
                 {"force", tr("Even from a drive that another program loaded.")},
                 {"wait", tr("Wait for a cassette that is outside the library to be put in a port.")}});
        }
        arguments_.read(words, verb_.least + 1, verb_.most + 1);
    }

    /// One cassette after another, until one fails.
    Answer sendEach(SiteClient& client, const live::Instruction& instruction) const
    {
        QStringList subjects = instruction.operands;
        if (subjects.isEmpty()) {
            Answer status = client.send({"status"});
            if (status.status != Answer::Status::Done)
                return {status.status, status.message};
            for (const QJsonValue cassette : status.data["cassettes"].toArray()) {
                if (cassette["place"].toString().contains("/port/"))
                    subjects << cassette["place"].toString();
            }
        }
        if (instruction.dryRun && subjects.size() > 1)
            throw InputError(
                tr("--dry-run takes one cassette at a time, as each move changes what is free for the next."));
        Answer all{.message = subjects.isEmpty() ? tr("No port holds a cassette.") : QString()};
        QJsonArray moves;
        for (const QString& subject : subjects) {
            live::Instruction one = instruction;
            one.operands = {subject};
            const Answer answer = client.send(one);
            if (!all.message.isEmpty() && !arguments_.isSet("json"))
                QTextStream(stdout) << all.message << Qt::endl;
            all = {answer.status, answer.message};
            if (answer.status != Answer::Status::Done)
                break;
            moves << answer.data;
        }
        all.data = {{"moves", moves}};
        return all;
    }

    ExitStatus print(Answer answer) const
    {
        const bool done = answer.status == Answer::Status::Done;
        if (answer.status == Answer::Status::NeedsForce)
            answer.message = tr("%1 If you are sure that it is not, add --force.").arg(answer.message);
        if (arguments_.isSet("json") && answer.status != Answer::Status::BadInput) {
            answer.data["ok"] = done;
            answer.data["message"] = answer.message;
            printJson(answer.data);
        } else if (verb_.kind == Verb::Looks && !answer.data.isEmpty()) {
            QTextStream(stdout) << (name_ == "status" ? StatusTables::inventory(answer.data)
                                                      : StatusTables::health(answer.data));
        } else if (done) {
            QTextStream(stdout) << answer.message << Qt::endl;
        }
        if (done)
            return Done;
        Arguments::printError(answer.message);
        return answer.status == Answer::Status::BadInput ? BadInput : Failed;
    }

    Verb verb_;
    QString name_;
    Arguments arguments_;
};

} // namespace

std::vector<Command> liveCommands()
{
    std::vector<Command> commands;
    for (const Verb& verb : LiveCommand::verbs())
        commands.push_back(
            {verb.name, verb.summary, [verb](const QStringList& words) { return LiveCommand(verb).run(words); }});
    return commands;
}

} // namespace tapeyard::cli
