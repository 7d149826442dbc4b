#include "live/trace_export.h"

#include "control/output_file.h"
#include "input/input_error.h"
#include "site/drive_models.h"
#include "store/request_log.h"
#include "store/store.h"
#include "tape/records.h"
#include "words/csv.h"

#include <QDateTime>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

#include <set>

namespace tapeyard::live {

namespace {

class TraceExporter {
    Q_DECLARE_TR_FUNCTIONS(TraceExporter)

public:
    explicit TraceExporter(const SiteFile& site) : site_(site), spec_(site.spec) {}

    TraceExport run(const QString& path)
    {
        if (!site_.hardware)
            throw InputError(tr("This site is simulated, and keeps no requests."));
        const QString& state = site_.hardware->state;
        if (!QFileInfo::exists(state))
            throw std::runtime_error(
                tr("%1: there is no such database, so nothing has been asked of this site").arg(state).toStdString());
        memory_ = Store(state).load();

        const QString stem = QFileInfo(path).dir().filePath(QFileInfo(path).completeBaseName());
        TraceExport result{0, path, QDir::cleanPath(stem + ".site.toml"), QDir::cleanPath(stem + ".inventory.csv")};
        // The name could well be that of a real site's file.
        if (QFile old(result.site); old.open(QIODevice::ReadOnly) && old.readLine().trimmed() != mark)
            throw InputError(result.site, tr("there is already a file of this name, which no export wrote"));
        OutputFile trace(result.trace, {state});
        OutputFile site(result.site, {state});
        OutputFile inventory(result.inventory, {state});

        StateDatabase database(state);
        trace.write("time,file,size,cassette,offset,op,user\n");
        RequestLog(database).forEach([&](const stored::Request& request) {
            trace.write(rowOf(request));
            ++result.requests;
        });
        site.write(siteText(QFileInfo(result.inventory).fileName()).toUtf8());
        inventory.write(inventoryText());
        for (OutputFile* file : {&inventory, &site, &trace})
            file->commit();
        return result;
    }

private:
    static constexpr const char* mark = "# Written by export-trace.";

    static QByteArray field(const QString& text) { return QByteArray::fromStdString(csvText(text.toStdString())); }

    static QByteArray rowOf(const stored::Request& request)
    {
        const QDateTime time = QDateTime::fromMSecsSinceEpoch(request.at.time_since_epoch() / 1ms, Qt::UTC);
        return QByteArrayList{time.toString(Qt::ISODateWithMs).toUtf8(),
                              field(tape::readable(request.file)),
                              QByteArray::number(qint64{request.size.count}),
                              field(request.cassette),
                              QByteArray::number(qint64{request.offset.count}),
                              request.op == stored::Request::Op::Read ? "read" : "write",
                              field(request.user)}
                   .join(',') +
               '\n';
    }

    /// JSON's strings are TOML's too.
    static QString quoted(const QString& text)
    {
        return QString::fromUtf8(QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact)).mid(1).chopped(1);
    }
    static QString quoted(std::string_view text) { return quoted(QString::fromUtf8(text)); }
    static QString quoted(Duration time) { return quoted(QString::number(toSeconds(time), 'f', 6) + u's'); }
    static QString quoted(Bytes size) { return quoted(QString::number(size.count) + u'B'); }
    static QString quoted(ByteRate rate) { return quoted(QString::number(rate.bytesPerSecond, 'f', 3) + "B/s"); }

    QStringList driveLines() const
    {
        const DriveTiming& drive = spec_.drive;
        QStringList lines{"[drive]", "load = " + quoted(drive.load), "eject = " + quoted(drive.eject),
                          "rate = " + quoted(drive.rate),
                          "rewind = " + quoted(wordOf(drive.rewind, {"always", "when-done", "never"}))};
        if (drive.rewindTime)
            lines << "rewind_time = " + quoted(*drive.rewindTime);
        if (!drive.serpentine)
            return lines << "seek = " + quoted(drive.seek);
        for (const DriveModel& model : driveModels()) {
            if (model.timing.serpentine && model.timing.serpentine->wraps == drive.serpentine->wraps)
                return lines << "model = " + quoted(model.name);
        }
        return lines;
    }

    QString siteText(const QString& inventory) const
    {
        const TransportTiming& transport = spec_.transport;
        const CacheSpec& cache = spec_.disk.cache;
        QStringList lines{mark, "name = " + quoted(spec_.name), "inventory = " + quoted(inventory)};
        lines << driveLines() << "[cassette]"
              << "capacity = " + quoted(spec_.cassette.capacity) << "originals = " + quoted(spec_.cassette.originals);
        if (spec_.cassette.wrap)
            lines << "wrap = " + quoted(*spec_.cassette.wrap);
        lines << "[transport]"
              << "robot_move = " + quoted(transport.robotMove) << "robot_carry = " + quoted(transport.robotCarry)
              << "wagon_travel = " + quoted(transport.wagonTravel);
        lines << "[policy]"
              << "preset = " + quoted(site_.policyName);
        if (cache.size > Bytes{})
            lines << "[cache]"
                  << "size = " + quoted(cache.size) << "rate = " + quoted(cache.rate)
                  << "policy = " + quoted(cachePolicyNames.at(static_cast<std::size_t>(cache.policy)));

        for (const ArchiverSpec& archiver : spec_.archivers) {
            const auto shape = std::ranges::find(memory_.archivers, archiver.name, &ArchiverSpec::name);
            if (shape == memory_.archivers.end() || shape->storage == 0)
                throw std::runtime_error(tr("%1 has never been read, so its size is not known")
                                             .arg(QString::fromStdString(archiver.name))
                                             .toStdString());
            lines << "[[archiver]]"
                  << "name = " + quoted(archiver.name) << "slots = " + QString::number(shape->storage)
                  << "drives = " + QString::number(shape->drives);
        }
        for (const Wagon& wagon : spec_.wagons) {
            const auto name = [this](ArchiverId end) { return quoted(spec_.archivers[end.index()].name); };
            lines << "[[wagon]]" << QString("between = [%1, %2]").arg(name(wagon.ends[0]), name(wagon.ends[1]));
        }
        return lines.join(u'\n').replace("\n[", "\n\n[") + u'\n';
    }

    /// Each data cassette in the slot that is its home now.
    QByteArray inventoryText() const
    {
        QByteArray text = "cassette,archiver,slot\n";
        std::set<QString> listed;
        for (const stored::Cassette& cassette : memory_.cassettes) {
            const QStringList home = cassette.home.split(u'/');
            const bool isStored =
                !cassette.place.isEmpty() && home.value(1) == "slot" &&
                std::ranges::count(spec_.archivers, home.front().toStdString(), &ArchiverSpec::name) > 0;
            if (isStored && !cassette.cleaning && !cassette.barcode.isEmpty() &&
                listed.insert(cassette.barcode).second && listed.insert(cassette.home).second)
                text += field(cassette.barcode) + ',' + field(home.front()) + ',' + field(home.value(2)) + '\n';
        }
        return text;
    }

    const SiteFile& site_;
    const SiteSpec& spec_;
    stored::Memory memory_;
};

} // namespace

TraceExport exportTrace(const SiteFile& site, const QString& path)
{
    return TraceExporter(site).run(path);
}

} // namespace tapeyard::live
