#include "store/store.h"

#include <QStringList>

#include <algorithm>

namespace tapeyard {

namespace {

// Enums are stored as these words, in the enums' order, so that the file can be read without Tapeyard.
const QStringList reasonWords{"requested",   "making-room",      "served",     "drive-unusable",
                              "drives-busy", "no-working-drive", "hotter",     "colder",
                              "fuller",      "stranded",         "operator",   "elsewhere",
                              "unwanted",    "draining",         "way-broken", "parked"};
const QStringList stateWords{"open", "done", "failed", "seen"};
const QStringList stepWords{"robot", "wagon"};

} // namespace

stored::Memory Store::load()
{
    stored::Memory memory;
    const auto read = [&] {
        database_.run("SELECT name, slots, drives, ports FROM archivers", {}, [&](Database::Row row) {
            const auto count = [&] { return static_cast<int>(std::clamp<std::int64_t>(row.integer(), 0, 0xFFFF)); };
            memory.archivers.push_back({row.text().toStdString(), count(), count(), count()});
        });
        database_.run("SELECT * FROM cassettes ORDER BY id", {}, [&](Database::Row row) {
            if (row.integer() != memory.cassettes.size())
                database_.fail(tr("the database is damaged: a cassette is missing from it"));
            memory.cassettes.add({row.text(),
                                  row.text(),
                                  row.text(),
                                  {row.real()},
                                  row.time(),
                                  row.integer() != 0,
                                  row.integer() != 0,
                                  row.integer() != 0,
                                  static_cast<int>(row.integer()),
                                  row.timeOrNever()});
        });
        memory.openMoves = loadMoves("SELECT * FROM moves WHERE state = 'open' ORDER BY id");
        memory.recentMoves = loadMoves("SELECT * FROM (SELECT * FROM moves WHERE state IN ('done', 'seen') "
                                       "ORDER BY id DESC LIMIT 5000) ORDER BY ended_us, id");
        for (stored::Move& move : memory.openMoves)
            move.lastStep = loadLastStep(move.id);
        database_.run("SELECT subject, why FROM holds", {}, [&](Database::Row row) {
            const QString subject = row.text();
            memory.holds[subject] = row.text();
        });
        memory.alarms = past().alarmsUpTo(Time::max());
        database_.run("SELECT * FROM settings", {}, [&](Database::Row row) {
            memory.settings.push_back({row.text(), row.text(), row.text()});
        });
        memory.traffic = traffic().load();
        versionLoaded_ = database_.number("PRAGMA data_version");
    };
    database_.transaction(read, false);

    for (const auto* moves : {&memory.openMoves, &memory.recentMoves}) {
        for (const stored::Move& move : *moves) {
            const bool otherIsKnown =
                move.reason.kind != Reason::Kind::MakingRoom || memory.cassettes.contains(move.reason.other);
            if (!memory.cassettes.contains(move.cassette) || !otherIsKnown)
                database_.fail(tr("the database is damaged: a cassette is missing from it"));
        }
    }
    return memory;
}

stored::Move Store::moveOf(Database::Row& row) const
{
    return {stored::JournalId(row.integer()),
            CassetteId(row.integer()),
            row.text(),
            row.text(),
            Reason{.kind = valueOf<Reason::Kind>(row.text(), reasonWords, database_),
                   .amount = static_cast<float>(row.real()),
                   .other = CassetteId(row.integer())},
            row.time(),
            row.time(),
            valueOf<stored::Move::State>(row.text(), stateWords, database_),
            row.text()};
}

std::vector<stored::Move> Store::loadMoves(const char* sql)
{
    std::vector<stored::Move> moves;
    database_.run(sql, {}, [&](Database::Row row) { moves.push_back(moveOf(row)); });
    return moves;
}

void Store::readLog(const std::function<bool(const LogLine&)>& take)
{
    // Each part is in the order of its index, so the first lines come without the rest being read.
    constexpr const char* sql = R"(
        SELECT ended_us AS at, 0, * FROM moves WHERE state != 'open'
        UNION ALL SELECT at_us, 1, who, what, why, refusal, 0, 0, 0, 0, 0, 0, 0 FROM audit
        UNION ALL SELECT at_us, 2, event, key, subject, text, who, why, until_us, 0, 0, 0, 0 FROM alarms
        ORDER BY at DESC)";
    database_.runWhile(sql, {}, [&](Database::Row row) {
        const Time at = row.time();
        const std::int64_t table = row.integer();
        if (table == 0)
            return take(moveOf(row));
        if (table == 1)
            return take(stored::AuditEntry{at, row.text(), row.text(), row.text(), row.text()});
        return take(
            stored::AlarmEvent{at, row.text(), row.text(), row.text(), row.text(), row.text(), row.text(), row.time()});
    });
}

void Store::save(const std::vector<stored::Setting>& settings)
{
    database_.run("DELETE FROM settings");
    for (const stored::Setting& setting : settings)
        database_.run("INSERT INTO settings VALUES (?, ?, ?)", {setting.key, setting.value, setting.valueInFile});
}

std::optional<stored::Step> Store::loadLastStep(stored::JournalId move)
{
    std::optional<stored::Step> step;
    database_.run("SELECT kind, at_us, from_place, to_place, from_address, to_address, ended FROM steps "
                  "WHERE move = ? ORDER BY id DESC LIMIT 1",
                  {move.index()}, [&](Database::Row row) {
                      step = {valueOf<stored::Step::Kind>(row.text(), stepWords, database_),
                              row.time(),
                              row.text(),
                              row.text(),
                              static_cast<int>(row.integer()),
                              static_cast<int>(row.integer()),
                              row.integer() != 0};
                  });
    return step;
}

std::vector<stored::AuditEntry> Store::auditTrail(int most)
{
    std::vector<stored::AuditEntry> entries;
    database_.run("SELECT at_us, who, what, why, refusal FROM audit ORDER BY id DESC LIMIT ?", {most},
                  [&](Database::Row row) {
                      entries.push_back({row.time(), row.text(), row.text(), row.text(), row.text()});
                  });
    std::ranges::reverse(entries);
    return entries;
}

bool Store::changedElsewhere()
{
    return database_.number("PRAGMA data_version") != versionLoaded_;
}

void Store::save(const ArchiverSpec& archiver)
{
    database_.run("REPLACE INTO archivers VALUES (?, ?, ?, ?)",
                  {QString::fromStdString(archiver.name), archiver.storage, archiver.drives, archiver.ports});
}

void Store::save(CassetteId id, const stored::Cassette& cassette)
{
    database_.run("REPLACE INTO cassettes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                  {id.index(), cassette.barcode, cassette.place, cassette.home, cassette.heat.perDay,
                   sqlValue(cassette.heatAt), cassette.pinned, cassette.cleaning, cassette.loadedByUs,
                   cassette.cleanings, sqlValueOrNever(cassette.lastUse)});
    past().add(id, cassette);
}

void Store::save(const stored::Holds& holds)
{
    database_.run("DELETE FROM holds");
    for (const auto& [subject, why] : holds)
        database_.run("INSERT INTO holds VALUES (?, ?)", {subject, why});
}

stored::JournalId Store::add(const stored::Move& move)
{
    const Reason& reason = move.reason;
    database_.run("INSERT INTO moves VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                  {move.cassette.index(), move.from, move.to, wordOf(reason.kind, reasonWords), double{reason.amount},
                   reason.other ? qlonglong{reason.other.index()} : -1, sqlValue(move.ordered), sqlValue(move.ended),
                   wordOf(move.state, stateWords), move.outcome});
    return stored::JournalId(database_.lastRowId());
}

void Store::close(const stored::Move& move)
{
    database_.run("UPDATE moves SET to_place = ?, ended_us = ?, state = ?, outcome = ? WHERE id = ?",
                  {move.to, sqlValue(move.ended), wordOf(move.state, stateWords), move.outcome, move.id.index()});
    endStep(move.id);
}

void Store::beginStep(stored::JournalId move, const stored::Step& step)
{
    endStep(move);
    database_.run("INSERT INTO steps VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, 0)",
                  {move.index(), wordOf(step.kind, stepWords), sqlValue(step.at), step.from, step.to, step.fromAddress,
                   step.toAddress});
}

void Store::endStep(stored::JournalId move)
{
    database_.run("UPDATE steps SET ended = 1 WHERE move = ? AND ended = 0", {move.index()});
}

void Store::add(const stored::AuditEntry& entry)
{
    database_.run("INSERT INTO audit VALUES (NULL, ?, ?, ?, ?, ?)",
                  {sqlValue(entry.at), entry.who, entry.what, entry.why, entry.outcome});
}

} // namespace tapeyard
