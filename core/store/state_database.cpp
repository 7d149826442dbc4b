#include "store/state_database.h"

#include <array>

namespace tapeyard {

namespace {

constexpr int applicationId = 0x54594152; // "TYAR"

constexpr const char* toVersion1 = R"(
CREATE TABLE archivers (name TEXT PRIMARY KEY, slots INTEGER NOT NULL, drives INTEGER NOT NULL, ports INTEGER NOT NULL);
CREATE TABLE cassettes (
    id INTEGER PRIMARY KEY, barcode TEXT NOT NULL, place TEXT NOT NULL, home TEXT NOT NULL,
    heat_per_day REAL NOT NULL, heat_at_us INTEGER NOT NULL,
    pinned INTEGER NOT NULL, cleaning INTEGER NOT NULL, loaded_by_us INTEGER NOT NULL, cleanings INTEGER NOT NULL);
CREATE TABLE moves (
    id INTEGER PRIMARY KEY, cassette INTEGER NOT NULL, from_place TEXT NOT NULL, to_place TEXT NOT NULL,
    reason TEXT NOT NULL, reason_amount REAL NOT NULL, reason_cassette INTEGER NOT NULL,
    ordered_us INTEGER NOT NULL, ended_us INTEGER NOT NULL, state TEXT NOT NULL, outcome TEXT NOT NULL);
CREATE INDEX open_moves ON moves (id) WHERE state = 'open';
CREATE TABLE steps (
    id INTEGER PRIMARY KEY, move INTEGER NOT NULL REFERENCES moves, kind TEXT NOT NULL, at_us INTEGER NOT NULL,
    from_place TEXT NOT NULL, to_place TEXT NOT NULL, from_address INTEGER NOT NULL, to_address INTEGER NOT NULL,
    ended INTEGER NOT NULL);
CREATE INDEX steps_of_move ON steps (move);
CREATE TABLE holds (subject TEXT PRIMARY KEY, why TEXT NOT NULL);
CREATE TABLE audit (
    id INTEGER PRIMARY KEY, at_us INTEGER NOT NULL, who TEXT NOT NULL, what TEXT NOT NULL, why TEXT NOT NULL,
    refusal TEXT NOT NULL);
)";

// Names are blobs, as they need not be UTF-8. A file is not `sealed` if a rebuild could not read its checksum.
constexpr const char* toVersion2 = R"(
CREATE TABLE volumes (
    id INTEGER PRIMARY KEY, label_id TEXT NOT NULL UNIQUE, barcode TEXT NOT NULL, labelled_us INTEGER NOT NULL,
    is_full INTEGER NOT NULL, retired INTEGER NOT NULL);
CREATE TABLE archives (
    id INTEGER PRIMARY KEY, volume INTEGER NOT NULL REFERENCES volumes, sequence INTEGER NOT NULL, token TEXT NOT NULL,
    start_block INTEGER NOT NULL, end_block INTEGER NOT NULL, kind TEXT NOT NULL, UNIQUE (volume, sequence));
CREATE TABLE names (id INTEGER PRIMARY KEY, name BLOB NOT NULL UNIQUE);
CREATE VIRTUAL TABLE name_search USING fts5 (name, content = '', columnsize = 0, tokenize = 'trigram');
CREATE TABLE files (
    id INTEGER PRIMARY KEY, name INTEGER NOT NULL REFERENCES names, version INTEGER NOT NULL,
    archived_us INTEGER NOT NULL, size INTEGER NOT NULL, sha256 BLOB NOT NULL, modified_us INTEGER NOT NULL,
    mode INTEGER NOT NULL, category TEXT NOT NULL, time_us INTEGER, sealed INTEGER NOT NULL);
CREATE INDEX files_of_name ON files (name, archived_us, version);
CREATE TABLE copies (
    id INTEGER PRIMARY KEY AUTOINCREMENT, file INTEGER NOT NULL REFERENCES files,
    archive INTEGER NOT NULL REFERENCES archives, byte_offset INTEGER NOT NULL, state TEXT NOT NULL,
    dropped INTEGER NOT NULL, UNIQUE (archive, byte_offset));
CREATE INDEX copies_of_file ON copies (file);
CREATE VIEW described_files AS
    SELECT files.id AS file, names.name, version, archived_us, size, sha256, modified_us, mode, category, time_us,
           names.id AS name_id
    FROM names JOIN files ON files.name = names.id;
CREATE VIEW newest_files AS
    SELECT files.id AS file, names.name, version, archived_us, size, sha256, modified_us, mode, category, time_us,
           names.id AS name_id
    FROM names CROSS JOIN files ON files.id = (SELECT id FROM files WHERE name = names.id
                                               ORDER BY archived_us DESC, version DESC, id DESC LIMIT 1);
CREATE VIEW described_copies AS
    SELECT described_files.*, copies.id AS copy, label_id, barcode, kind, sequence, start_block, byte_offset, state,
           retired
    FROM copies JOIN described_files USING (file) JOIN archives ON archives.id = archive
         JOIN volumes ON volumes.id = volume
    WHERE NOT dropped;
CREATE TABLE jobs (
    id INTEGER PRIMARY KEY AUTOINCREMENT, kind TEXT NOT NULL, who TEXT NOT NULL, at_us INTEGER NOT NULL,
    options TEXT NOT NULL);
CREATE TABLE job_items (
    id INTEGER PRIMARY KEY, job INTEGER NOT NULL REFERENCES jobs, subject BLOB NOT NULL, path BLOB NOT NULL,
    file INTEGER, size INTEGER NOT NULL, state TEXT NOT NULL, error TEXT NOT NULL);
CREATE INDEX items_of_job ON job_items (job, state);
CREATE TABLE requests (
    id INTEGER PRIMARY KEY, at_us INTEGER NOT NULL, file BLOB NOT NULL, size INTEGER NOT NULL, cassette TEXT NOT NULL,
    byte_offset INTEGER NOT NULL, op TEXT NOT NULL, user TEXT NOT NULL);
CREATE INDEX requests_by_time ON requests (at_us);
)";

// A row of a `past_` table holds from its time until the next one about the same thing.
constexpr const char* toVersion3 = R"(
ALTER TABLE cassettes ADD COLUMN used_us INTEGER;
CREATE INDEX moves_by_end ON moves (ended_us);
CREATE INDEX audit_by_time ON audit (at_us);
CREATE INDEX bad_copies ON copies (archive) WHERE state = 'bad';

CREATE TABLE alarms (
    id INTEGER PRIMARY KEY, at_us INTEGER NOT NULL, event TEXT NOT NULL, key TEXT NOT NULL, subject TEXT NOT NULL,
    text TEXT NOT NULL, who TEXT NOT NULL, why TEXT NOT NULL, until_us INTEGER NOT NULL);
CREATE INDEX alarms_by_time ON alarms (at_us);
CREATE INDEX alarms_by_key ON alarms (key, event);

CREATE TABLE past_cassettes (
    cassette INTEGER NOT NULL, at_us INTEGER NOT NULL, place TEXT NOT NULL, home TEXT NOT NULL,
    heat_per_day REAL NOT NULL, pinned INTEGER NOT NULL, used_us INTEGER, PRIMARY KEY (cassette, at_us)) WITHOUT ROWID;
INSERT INTO past_cassettes SELECT id, heat_at_us, place, home, heat_per_day, pinned, NULL FROM cassettes;
CREATE TABLE past_machines (
    machine TEXT NOT NULL, at_us INTEGER NOT NULL, state TEXT NOT NULL, PRIMARY KEY (machine, at_us)) WITHOUT ROWID;
CREATE TABLE watches (from_us INTEGER PRIMARY KEY, until_us INTEGER NOT NULL);

CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL, value_in_file TEXT NOT NULL);
)";

// The `wrap` tables repeat the manifests on tape. A wrap's pieces are files of the catalogue, found by their names.
constexpr const char* toVersion4 = R"(
CREATE INDEX files_by_category ON files (category, coalesce(time_us, modified_us)) WHERE category != '';
CREATE TABLE wraps (
    id INTEGER PRIMARY KEY, dataset TEXT NOT NULL, token TEXT NOT NULL UNIQUE, written_us INTEGER NOT NULL,
    wrap_size INTEGER NOT NULL, start INTEGER NOT NULL, drift INTEGER NOT NULL);
CREATE INDEX wraps_of_dataset ON wraps (dataset, written_us);
CREATE TABLE wrap_pieces (
    wrap INTEGER NOT NULL REFERENCES wraps, piece INTEGER NOT NULL, column_name TEXT NOT NULL, size INTEGER NOT NULL,
    PRIMARY KEY (wrap, piece)) WITHOUT ROWID;
CREATE TABLE wrap_files (
    id INTEGER PRIMARY KEY, wrap INTEGER NOT NULL REFERENCES wraps, name BLOB NOT NULL, size INTEGER NOT NULL,
    sha256 BLOB NOT NULL, modified_us INTEGER NOT NULL, mode INTEGER NOT NULL, parts BLOB NOT NULL, tail BLOB NOT NULL);
CREATE INDEX files_of_wrap ON wrap_files (wrap);
CREATE TABLE column_reads (
    dataset TEXT NOT NULL, columns TEXT NOT NULL, count INTEGER NOT NULL, PRIMARY KEY (dataset, columns));
)";

constexpr const char* toVersion5 = R"(
CREATE TABLE responses (
    id INTEGER PRIMARY KEY, arrived_us INTEGER NOT NULL, ended_us INTEGER NOT NULL, file TEXT NOT NULL,
    size INTEGER NOT NULL, cassette INTEGER NOT NULL, drive TEXT NOT NULL);
CREATE TABLE accesses (minute_us INTEGER PRIMARY KEY, count INTEGER NOT NULL);
CREATE TABLE queues (cassette INTEGER PRIMARY KEY, waiting INTEGER NOT NULL);
)";

constexpr std::array<const char*, StateDatabase::schemaVersion> migrations{toVersion1, toVersion2, toVersion3,
                                                                           toVersion4, toVersion5};

} // namespace

StateDatabase::StateDatabase(const QString& path, Damage damage) : Database(path)
{
    std::int64_t version = 0;
    transaction([&] { version = inspect(path, damage); }, false);
    // A step must be on the disk before its command is sent, even if the power then fails.
    script("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
    if (version == schemaVersion)
        return;
    transaction([&] {
        // Another program may have got there first.
        for (version = inspect(path, damage); version < schemaVersion; ++version)
            script(migrations.at(version));
        script(QString("PRAGMA application_id = %1; PRAGMA user_version = %2")
                   .arg(applicationId)
                   .arg(schemaVersion)
                   .toUtf8());
    });
}

std::int64_t StateDatabase::inspect(const QString& path, Damage damage)
{
    if (number("SELECT count(*) FROM sqlite_schema") == 0)
        return 0;
    const std::int64_t version = number("PRAGMA user_version");
    if (number("PRAGMA application_id") != applicationId || version < 1)
        fail(tr("this database is not Tapeyard's"));
    if (version > schemaVersion) {
        throw NewerStore(tr("%1 is in format %2, and this Tapeyard reads up to format %3; upgrade Tapeyard")
                             .arg(path, QString::number(version), QString::number(schemaVersion)));
    }
    if (damage == Damage::Disregarded)
        return version;
    // Only what moves depend on. Checking a large catalogue would hold up every command for seconds.
    for (const char* table : {"archivers", "cassettes", "moves", "steps", "holds", "audit"}) {
        run(QString("PRAGMA quick_check(%1)").arg(table).toUtf8(), {}, [&](Row row) {
            if (row.text() != "ok")
                fail(tr("the database is damaged; restore it, or move it aside to start afresh"));
        });
    }
    return version;
}

} // namespace tapeyard
