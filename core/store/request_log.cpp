#include "store/request_log.h"

namespace tapeyard {

namespace {

const QStringList opWords{"read", "write"};

} // namespace

void RequestLog::add(const stored::Request& request)
{
    database_.run("INSERT INTO requests VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
                  {sqlValue(request.at), request.file, sqlValue(request.size), request.cassette,
                   sqlValue(request.offset), wordOf(request.op, opWords), request.user});
}

void RequestLog::forEach(const std::function<void(const stored::Request&)>& take, Time from, Time until)
{
    database_.run("SELECT at_us, file, size, cassette, byte_offset, op, user FROM requests WHERE at_us >= ? AND at_us "
                  "< ? ORDER BY at_us, id",
                  {sqlValue(from), sqlValue(until)}, [&](Database::Row row) {
                      take({row.time(),
                            row.blob(),
                            {row.integer()},
                            row.text(),
                            {row.integer()},
                            valueOf<stored::Request::Op>(row.text(), opWords, database_),
                            row.text()});
                  });
}

void RequestLog::prune(Time before)
{
    database_.run("DELETE FROM requests WHERE at_us < ?", {sqlValue(before)});
}

} // namespace tapeyard
