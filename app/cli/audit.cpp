#include "commands.h"
#include "output.h"

#include "input/quantities.h"
#include "store/store.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QTextStream>

namespace tapeyard::cli {

namespace {

class AuditCommand {
    Q_DECLARE_TR_FUNCTIONS(AuditCommand)

public:
    static ExitStatus run(const QStringList& words)
    {
        Arguments arguments;
        arguments.setApplicationDescription(tr("Lists who did what, when and why, on a live site."));
        arguments.addPositionalArgument(tr("SITE"), tr("The site file."), "audit " + tr("SITE"));
        arguments.addSetOption();
        arguments.addOptions(
            {{"last", tr("How many entries to show."), tr("N"), "100"}, {"json", tr("Print one JSON object.")}});
        arguments.read(words, 1, 1);
        const auto most = located(
            "--last", [&] { return Quantity::wholeNumber(arguments.value("last").toStdString(), 1, 100'000'000); });
        const SiteFile site = readSite(arguments.siteOptions());
        if (!site.hardware)
            throw InputError(arguments.siteOptions().site, tr("a simulated site has no audit trail"));

        const QString& path = site.hardware->state;
        QJsonArray entries;
        QList<QStringList> rows{{tr("When"), tr("Who"), tr("What"), tr("Why"), tr("Problem")}};
        for (const stored::AuditEntry& entry : QFileInfo::exists(path) ? Store(path).auditTrail(static_cast<int>(most))
                                                                       : std::vector<stored::AuditEntry>()) {
            const QDateTime when = QDateTime::fromMSecsSinceEpoch(entry.at.time_since_epoch() / 1ms);
            entries << QJsonObject{{"time", when.toUTC().toString(Qt::ISODateWithMs)},
                                   {"who", entry.who},
                                   {"what", entry.what},
                                   {"why", entry.why},
                                   {"problem", entry.outcome}};
            rows << QStringList{when.toString("yyyy-MM-dd HH:mm:ss"), entry.who, entry.what, entry.why.simplified(),
                                entry.outcome.simplified()};
        }
        if (arguments.isSet("json"))
            printJson({{"entries", entries}});
        else
            QTextStream(stdout) << formatTable(rows);
        return Done;
    }
};

} // namespace

ExitStatus audit(const QStringList& arguments)
{
    return AuditCommand::run(arguments);
}

} // namespace tapeyard::cli
