#include "store/traffic_log.h"

namespace tapeyard {

stored::Traffic TrafficLog::load()
{
    stored::Traffic traffic;
    database_.run("SELECT arrived_us, ended_us, file, size, cassette, drive FROM responses ORDER BY id", {},
                  [&](Database::Row row) {
                      traffic.responses.push_back(
                          {row.time(), row.time(), row.text(), {row.integer()}, CassetteId(row.integer()), row.text()});
                  });
    database_.run("SELECT minute_us, count FROM accesses", {}, [&](Database::Row row) {
        const Time minute = row.time();
        traffic.accesses[minute] = static_cast<int>(row.integer());
    });
    database_.run("SELECT cassette, waiting FROM queues", {}, [&](Database::Row row) {
        const CassetteId cassette(row.integer());
        traffic.queues[cassette] = static_cast<int>(row.integer());
    });
    return traffic;
}

void TrafficLog::add(const stored::Traffic& news)
{
    for (const stored::Response& response : news.responses) {
        database_.run("INSERT INTO responses VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                      {sqlValue(response.arrived), sqlValue(response.ended), response.file, sqlValue(response.size),
                       response.cassette ? qlonglong{response.cassette.index()} : -1, response.drive});
    }
    database_.run("DELETE FROM responses WHERE id <= (SELECT max(id) FROM responses) - ?",
                  {stored::Traffic::mostResponses});

    for (const auto& [minute, count] : news.accesses) {
        database_.run("INSERT INTO accesses VALUES (?1, ?2) ON CONFLICT DO UPDATE SET count = count + ?2",
                      {sqlValue(minute), count});
        database_.run("DELETE FROM accesses WHERE minute_us < ?", {sqlValue(minute - 2 * oneDay)});
    }

    database_.run("DELETE FROM queues");
    for (const auto& [cassette, waiting] : news.queues)
        database_.run("INSERT INTO queues VALUES (?, ?)", {cassette.index(), waiting});
}

} // namespace tapeyard
