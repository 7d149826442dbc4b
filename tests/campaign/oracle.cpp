#include "campaign/oracle.h"

#include "campaign/disk.h"
#include "campaign/tape_reader.h"
#include "scsi/barcode.h"

#include <QScopeGuard>

#include <sqlite3.h>

namespace tapeyard::campaign {

namespace {

/// Throws if the database cannot be read, as no rows would pass for nothing being wrong.
std::vector<QStringList> rowsOf(const QString& path, const char* sql)
{
    sqlite3* database = nullptr;
    sqlite3_stmt* statement = nullptr;
    const auto close = qScopeGuard([&] {
        sqlite3_finalize(statement);
        sqlite3_close(database);
    });
    sqlite3_open_v2(QFile::encodeName(path), &database, SQLITE_OPEN_READONLY, nullptr);
    sqlite3_busy_timeout(database, 60'000);
    std::vector<QStringList> rows;
    int status = sqlite3_prepare_v2(database, sql, -1, &statement, nullptr);
    while (statement && (status = sqlite3_step(statement)) == SQLITE_ROW) {
        QStringList& row = rows.emplace_back();
        for (int column = 0; column < sqlite3_column_count(statement); ++column)
            row << QString::fromUtf8(reinterpret_cast<const char*>(sqlite3_column_text(statement, column)));
    }
    if (status != SQLITE_DONE)
        throw std::runtime_error(std::string("the database cannot be read: ") + sqlite3_errmsg(database));
    return rows;
}

} // namespace

void Oracle::watchTapes()
{
    for (const Library& library : site_.libraries) {
        for (const QFileInfo& index : QDir(library.folder + "/tapes").entryInfoList({"*.index"}, QDir::Files)) {
            Seen& seen = seen_[index.completeBaseName()];
            TapeReader tape(index.path() + u'/' + index.completeBaseName());
            for (int number = 0; number < tape.fileCount(); ++number) {
                if (seen.lasting.contains(number))
                    continue;
                if (const QByteArray opening = tape.opening(number); TapeReader::holdsHeatReplicas(opening))
                    seen.replicas.emplace(number, opening);
                else
                    seen.lasting[number] = qHash(tape.file(number));
            }
        }
    }
}

void Oracle::addRecorded(Promises& promises) const
{
    for (const QStringList& row : rowsOf(site_.database(), "SELECT kind, subject, options ->> 'folder' FROM job_items "
                                                           "JOIN jobs ON jobs.id = job WHERE state = 'done'")) {
        if (row[0] == "archive")
            promises.archived.insert(row[1]);
        else if (row[0] == "replicate")
            promises.replicated.insert(row[1]);
        else if (row[0] == "recall")
            promises.recalled.emplace(row[2], row[1]);
    }
}

Findings Oracle::checkCassettes(const QJsonObject& status) const
{
    std::map<QString, QStringList> shown;
    for (const QJsonValue cassette : status["cassettes"].toArray())
        shown[scsi::volumeSerial(cassette["barcode"].toString())] << cassette["place"].toString();

    Findings findings;
    const std::map<QString, Spot> spots = site_.whereabouts();
    for (const QString& serial : site_.cassettes) {
        const auto spot = spots.find(serial);
        const QString real = spot == spots.end() ? "no library" : spot->second.text();
        const QString believed = shown[serial].join(" and ");
        shown.erase(serial);
        if (real != believed || spot->second.address == scsi::VirtualLibrary::gripper)
            findings.push_back(
                {Check::CassetteLost, QString("%1 is in %2, and is shown in '%3'").arg(serial, real, believed)});
    }
    for (const auto& [serial, places] : shown)
        findings.push_back(
            {Check::CassetteLost, QString("'%1' is shown in %2, and does not exist").arg(serial, places.front())});
    return findings;
}

Findings Oracle::checkNothingIsOpen() const
{
    Findings findings;
    for (const QStringList& row : rowsOf(
             site_.database(),
             "SELECT 'job ' || job || ' for ' || CAST(subject AS TEXT) FROM job_items WHERE state = 'waiting' "
             "UNION ALL SELECT 'the move from ' || from_place || ' to ' || to_place FROM moves WHERE state = 'open'"))
        findings.push_back({Check::NeverEnded, row[0] + " is open"});
    return findings;
}

std::map<QString, QString> Oracle::images() const
{
    std::map<QString, QString> paths;
    for (const Library& library : site_.libraries) {
        // The program may have ended with a cassette between two libraries.
        const scsi::VirtualState state = library.machine.state();
        for (const scsi::VirtualParcel& parcel : state.parcels)
            paths.try_emplace(parcel.cassette.medium.image, library.folder + "/tapes/" + parcel.cassette.medium.image);
        for (const auto& [address, cassette] : state.cassettes)
            paths[cassette.medium.image] = library.folder + "/tapes/" + cassette.medium.image;
    }
    paths.erase(QString());
    return paths;
}

Findings Oracle::checkFilesOnTape(const Promises& promises) const
{
    std::map<QString, std::set<QString>> holders;
    for (const auto& [image, path] : images()) {
        TapeReader tape(path);
        for (int number = 1; number < tape.fileCount(); ++number) {
            if (TapeReader::holdsHeatReplicas(tape.opening(number)))
                continue;
            for (const auto& [name, content] : TapeReader::members(tape.file(number))) {
                if (promises.contents.contains(name) && promises.contents.at(name) == content)
                    holders[name].insert(image);
            }
        }
    }

    Findings findings;
    for (const QString& name : promises.archived) {
        if (holders[name].empty())
            findings.push_back({Check::FileLost, name + " was archived, and is on no tape"});
    }
    for (const QString& name : promises.replicated) {
        if (holders[name].size() < 2)
            findings.push_back({Check::FileLost, name + " was replicated, and is not on two tapes"});
    }
    return findings;
}

Findings Oracle::checkNothingOverwritten(const Promises& promises) const
{
    Findings findings;
    std::map<QString, QString> paths = images();
    for (const auto& [image, seen] : seen_) {
        TapeReader tape(paths[image]);
        for (const auto& [number, hash] : seen.lasting) {
            if (number >= tape.fileCount() || qHash(tape.file(number)) != hash)
                findings.push_back({Check::Overwritten, QString("tape file %1 of %2").arg(number).arg(image.left(6))});
        }
    }
    for (const auto& [name, content] : promises.contents) {
        if (readWhole(site_.path(name)) != content)
            findings.push_back({Check::Overwritten, name + " on the disk"});
    }
    return findings;
}

Findings Oracle::checkRecalls(const Promises& promises) const
{
    Findings findings;
    for (const auto& [folder, name] : promises.recalled) {
        if (readWhole(folder + u'/' + name) != promises.contents.at(name))
            findings.push_back({Check::WrongRecall, QString("%1 in %2 is missing or differs").arg(name, folder)});
    }
    return findings;
}

Findings Oracle::checkNoMoveResent() const
{
    Findings findings;
    for (const Library& library : site_.libraries) {
        bool isRead = true;
        for (const auto& [unit, command] : library.machine.received()) {
            if (command.opcode() == scsi::Opcode::ReadElementStatus)
                isRead = true;
            else if (command.opcode() == scsi::Opcode::MoveMedium && !std::exchange(isRead, false))
                findings.push_back({Check::MoveResent, library.name + " got two moves, and was not read between them"});
        }
    }
    return findings;
}

Count Oracle::recycling() const
{
    Count count;
    std::map<QString, QString> paths = images();
    for (const auto& [image, seen] : seen_) {
        TapeReader tape(paths[image]);
        for (const auto& [number, opening] : seen.replicas) {
            ++count.tried;
            count.hit += number >= tape.fileCount() || tape.opening(number) != opening ? 1 : 0;
        }
    }
    return count;
}

} // namespace tapeyard::campaign
