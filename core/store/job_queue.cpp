#include "store/job_queue.h"

#include <QJsonDocument>

namespace tapeyard {

namespace {

const QStringList itemStateWords{"waiting", "done", "failed", "cancelled"};

} // namespace

stored::JobKey JobQueue::add(const stored::Job& job, const std::vector<stored::JobItem>& items)
{
    stored::JobKey key;
    database_.transaction([&] {
        database_.run("INSERT INTO jobs VALUES (NULL, ?, ?, ?, ?)",
                      {job.kind, job.who, sqlValue(job.at),
                       QString::fromUtf8(QJsonDocument(job.options).toJson(QJsonDocument::Compact))});
        key = {database_.lastRowId()};
        std::vector<stored::JobItem> keyed = items;
        addItems(key, keyed);
    });
    return key;
}

void JobQueue::addItems(stored::JobKey job, std::vector<stored::JobItem>& items)
{
    database_.transaction([&] {
        for (stored::JobItem& item : items) {
            database_.run("INSERT INTO job_items VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
                          {job.value, item.subject, item.path, item.file ? item.file.value : QVariant(),
                           sqlValue(item.size), wordOf(item.state, itemStateWords), item.error});
            item.key = {database_.lastRowId()};
        }
    });
}

std::vector<stored::Job> JobQueue::jobs(const char* sql, std::initializer_list<QVariant> values)
{
    std::vector<stored::Job> found;
    database_.run(sql, values, [&](Database::Row row) {
        found.push_back(
            {{row.integer()}, row.text(), row.text(), row.time(), QJsonDocument::fromJson(row.blob()).object()});
    });
    return found;
}

std::vector<stored::Job> JobQueue::open()
{
    return jobs("SELECT * FROM jobs WHERE EXISTS (SELECT * FROM job_items WHERE job = jobs.id AND state = 'waiting') "
                "ORDER BY id",
                {});
}

std::vector<stored::Job> JobQueue::recent(int most)
{
    return jobs("SELECT * FROM jobs ORDER BY id DESC LIMIT ?", {most});
}

std::vector<stored::JobItem> JobQueue::items(stored::JobKey job, stored::ItemState state, stored::ItemKey after,
                                             int most)
{
    std::vector<stored::JobItem> found;
    database_.run(
        "SELECT id, subject, path, file, size, error FROM job_items WHERE job = ? AND state = ? AND id > ? ORDER BY id "
        "LIMIT ?",
        {job.value, wordOf(state, itemStateWords), after.value, most}, [&](Database::Row row) {
            found.push_back(
                {{row.integer()}, row.blob(), row.blob(), {row.integer()}, {row.integer()}, state, row.text()});
        });
    return found;
}

stored::JobTally JobQueue::tally(stored::JobKey job, stored::ItemState state)
{
    stored::JobTally found;
    database_.run("SELECT count(*), sum(size) FROM job_items WHERE job = ? AND state = ?",
                  {job.value, wordOf(state, itemStateWords)}, [&](Database::Row row) {
                      found = {row.integer(), {row.integer()}};
                  });
    return found;
}

void JobQueue::setState(stored::ItemKey item, stored::ItemState state, const QString& error)
{
    database_.run("UPDATE job_items SET state = ?, error = ? WHERE id = ?",
                  {wordOf(state, itemStateWords), error, item.value});
}

void JobQueue::cancel(stored::JobKey job)
{
    database_.run("UPDATE job_items SET state = 'cancelled' WHERE job = ? AND state = 'waiting'", {job.value});
}

void JobQueue::prune(Time before)
{
    database_.transaction([&] {
        database_.run("DELETE FROM jobs WHERE at_us < ? AND NOT EXISTS (SELECT * FROM job_items WHERE job = jobs.id "
                      "AND state = 'waiting')",
                      {sqlValue(before)});
        database_.run("DELETE FROM job_items WHERE job NOT IN (SELECT id FROM jobs)");
    });
}

} // namespace tapeyard
