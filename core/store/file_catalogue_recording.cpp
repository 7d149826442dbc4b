#include "store/file_catalogue.h"

namespace tapeyard {

namespace {

QByteArray blobOf(const tape::Digest& digest)
{
    return QByteArrayView(digest.bytes).toByteArray();
}

} // namespace

const QStringList FileCatalogue::conditionWords{"good", "bad", "unverified"};

void FileCatalogue::assignVersion(tape::FileInfo& file, Time now)
{
    file.version = 1;
    file.archived = now;
    database_.run("SELECT max(version), max(archived_us) FROM described_files WHERE name = ?", {file.name},
                  [&](Database::Row row) {
                      if (const auto highest = row.integerOrNull()) {
                          file.version = int(*highest + 1);
                          file.archived = std::max(now, row.time() + 1us);
                      }
                  });
}

bool FileCatalogue::isSealed(stored::FileKey file)
{
    return database_.number("SELECT sealed FROM files WHERE id = ?", {file.value}) != 0;
}

qlonglong FileCatalogue::nameRow(const tape::Name& name, NewNames& added)
{
    if (const qlonglong known = database_.number("SELECT id FROM names WHERE name = ?", {name}))
        return known;
    database_.run("INSERT INTO names VALUES (NULL, ?)", {name});
    return added.emplace_back(database_.lastRowId(), name).first;
}

std::pair<stored::FileKey, tape::Condition> FileCatalogue::fileOf(const tape::Member& member, qlonglong name)
{
    using tape::Condition;
    const tape::FileInfo& file = member.file;
    const QByteArray digest = blobOf(file.sha256);
    const bool sealed = member.condition != Condition::Unverified && file.sha256 != tape::Digest{};
    stored::FileKey key;
    bool wasSealed = false;
    bool same = false;
    // A checksum that damage has left in doubt does not make another version.
    database_.run("SELECT id, sealed, sha256 = ?4 FROM files WHERE name = ?1 AND archived_us = ?2 AND version = ?3 "
                  "AND (sha256 = ?4 OR NOT sealed OR NOT ?5) ORDER BY sha256 != ?4 LIMIT 1",
                  {name, sqlValue(file.archived), file.version, digest, sealed}, [&](Database::Row row) {
                      key = {row.integer()};
                      wasSealed = row.integer() != 0;
                      same = row.integer() != 0;
                  });
    if (wasSealed && member.condition == Condition::Unverified)
        return {key, same ? Condition::Good : Condition::Bad};
    if (!key || (!wasSealed && file.sha256 != tape::Digest{})) {
        database_.run("REPLACE INTO files VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                      {key ? key.value : QVariant(), name, file.version, sqlValue(file.archived), sqlValue(file.size),
                       digest, sqlValue(file.modified), file.mode, file.category,
                       file.time ? sqlValue(*file.time) : QVariant(), sealed});
        key = {database_.lastRowId()};
    }
    return {key, member.condition};
}

std::vector<stored::FileKey> FileCatalogue::insert(const tape::Archive& archive)
{
    const tape::Mark& mark = archive.mark;
    const qlonglong volume = volumeRow(mark.volume);
    qlonglong row =
        database_.number("SELECT id FROM archives WHERE volume = ? AND sequence = ?", {volume, mark.sequence});
    if (row == 0) {
        database_.run("INSERT INTO archives VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                      {volume, mark.sequence, mark.id.text, qlonglong{mark.start.value}, qlonglong{mark.end.value},
                       tape::wordOf(archive.kind)});
        row = database_.lastRowId();
    }
    // A scan that damage cut short has seen only part of the archive.
    database_.run("UPDATE archives SET end_block = max(end_block, ?) WHERE id = ?", {qlonglong{mark.end.value}, row});
    if (archive.earlyWarning)
        setFull(mark.volume, true);

    database_.run("UPDATE copies SET state = 'bad' WHERE archive = ?", {row});
    NewNames added;
    std::vector<stored::FileKey> keys;
    for (const tape::Member& member : archive.members) {
        const auto [key, condition] = fileOf(member, nameRow(member.file.name, added));
        database_.run("INSERT INTO copies VALUES (NULL, ?, ?, ?, ?, 0) ON CONFLICT DO UPDATE SET state = "
                      "iif(file = excluded.file, excluded.state, 'bad')",
                      {key.value, row, sqlValue(member.position.offset), wordOf(condition, conditionWords)});
        keys.push_back(key);
    }
    // Together, as the index is written out whenever another statement comes between.
    for (const auto& [id, name] : added)
        database_.run("INSERT INTO name_search (rowid, name) VALUES (?, ?)", {id, QString::fromUtf8(name)});
    return keys;
}

std::vector<stored::FileKey> FileCatalogue::record(const tape::Archive& archive)
{
    std::vector<stored::FileKey> keys;
    database_.transaction([&] {
        const tape::Mark& mark = archive.mark;
        const std::optional<stored::Volume> known = volume(mark.volume);
        if (known && (known->last.sequence + 1 != mark.sequence || known->last.end != mark.start))
            database_.fail(
                tr("archive %1 of cassette %2 does not follow archive %3, the last in the catalogue")
                    .arg(QString::number(mark.sequence), known->label.barcode, QString::number(known->last.sequence)));
        // A copy that we made has its checksum from this catalogue, and so cannot confirm it.
        tape::Archive written = archive;
        for (tape::Member& member : written.members) {
            const tape::FileInfo& file = member.file;
            if (archive.kind != tape::CopyKind::Original &&
                database_.number("SELECT count(*) FROM files JOIN names ON names.id = files.name WHERE names.name = ? "
                                 "AND archived_us = ? AND version = ? AND NOT sealed",
                                 {file.name, sqlValue(file.archived), file.version}) > 0)
                member.condition = tape::Condition::Unverified;
        }
        keys = insert(written);
    });
    return keys;
}

void FileCatalogue::adopt(const tape::Archive& archive, const QString& barcode)
{
    database_.transaction([&] {
        const tape::Mark& mark = archive.mark;
        if (!volume(mark.volume))
            addVolume({mark.volume, barcode});
        const qlonglong row = volumeRow(mark.volume);
        // A write ends the recorded data, so an archive that was overwritten took all behind it along.
        if (database_.number("SELECT token != ? FROM archives WHERE volume = ? AND sequence = ?",
                             {mark.id.text, row, mark.sequence}) != 0)
            forgetFrom(row, mark.sequence);
        insert(archive);
    });
}

void FileCatalogue::doubtVolume(const tape::VolumeId& id)
{
    database_.run("UPDATE copies SET state = 'unverified' WHERE state = 'good' AND archive IN (SELECT archives.id "
                  "FROM archives JOIN volumes ON volumes.id = volume WHERE label_id = ?)",
                  {id.text});
}

void FileCatalogue::finishScan(const tape::ScanReport& report, const tape::VolumeId& expected)
{
    using End = tape::ScanReport::End;
    const bool named = !report.last.volume.text.isEmpty();
    if (!named && !volume(expected))
        return;
    const tape::VolumeId& id = named ? report.last.volume : expected;
    database_.transaction([&] {
        if (id != expected)
            doubtVolume(expected);
        if (report.label)
            addVolume(*report.label);
        const qlonglong row = volumeRow(id);
        const auto doubt = [&](int first, int last, tape::Condition condition) {
            database_.run("UPDATE copies SET state = ? WHERE state != 'bad' AND archive IN "
                          "(SELECT id FROM archives WHERE volume = ? AND sequence BETWEEN ? AND ?)",
                          {wordOf(condition, conditionWords), row, first, last});
        };
        for (const int sequence : report.lostFiles)
            doubt(sequence, sequence, tape::Condition::Bad);
        const int beyond = report.last.sequence + 1;
        doubt(beyond, std::numeric_limits<int>::max(),
              report.end == End::Cut ? tape::Condition::Unverified : tape::Condition::Bad);
        if (report.end == End::Cut || report.end == End::Unproven)
            return setFull(id, true);
        // The tape may be sound and the drive at fault, so where lasting copies should lie, nothing more is written.
        if (database_.number("SELECT count(*) FROM archives WHERE volume = ? AND sequence >= ? AND kind != 'replica'",
                             {row, beyond}) > 0)
            setRetired(id, true);
        else if (volume(id).value().last.sequence >= beyond)
            forgetFrom(row, beyond);
    });
}

void FileCatalogue::setCondition(stored::CopyKey copy, tape::Condition condition)
{
    // Matching a checksum that was taken from this very copy proves nothing.
    database_.run("UPDATE copies SET state = iif(?1 = 'good' AND NOT (SELECT sealed FROM files WHERE files.id = file), "
                  "'unverified', ?1) WHERE id = ?2",
                  {wordOf(condition, conditionWords), copy.value});
}

void FileCatalogue::dropCopy(stored::CopyKey copy)
{
    database_.transaction([&] {
        const std::vector<stored::Copy> found = copies("SELECT * FROM described_copies WHERE copy = ?", {copy.value});
        if (found.empty())
            return;
        if (database_.number("SELECT count(*) FROM described_copies WHERE file = ? AND copy != ? AND kind != 'replica' "
                             "AND state = 'good' AND NOT retired",
                             {found.front().file.value, copy.value}) == 0)
            database_.fail(tr("the copy of %1 on cassette %2 was not dropped: no other good one would last")
                               .arg(tape::readable(found.front().member.file.name), found.front().barcode));
        // The row stays, so that a scan does not bring the copy back.
        database_.run("UPDATE copies SET dropped = 1 WHERE id = ?", {copy.value});
    });
}

} // namespace tapeyard
