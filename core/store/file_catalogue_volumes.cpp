#include "store/file_catalogue.h"

namespace tapeyard {

qlonglong FileCatalogue::volumeRow(const tape::VolumeId& id)
{
    const qlonglong row = database_.number("SELECT id FROM volumes WHERE label_id = ?", {id.text});
    if (row == 0)
        database_.fail(tr("the catalogue has no volume %1").arg(id.text));
    return row;
}

tape::CopyKind FileCatalogue::kindOf(const QString& word) const
{
    const std::optional<tape::CopyKind> kind = tape::copyKindNamed(word);
    if (!kind)
        database_.fail(Database::tr("the database is damaged: it holds the unknown word %1").arg(word));
    return *kind;
}

void FileCatalogue::addVolume(const tape::Label& label)
{
    database_.run("INSERT INTO volumes VALUES (NULL, ?, ?, ?, 0, 0) ON CONFLICT DO UPDATE SET barcode = "
                  "excluded.barcode, labelled_us = excluded.labelled_us",
                  {label.volume.text, label.barcode, sqlValue(label.labelled)});
}

void FileCatalogue::forgetFrom(qlonglong volume, int sequence)
{
    database_.run("DELETE FROM copies WHERE archive IN (SELECT id FROM archives WHERE volume = ? AND sequence >= ?)",
                  {volume, sequence});
    database_.run("DELETE FROM archives WHERE volume = ? AND sequence >= ?", {volume, sequence});
    database_.run("UPDATE volumes SET is_full = 0 WHERE id = ?", {volume});
}

void FileCatalogue::forgetVolume(const tape::VolumeId& id)
{
    database_.transaction([&] {
        const qlonglong row = volumeRow(id);
        forgetFrom(row, 0);
        database_.run("DELETE FROM volumes WHERE id = ?", {row});
    });
}

void FileCatalogue::setFull(const tape::VolumeId& id, bool full)
{
    database_.run("UPDATE volumes SET is_full = ? WHERE id = ?", {full, volumeRow(id)});
}

void FileCatalogue::setRetired(const tape::VolumeId& id, bool retired)
{
    database_.run("UPDATE volumes SET retired = ? WHERE id = ?", {retired, volumeRow(id)});
}

std::vector<stored::Volume> FileCatalogue::volumes()
{
    return volumesBetween(0, std::numeric_limits<qlonglong>::max());
}

std::optional<stored::Volume> FileCatalogue::volume(const tape::VolumeId& id)
{
    const qlonglong row = database_.number("SELECT id FROM volumes WHERE label_id = ?", {id.text});
    const std::vector<stored::Volume> found = volumesBetween(row, row);
    return found.empty() ? std::nullopt : std::optional(found.front());
}

std::vector<stored::Volume> FileCatalogue::volumesBetween(qlonglong firstRow, qlonglong lastRow)
{
    std::vector<stored::Volume> found;
    database_.run(
        "SELECT label_id, barcode, labelled_us, kind IS 'replica', is_full, retired, sequence, token, start_block, "
        "end_block "
        "FROM volumes LEFT JOIN archives ON archives.id = "
        "(SELECT id FROM archives WHERE volume = volumes.id ORDER BY sequence DESC LIMIT 1) "
        "WHERE volumes.id BETWEEN ? AND ? ORDER BY volumes.id",
        {firstRow, lastRow}, [&](Database::Row row) {
            const tape::Label label{{row.text()}, row.text(), row.time()};
            stored::Volume one{label, {label.volume}, row.integer() != 0, row.integer() != 0, row.integer() != 0};
            if (const auto sequence = row.integerOrNull())
                one.last = {label.volume, int(*sequence), {row.text()}, {row.integer()}, {row.integer()}};
            found.push_back(one);
        });
    return found;
}

std::vector<tape::Archive> FileCatalogue::archives(const tape::VolumeId& id)
{
    std::vector<tape::Archive> found;
    database_.run(
        "SELECT sequence, token, start_block, end_block, kind FROM archives WHERE volume = ? ORDER BY sequence",
        {volumeRow(id)}, [&](Database::Row row) {
            found.push_back(
                {{id, int(row.integer()), {row.text()}, {row.integer()}, {row.integer()}}, kindOf(row.text())});
        });
    return found;
}

std::int64_t FileCatalogue::copyCount(const tape::VolumeId& id)
{
    return database_.number(
        "SELECT count(*) FROM archives JOIN copies ON archive = archives.id WHERE volume = ? AND NOT dropped",
        {volumeRow(id)});
}

QString FileCatalogue::categoryOf(const tape::VolumeId& id)
{
    if (database_.number("SELECT EXISTS (SELECT * FROM archives WHERE volume = ? AND kind = 'original')",
                         {volumeRow(id)}) != 0)
        return {};
    std::optional<QString> only;
    database_.runWhile("SELECT DISTINCT category FROM described_copies WHERE label_id = ? AND kind = 'lasting'",
                       {id.text}, [&](Database::Row row) {
                           only = only ? QString() : row.text();
                           return !only->isEmpty();
                       });
    return only.value_or(QString());
}

std::vector<stored::Damage> FileCatalogue::damage()
{
    std::vector<stored::Damage> found;
    database_.run(
        "SELECT barcode, min(retired), count(*), sum(NOT EXISTS (SELECT 1 FROM copies AS other "
        "WHERE other.file = copies.file AND other.state != 'bad' AND NOT other.dropped) AND NOT EXISTS (SELECT 1 "
        "FROM files AS later WHERE later.name = files.name AND later.archived_us > files.archived_us)) "
        "FROM copies INDEXED BY bad_copies JOIN files ON files.id = file JOIN archives ON archives.id = archive "
        "JOIN volumes ON volumes.id = volume WHERE state = 'bad' AND NOT dropped AND kind != 'replica' "
        "GROUP BY barcode",
        {}, [&](Database::Row row) {
            found.push_back({row.text(), row.integer() != 0, int(row.integer()), int(row.integer())});
        });
    return found;
}

std::optional<int> FileCatalogue::earliestRecyclable(const tape::VolumeId& id)
{
    std::optional<int> earliest;
    const auto holdsLastCopy = [&](int sequence) {
        return database_.number(
                   "SELECT EXISTS (SELECT * FROM described_copies AS replica WHERE label_id = ? AND sequence = ? "
                   "AND NOT EXISTS (SELECT * FROM described_copies WHERE file = replica.file "
                   "AND kind != 'replica' AND state = 'good' AND NOT retired))",
                   {id.text, sequence}) != 0;
    };
    const auto look = [&] {
        const std::vector<tape::Archive> all = archives(id);
        for (std::ptrdiff_t index = std::ssize(all) - 1; index > 0; --index) {
            const tape::Archive& archive = all[index];
            // The one before stays, and must be in the zone too. A gap is a tape file of which nothing is known.
            const tape::Archive& before = all[index - 1];
            if (archive.kind != tape::CopyKind::Replica || before.kind != tape::CopyKind::Replica ||
                before.mark.sequence + 1 != archive.mark.sequence || holdsLastCopy(archive.mark.sequence))
                return;
            earliest = archive.mark.sequence;
        }
    };
    database_.transaction(look, false);
    return earliest;
}

stored::Recycling FileCatalogue::beginRecycling(const tape::VolumeId& id, int sequence)
{
    stored::Recycling recycling;
    database_.transaction([&] {
        const std::optional<int> earliest = earliestRecyclable(id);
        const stored::Volume before = volume(id).value();
        if (!earliest || sequence < *earliest || sequence > before.last.sequence || before.retired)
            database_.fail(
                tr("cassette %1 cannot be recycled from archive %2: only spare heat replicas may be overwritten")
                    .arg(before.label.barcode, QString::number(sequence)));
        forgetFrom(volumeRow(id), sequence);
        recycling = {volume(id).value().last, before.last};
    });
    return recycling;
}

} // namespace tapeyard
