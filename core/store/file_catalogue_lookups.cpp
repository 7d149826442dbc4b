#include "store/file_catalogue.h"

namespace tapeyard {

namespace {

/// Takes the first columns of any of the three views.
stored::File fileFrom(Database::Row& row)
{
    stored::File file{{row.integer()},
                      {row.blob(),
                       int(row.integer()),
                       row.time(),
                       {row.integer()},
                       tape::Digest::fromHex(row.blob().toHex()).value_or(tape::Digest{}),
                       row.time(),
                       std::uint32_t(row.integer()),
                       row.text()}};
    if (const auto time = row.integerOrNull())
        file.info.time = Time(Duration(*time));
    return file;
}

std::optional<stored::File> firstOf(const std::vector<stored::File>& files)
{
    return files.empty() ? std::nullopt : std::optional(files.front());
}

} // namespace

std::vector<stored::File> FileCatalogue::files(const char* sql, std::initializer_list<QVariant> values)
{
    std::vector<stored::File> found;
    database_.run(sql, values, [&](Database::Row row) { found.push_back(fileFrom(row)); });
    return found;
}

std::vector<stored::Copy> FileCatalogue::copies(const char* sql, std::initializer_list<QVariant> values)
{
    std::vector<stored::Copy> found;
    database_.run(sql, values, [&](Database::Row row) {
        const stored::File file = fileFrom(row);
        row.integer(); // The name's row.
        found.push_back({{row.integer()},
                         file.key,
                         {row.text()},
                         row.text(),
                         {file.info,
                          kindOf(row.text()),
                          {int(row.integer()), {row.integer()}, {row.integer()}},
                          valueOf<tape::Condition>(row.text(), conditionWords, database_)}});
    });
    return found;
}

std::optional<stored::File> FileCatalogue::file(stored::FileKey key)
{
    return firstOf(files("SELECT * FROM described_files WHERE file = ?", {key.value}));
}

std::optional<stored::File> FileCatalogue::newest(const tape::Name& name)
{
    return firstOf(files("SELECT * FROM newest_files WHERE name = ?", {name}));
}

std::vector<stored::File> FileCatalogue::versions(const tape::Name& name)
{
    return files("SELECT * FROM described_files WHERE name = ? ORDER BY archived_us DESC, version DESC, file DESC",
                 {name});
}

std::vector<stored::File> FileCatalogue::under(const tape::Name& name, const tape::Name& after, int most)
{
    if (name.isEmpty())
        return files("SELECT * FROM newest_files WHERE name > ? ORDER BY name LIMIT ?", {after, most});
    // In ASCII, 0 follows the slash.
    return files("SELECT * FROM newest_files WHERE name = ?1 AND name > ?2 UNION ALL "
                 "SELECT * FROM newest_files WHERE name > ?3 AND name < ?4 ORDER BY name LIMIT ?5",
                 {name, after, std::max(after, QByteArray(name + '/')), QByteArray(name + '0'), most});
}

std::int64_t FileCatalogue::nameCount()
{
    // Names are never deleted, and count(*) reads them all.
    return database_.number("SELECT max(id) FROM names");
}

std::vector<stored::CategoryTally> FileCatalogue::categories()
{
    std::vector<stored::CategoryTally> found;
    database_.run("SELECT category, count(*), sum(size), min(coalesce(time_us, modified_us)), "
                  "max(coalesce(time_us, modified_us)) FROM described_files GROUP BY category ORDER BY category",
                  {}, [&](Database::Row row) {
                      found.push_back({row.text(), row.integer(), {row.integer()}, {row.time(), row.time()}});
                  });
    return found;
}

std::vector<stored::File> FileCatalogue::inCategory(const QString& category, Span period)
{
    return files("SELECT * FROM described_files WHERE category != '' AND category = ? "
                 "AND coalesce(time_us, modified_us) >= ? AND coalesce(time_us, modified_us) < ? "
                 "ORDER BY coalesce(time_us, modified_us), file",
                 {category, sqlValue(period.start), sqlValue(period.end)});
}

stored::SearchPage FileCatalogue::search(const QString& text, int most, qlonglong from)
{
    stored::SearchPage page;
    qlonglong lastFound = from;
    const auto take = [&](Database::Row row) {
        page.files.push_back(fileFrom(row));
        lastFound = row.integer();
    };
    most = std::max(most, 1);
    if (text.toUcs4().size() >= 3) {
        const QString phrase = u'"' + QString(text).replace(u'"', "\"\"").remove(QChar(0)) + u'"';
        database_.run("SELECT * FROM newest_files WHERE name_id IN (SELECT rowid FROM name_search "
                      "WHERE name_search MATCH ? AND rowid > ? ORDER BY rowid LIMIT ?) ORDER BY name_id",
                      {phrase, from, most}, take);
    } else {
        // The index knows only triples, so these are found by reading names: a bounded number for each page.
        constexpr qlonglong mostRead = 100'000;
        const QString pattern = u'%' + QString(text).replace(u'!', "!!").replace(u'%', "!%").replace(u'_', "!_") + u'%';
        database_.run("SELECT * FROM newest_files WHERE name_id IN (SELECT id FROM names WHERE id > ? AND id <= ? "
                      "AND CAST(name AS TEXT) LIKE ? ESCAPE '!' ORDER BY id LIMIT ?) ORDER BY name_id",
                      {from, from + mostRead, pattern, most}, take);
        if (from + mostRead < nameCount())
            page.next = from + mostRead;
    }
    if (std::ssize(page.files) == most)
        page.next = lastFound;
    return page;
}

std::vector<stored::Copy> FileCatalogue::copiesOf(stored::FileKey file)
{
    return copies(
        "SELECT * FROM described_copies WHERE file = ? ORDER BY state = 'bad', state != 'good', retired, copy",
        {file.value});
}

bool FileCatalogue::isDependable(const stored::Copy& copy)
{
    return copy.member.kind != tape::CopyKind::Replica && copy.member.condition == tape::Condition::Good &&
           !volume(copy.volume).value().retired;
}

std::vector<stored::Copy> FileCatalogue::copiesOn(const tape::VolumeId& id, std::optional<int> sequence)
{
    return copies(
        "SELECT * FROM described_copies WHERE label_id = ? AND sequence BETWEEN ? AND ? ORDER BY sequence, byte_offset",
        {id.text, sequence.value_or(0), sequence.value_or(std::numeric_limits<int>::max())});
}

} // namespace tapeyard
