#include "commands.h"
#include "control/output_file.h"
#include "input/quantities.h"
#include "output.h"
#include "site_client.h"

#include <QTextStream>

namespace tapeyard::cli {

namespace {

/// The commands for alarms, settings and other monitoring tools.
class OversightCommand {
    Q_DECLARE_TR_FUNCTIONS(OversightCommand)

public:
    using Answer = live::Answer;

    static std::vector<Command> all()
    {
        std::vector<Command> commands;
        const auto add = [&](const char* name, const QString& operands, const QString& summary,
                             ExitStatus (OversightCommand::*run)()) {
            commands.push_back({name, summary, [=](const QStringList& words) {
                                    OversightCommand command(name, operands, summary, words);
                                    return (command.*run)();
                                }});
        };
        add("alarms", {}, tr("List the alarms, with what to do about each"), &OversightCommand::list);
        add("acknowledge", tr("ALARM..."), tr("Acknowledge alarms, which does not clear them"),
            &OversightCommand::handle);
        add("shelve", tr("ALARM... --for DURATION --reason TEXT"), tr("Silence alarms for a time"),
            &OversightCommand::handle);
        add("unshelve", tr("ALARM..."), tr("Take alarms off the shelf"), &OversightCommand::handle);
        add("clear", tr("ALARM..."), tr("Clear alarms about worn cassettes"), &OversightCommand::handle);
        add("set", tr("[SECTION.KEY=VALUE...]"), tr("Show or change the policy and the limits for alarms"),
            &OversightCommand::set);
        add("check", {}, tr("Sum up the alarms in one line, with a Nagios exit status"), &OversightCommand::check);
        add("metrics", {}, tr("Write Prometheus metrics"), &OversightCommand::metrics);
        return commands;
    }

private:
    static constexpr int anyNumber = 100'000;

    OversightCommand(const QString& name, const QString& operands, const QString& summary, QStringList words)
        : name_(name), words_(std::move(words))
    {
        arguments_.setApplicationDescription(summary + u'.');
        arguments_.addPositionalArgument(tr("SITE"), tr("The site file."),
                                         QString("%1 %2 %3").arg(name, tr("SITE"), operands));
        arguments_.addSetOption();
        arguments_.addOption({"json", tr("Print one JSON object.")});
    }

    /// None of these moves anything, so none takes control.
    SiteClient connect() const
    {
        if (!readSite(arguments_.siteOptions()).hardware)
            throw InputError(tr("This site is simulated, and keeps nothing from one run to the next."));
        return {arguments_.siteOptions(), Control::Watch};
    }

    Answer report(const QString& verb) const
    {
        SiteClient client = connect();
        // What cannot be read shows in the report.
        client.send({"health"});
        return client.send({verb});
    }

    Answer send(const QJsonObject& options = {}) const
    {
        return connect().send({.verb = name_,
                               .operands = arguments_.positionalArguments().mid(1),
                               .who = live::thisUser(),
                               .why = arguments_.value("reason"),
                               .options = options});
    }

    ExitStatus print(Answer answer, const QString& text) const
    {
        const bool done = answer.status == Answer::Status::Done;
        if (arguments_.isSet("json") && answer.status != Answer::Status::BadInput) {
            answer.data["ok"] = done;
            answer.data["message"] = answer.message;
            printJson(answer.data);
        } else if (done) {
            QTextStream(stdout) << text;
        }
        if (done)
            return Done;
        Arguments::printError(answer.message);
        return answer.status == Answer::Status::BadInput ? BadInput : Failed;
    }

    ExitStatus list()
    {
        arguments_.read(words_, 1, 1);
        const Answer answer = report("alarms");
        QList<QStringList> rows{{tr("Alarm"), tr("Priority"), tr("State"), tr("Since"), tr("What")}};
        for (const QJsonValue alarm : answer.data["alarms"].toArray()) {
            const QDateTime since = QDateTime::fromString(alarm["since"].toString(), Qt::ISODate).toLocalTime();
            rows << QStringList{alarm["key"].toString(), alarm["priority"].toString(), alarm["state"].toString(),
                                since.toString("yyyy-MM-dd HH:mm"), alarm["text"].toString().simplified()}
                 << QStringList{{}, {}, {}, {}, alarm["advice"].toString()};
        }
        return print(answer, rows.size() == 1 ? tr("There are no alarms.") + u'\n' : formatTable(rows));
    }

    ExitStatus handle()
    {
        const bool shelves = name_ == "shelve";
        arguments_.addOption({"reason", tr("Why, for the log."), tr("TEXT")});
        if (shelves)
            arguments_.addOption({"for", tr("How long, as in 8h."), tr("DURATION")});
        arguments_.read(words_, 2, anyNumber);
        if (shelves && (!arguments_.isSet("for") || !arguments_.isSet("reason")))
            throw InputError(tr("Shelving needs --for and --reason."));
        const Duration time =
            shelves ? located("--for", [&] { return Quantity::duration(arguments_.value("for").toStdString()); })
                    : Duration{};
        const Answer answer = send({{"for_s", toSeconds(time)}});
        return print(answer, answer.message + u'\n');
    }

    ExitStatus set()
    {
        arguments_.addOption({"reason", tr("Why, for the log."), tr("TEXT")});
        arguments_.read(words_, 1, anyNumber);
        const Answer answer = send();
        QList<QStringList> rows;
        const QJsonObject settings = answer.data["settings"].toObject();
        for (const QString& key : settings.keys())
            rows << QStringList{key, settings[key].toString()};
        return print(answer, answer.message.isEmpty() ? formatTable(rows) : answer.message + u'\n');
    }

    ExitStatus metrics()
    {
        arguments_.addOption({"out", tr("Replace this file in one step, in place of printing."), tr("FILE.prom")});
        arguments_.read(words_, 1, 1);
        std::optional<OutputFile> file;
        if (arguments_.isSet("out"))
            file.emplace(arguments_.value("out"),
                         QStringList{arguments_.siteOptions().site, databaseOf(readSite(arguments_.siteOptions()))});
        const Answer answer = report("metrics");
        const QString text = answer.data["metrics"].toString();
        if (file && answer.status == Answer::Status::Done) {
            file->write(text.toUtf8());
            file->commit();
        }
        return print(answer, file ? QString() : text);
    }

    /// Nagios reads only standard output, and takes bad usage for "unknown".
    ExitStatus check()
    {
        Answer answer{Answer::Status::Failed};
        try {
            arguments_.read(words_, 1, 1);
            answer = report("alarms");
        } catch (const std::runtime_error& error) {
            answer.message = QString::fromUtf8(error.what());
        }

        ExitStatus status = answer.status == Answer::Status::Done ? CheckOk : CheckUnknown;
        QStringList lines = status == CheckOk ? QStringList() : QStringList{answer.message};
        for (const QJsonValue alarm : answer.data["alarms"].toArray()) {
            if (alarm["state"] == "cleared" || alarm["state"] == "shelved")
                continue;
            status = std::max(status, alarm["priority"] == "high" ? CheckCritical : CheckWarning);
            lines << alarm["text"].toString();
        }
        const qsizetype alarms = lines.size();
        if (answer.data["stopped"].toBool()) {
            status = std::max(status, CheckWarning);
            lines << tr("All movement is stopped.");
        }

        const QString word = QStringList{"OK", "WARNING", "CRITICAL", "UNKNOWN"}[status];
        if (arguments_.isSet("json")) {
            answer.data["status"] = word;
            answer.data["message"] = lines.join(u'\n');
            printJson(answer.data);
            return status;
        }
        for (QString& line : lines)
            line = line.simplified().replace(u'|', u'/');
        QTextStream out(stdout);
        out << "TAPEYARD " << word << " - " << lines.value(0, tr("There are no alarms."));
        if (status != CheckUnknown) {
            out << " | alarms=" << alarms;
            for (const char* key : {"free_slots", "waiting", "working_drives"})
                out << ' ' << key << '=' << answer.data[key].toInt();
        }
        out << '\n';
        for (const QString& line : lines.mid(1))
            out << line << '\n';
        return status;
    }

    QString name_;
    QStringList words_;
    Arguments arguments_;
};

} // namespace

std::vector<Command> oversightCommands()
{
    return OversightCommand::all();
}

} // namespace tapeyard::cli
