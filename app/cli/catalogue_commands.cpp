#include "commands.h"
#include "output.h"
#include "site_client.h"

#include "live/jobs/steps.h"
#include "live/trace_export.h"
#include "scsi/barcode.h"
#include "store/store.h"

#include <QJsonArray>
#include <QTextStream>

namespace tapeyard::cli {

namespace {

/// Those that need only the database, and so neither the library nor the program in control.
class CatalogueCommands {
    Q_DECLARE_TR_FUNCTIONS(CatalogueCommands)

public:
    static std::vector<Command> all()
    {
        return {{"files", tr("Search the catalogue"), &CatalogueCommands::files},
                {"drop-copy", tr("Give up a lasting copy"), &CatalogueCommands::dropCopy},
                {"export-trace", tr("Write the site's requests as a trace, to be replayed"),
                 &CatalogueCommands::exportTrace}};
    }

private:
    static void describe(Arguments& arguments, const QString& name, const QString& operands, const QString& description)
    {
        arguments.setApplicationDescription(description);
        arguments.addPositionalArgument(tr("SITE"), tr("The site file."),
                                        QString("%1 %2 %3").arg(name, tr("SITE"), operands));
        arguments.addSetOption();
        arguments.addOption({"json", tr("Print one JSON object.")});
    }

    static QDateTime dateOf(Time time) { return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch() / 1ms); }

    static QString describe(const stored::Copy& copy, bool retired)
    {
        QStringList remarks{wordOf(copy.member.kind, {tr("original"), tr("lasting"), tr("heat replica")})};
        if (copy.member.condition != tape::Condition::Good)
            remarks << (copy.member.condition == tape::Condition::Bad ? tr("bad") : tr("unverified"));
        if (retired)
            remarks << tr("retired");
        return tr("%1 (%2)").arg(copy.barcode, remarks.join(", "));
    }

    static void list(FileCatalogue& catalogue, const stored::File& file, QList<QStringList>& rows, QJsonArray& json)
    {
        QStringList places;
        QJsonArray copies;
        for (const stored::Copy& copy : catalogue.copiesOf(file.key)) {
            const bool retired = catalogue.volume(copy.volume).value().retired;
            places << describe(copy, retired);
            copies << QJsonObject{{"barcode", copy.barcode},
                                  {"kind", tape::wordOf(copy.member.kind)},
                                  {"condition", wordOf(copy.member.condition, {"good", "bad", "unverified"})},
                                  {"retired", retired},
                                  {"tape_file", copy.member.position.file},
                                  {"block", qint64{copy.member.position.block().value}}};
        }
        const tape::FileInfo& info = file.info;
        rows << QStringList{tape::readable(info.name), QString::number(info.version), Figure::size(info.size),
                            dateOf(info.archived).toString("yyyy-MM-dd hh:mm"),
                            places.isEmpty() ? tr("none") : places.join(", ")};
        json << QJsonObject{{"name", tape::readable(info.name)},
                            {"version", info.version},
                            {"size", qint64{info.size.count}},
                            {"sha256", QString::fromLatin1(info.sha256.hex())},
                            {"archived", dateOf(info.archived).toUTC().toString(Qt::ISODate)},
                            {"copies", copies}};
    }

    static ExitStatus files(const QStringList& words)
    {
        Arguments arguments;
        describe(arguments, "files", tr("[TEXT]"),
                 tr("List the files whose names hold TEXT, with their versions and copies."));
        arguments.addOption({"limit", tr("At most so many names; by default 1000."), tr("N"), "1000"});
        arguments.read(words, 1, 2);
        const int limit = numberAfter(arguments, "limit");
        StateDatabase database(databaseOf(readSite(arguments.siteOptions())));
        FileCatalogue catalogue(database);

        QList<QStringList> rows{{tr("Name"), tr("Version"), tr("Size"), tr("Archived"), tr("Copies")}};
        QJsonArray json;
        int names = 0;
        const auto search = [&] {
            constexpr int pageSize = 200;
            for (std::optional<qlonglong> from = 0; from && names <= limit;) {
                const stored::SearchPage page =
                    catalogue.search(arguments.positionalArguments().value(1), pageSize, *from);
                from = page.next;
                for (const stored::File& newest : page.files) {
                    for (const stored::File& file :
                         ++names <= limit ? catalogue.versions(newest.info.name) : std::vector<stored::File>())
                        list(catalogue, file, rows, json);
                }
            }
        };
        database.transaction(search, false);

        if (arguments.isSet("json"))
            printJson({{"files", json}, {"more", names > limit}});
        else
            QTextStream(stdout) << (json.isEmpty() ? tr("No file was found.") + u'\n' : formatTable(rows));
        if (names > limit)
            Arguments::printError(tr("There are more; raise --limit, or search for a longer text."));
        return Done;
    }

    static ExitStatus dropCopy(const QStringList& words)
    {
        Arguments arguments;
        describe(arguments, "drop-copy", tr("NAME BARCODE"),
                 tr("Stop counting on a file's lasting copy on this cassette. The last good copy is never dropped."));
        arguments.addOptions({{"file-version", tr("This version, in place of the newest."), tr("N")},
                              {"reason", tr("Why, for the audit trail."), tr("TEXT")}});
        arguments.read(words, 3, 3);
        const SiteFile site = readSite(arguments.siteOptions());
        const QString path = databaseOf(site);
        const QStringList operands = arguments.positionalArguments().mid(1);
        const int version = arguments.isSet("file-version") ? numberAfter(arguments, "file-version") : 0;

        QString refusal = tr("This site is only watched. To change its catalogue, set its control to manual.");
        if (site.hardware->control != Control::Watch) {
            refusal = drop(path, operands.front(), version, operands.back());
            Store store(path);
            store.transaction([&] {
                store.add(stored::AuditEntry{live::Job::now(), live::thisUser(), "drop-copy " + operands.join(u' '),
                                             arguments.value("reason"), refusal});
            });
        }
        const QString message =
            refusal.isEmpty() ? tr("The copy of %1 on %2 is dropped.").arg(operands.front(), operands.back()) : refusal;
        if (arguments.isSet("json"))
            printJson({{"ok", refusal.isEmpty()}, {"message", message}});
        else if (refusal.isEmpty())
            QTextStream(stdout) << message << Qt::endl;
        if (refusal.isEmpty())
            return Done;
        Arguments::printError(message);
        return Failed;
    }

    /// Returns why it was not dropped, or an empty string. Version 0 is the newest.
    static QString drop(const QString& path, const QString& name, int version, const QString& barcode)
    {
        StateDatabase database(path);
        FileCatalogue catalogue(database);
        const std::vector<stored::File> versions = catalogue.versions(live::nameMeantBy(name, catalogue));
        const auto file = std::ranges::find_if(
            versions, [&](const stored::File& one) { return version == 0 || one.info.version == version; });
        for (const stored::Copy& copy :
             file == versions.end() ? std::vector<stored::Copy>() : catalogue.copiesOf(file->key)) {
            if (copy.member.kind != tape::CopyKind::Lasting || !scsi::sameBarcode(copy.barcode, barcode))
                continue;
            try {
                catalogue.dropCopy(copy.key);
                return {};
            } catch (const StoreError& error) {
                return error.message();
            }
        }
        return tr("The catalogue has no lasting copy of %1 on %2. Originals and heat replicas are not dropped.")
            .arg(name, barcode);
    }

    static ExitStatus exportTrace(const QStringList& words)
    {
        Arguments arguments;
        describe(
            arguments, "export-trace", tr("FILE.csv"),
            tr("Write the site's archives and recalls as a trace, and beside it a simulated site to replay it on."));
        arguments.read(words, 2, 2);
        const live::TraceExport written =
            live::exportTrace(readSite(arguments.siteOptions()), arguments.positionalArguments().at(1));
        if (arguments.isSet("json")) {
            printJson({{"requests", qint64{written.requests}},
                       {"trace", written.trace},
                       {"site", written.site},
                       {"inventory", written.inventory}});
            return Done;
        }
        QTextStream(stdout) << formatTable(
            {{tr("Requests"), Figure::count(written.requests)},
             {tr("Trace"), written.trace},
             {tr("Simulated site"), written.site},
             {tr("Inventory"), written.inventory},
             {tr("To replay"), QString("tapeyard-cli simulate %1 --trace %2").arg(written.site, written.trace)}});
        return Done;
    }
};

} // namespace

std::vector<Command> catalogueCommands()
{
    return CatalogueCommands::all();
}

} // namespace tapeyard::cli
