#include "store/past.h"

namespace tapeyard {

void Past::add(CassetteId id, const stored::Cassette& cassette)
{
    database_.run("REPLACE INTO past_cassettes VALUES (?, ?, ?, ?, ?, ?, ?)",
                  {id.index(), sqlValue(cassette.heatAt), cassette.place, cassette.home, cassette.heat.perDay,
                   cassette.pinned, sqlValueOrNever(cassette.lastUse)});
}

void Past::add(const stored::AlarmEvent& event)
{
    database_.run("INSERT INTO alarms VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
                  {sqlValue(event.at), event.event, event.key, event.subject, event.text, event.who, event.why,
                   sqlValue(event.until)});
}

void Past::addMachine(const QString& machine, Time at, const QString& state)
{
    if (machineAt(machine, at) != state)
        database_.run("REPLACE INTO past_machines VALUES (?, ?, ?)", {machine, sqlValue(at), state});
}

void Past::noteWatching(Time now)
{
    const std::int64_t start = database_.number(
        "SELECT from_us FROM (SELECT * FROM watches ORDER BY from_us DESC LIMIT 1) WHERE until_us >= ?",
        {sqlValue(now - longestPause)});
    database_.run("REPLACE INTO watches VALUES (?, ?)", {start != 0 ? qlonglong{start} : sqlValue(now), sqlValue(now)});
}

void Past::forgetBefore(Time time)
{
    for (const char* sql :
         {"DELETE FROM steps WHERE move IN (SELECT id FROM moves WHERE ended_us < ?1 AND state != 'open')",
          "DELETE FROM moves WHERE ended_us < ?1 AND state != 'open'", "DELETE FROM audit WHERE at_us < ?1",
          "DELETE FROM requests WHERE at_us < ?1", "DELETE FROM watches WHERE until_us < ?1",
          "DELETE FROM responses WHERE ended_us < ?1", "UPDATE watches SET from_us = ?1 WHERE from_us < ?1",
          R"(DELETE FROM alarms WHERE at_us < ?1 AND id <= (
                    SELECT max(id) FROM alarms AS later WHERE later.key = alarms.key AND later.at_us < ?1 AND event = 'clear'))",
          R"(DELETE FROM past_cassettes WHERE at_us < ?1 AND at_us < (
                    SELECT max(at_us) FROM past_cassettes AS later WHERE later.cassette = past_cassettes.cassette AND later.at_us <= ?1))",
          R"(DELETE FROM past_machines WHERE at_us < ?1 AND at_us < (
                    SELECT max(at_us) FROM past_machines AS later WHERE later.machine = past_machines.machine AND later.at_us <= ?1))"})
        database_.run(sql, {sqlValue(time)});
}

Table<CassetteId, stored::Cassette> Past::cassettesAt(Time time, int count)
{
    Table<CassetteId, stored::Cassette> cassettes(count, {.heatAt = time});
    const auto read = [&] {
        for (const CassetteId id : cassettes.ids()) {
            database_.run("SELECT place, home, heat_per_day, at_us, pinned, used_us FROM past_cassettes WHERE cassette "
                          "= ? AND at_us <= ? ORDER BY at_us DESC LIMIT 1",
                          {id.index(), sqlValue(time)}, [&](Database::Row row) {
                              cassettes[id] = {.place = row.text(),
                                               .home = row.text(),
                                               .heat = {row.real()},
                                               .heatAt = row.time(),
                                               .pinned = row.integer() != 0,
                                               .lastUse = row.timeOrNever()};
                          });
        }
    };
    database_.transaction(read, false);
    return cassettes;
}

QString Past::machineAt(const QString& machine, Time time)
{
    QString state;
    database_.run("SELECT state FROM past_machines WHERE machine = ? AND at_us <= ? ORDER BY at_us DESC LIMIT 1",
                  {machine, sqlValue(time)}, [&](Database::Row row) { state = row.text(); });
    return state;
}

std::vector<stored::AlarmEvent> Past::alarmsUpTo(Time time)
{
    std::vector<stored::AlarmEvent> events;
    database_.run(
        "SELECT at_us, event, key, subject, text, who, why, until_us FROM alarms WHERE at_us <= ? ORDER BY id",
        {sqlValue(time)}, [&](Database::Row row) {
            events.push_back(
                {row.time(), row.text(), row.text(), row.text(), row.text(), row.text(), row.text(), row.time()});
        });
    return events;
}

std::vector<Span> Past::watches()
{
    std::vector<Span> spans;
    database_.run("SELECT * FROM watches ORDER BY from_us", {}, [&](Database::Row row) {
        spans.push_back({row.time(), row.time()});
    });
    return spans;
}

std::vector<double> Past::count(Counted what, Span span, int intervals)
{
    constexpr std::array queries{"SELECT ended_us FROM moves WHERE ended_us >= ? AND ended_us < ? AND state != 'open'",
                                 "SELECT at_us FROM requests WHERE at_us >= ? AND at_us < ?",
                                 "SELECT at_us FROM alarms WHERE at_us >= ? AND at_us < ? AND event = 'raise'"};
    std::vector<double> counts(intervals);
    database_.run(queries[static_cast<int>(what)], {sqlValue(span.start), sqlValue(span.end)}, [&](Database::Row row) {
        ++counts[std::min(intervals - 1, static_cast<int>(span.progress(row.time()) * intervals))];
    });
    return counts;
}

} // namespace tapeyard
