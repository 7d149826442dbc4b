#include "columnar/datasets.h"

#include "columnar/assembly.h"
#include "input/input_error.h"

#include <QFile>
#include <QJsonDocument>

#include <ranges>

namespace tapeyard::columnar {

QStringList Dataset::select(const QStringList& names) const
{
    std::set<QString> chosen;
    for (const QString& given : names) {
        // A column's own name may hold a comma.
        for (const QString& word : columns.contains(given) ? QStringList{given} : given.split(u',')) {
            const QString wanted = columns.contains(word) ? word : word.trimmed();
            if (wanted.isEmpty() && !columns.contains(wanted))
                throw InputError(tr("A column's name is missing in %1.").arg(inQuotes(given)));
            const auto matches = [&](const QString& column) {
                return column == wanted || column.startsWith(wanted + u'.');
            };
            if (std::ranges::none_of(columns, matches))
                throw InputError(tr("The dataset %1 has no column %2; the nearest is %3.")
                                     .arg(inQuotes(name), inQuotes(wanted), inQuotes(nearestWord(wanted, columns))));
            std::ranges::copy_if(columns, std::inserter(chosen, chosen.end()), matches);
        }
    }
    return {chosen.begin(), chosen.end()};
}

layout::ColumnSizes Dataset::columnSizes() const
{
    std::map<QString, Bytes> byName;
    for (const auto& [key, wrap] : wraps) {
        for (const Piece& piece : wrap.pieces | std::views::drop(1))
            byName[piece.column] += piece.size;
    }
    layout::ColumnSizes sizes;
    for (const QString& column : columns)
        sizes.add(byName[column]);
    return sizes;
}

layout::ColumnSet Dataset::modelled(const std::vector<NamedUse>& uses) const
{
    double filled = 0;
    for (const auto& [key, wrap] : wraps) {
        const Bytes size = wrap.wrapSize > Bytes{} ? wrap.wrapSize : layout::WrapSchedule::lto7().tape().wrap;
        for (const Piece& piece : wrap.pieces)
            filled += double(piece.size.count) / double(size.count);
    }
    Table<ColumnId, std::string> names;
    std::map<QString, ColumnId> ids;
    for (const QString& column : columns)
        ids[column] = names.add(column.toStdString());

    // Less than a wrap would show nothing.
    layout::ColumnSet set = layout::ColumnSet::filling(std::max(filled, 1.0), std::move(names), columnSizes());
    if (!uses.empty())
        set.selected = usesAmong(ids, uses).front().columns;
    if (set.selected.empty() && !columns.isEmpty())
        set.selected = {ColumnId(0)};
    return set;
}

void Datasets::checkName(const QString& name)
{
    constexpr qsizetype longest = 200;
    if (name.isEmpty() || name.startsWith(u'.') || name.contains(u'/') || name.toUtf8().size() > longest ||
        tape::readable(name.toUtf8()) != name)
        throw InputError(tr("%1 cannot name a dataset. Use up to %2 bytes, with no slash, and no dot at the start.")
                             .arg(inQuotes(name), QString::number(longest)));
}

QStringList Datasets::names()
{
    QStringList found;
    database_.run("SELECT DISTINCT dataset FROM wraps ORDER BY dataset", {},
                  [&](Database::Row row) { found << row.text(); });
    return found;
}

Dataset Datasets::find(const QString& name, std::optional<int> version)
{
    Dataset dataset{name};
    std::map<tape::Name, int> versions;
    const auto takeFile = [&](Database::Row row) {
        ListedFile file{{row.integer()},
                        {row.integer()},
                        {.name = row.blob(),
                         .size = {row.integer()},
                         .sha256 = tape::Digest::fromHex(row.blob().toHex()).value_or(tape::Digest{}),
                         .modified = row.time(),
                         .mode = std::uint32_t(row.integer())}};
        file.info.version = ++versions[file.info.name];
        if (!version || version == file.info.version)
            dataset.files[file.info.name] = file;
    };
    const auto read = [&] {
        database_.run("SELECT wrap_files.id, wrap, name, size, sha256, modified_us, mode FROM wraps "
                      "JOIN wrap_files ON wrap = wraps.id WHERE dataset = ? ORDER BY written_us, wrap_files.id",
                      {name}, takeFile);
        for (const auto& [fileName, file] : dataset.files)
            dataset.wraps.try_emplace(file.wrap);
        std::set<QString> met;
        for (auto& entry : dataset.wraps) {
            Wrap& wrap = entry.second;
            database_.run("SELECT token, written_us, wrap_size, start, drift FROM wraps WHERE id = ?",
                          {entry.first.value}, [&](Database::Row row) {
                              wrap = {name, row.text(), row.time(), {row.integer()}, {row.integer()}, {row.integer()}};
                          });
            database_.run("SELECT column_name, size FROM wrap_pieces WHERE wrap = ? ORDER BY piece",
                          {entry.first.value}, [&](Database::Row row) {
                              const QString column = row.text();
                              if (wrap.pieces.add({column, {row.integer()}}) != restPiece && met.insert(column).second)
                                  dataset.columns << column;
                          });
        }
    };
    database_.transaction(read, false);
    return dataset;
}

Dataset Datasets::get(const QString& name, std::optional<int> version)
{
    Dataset dataset = find(name, version);
    if (!dataset.files.empty())
        return dataset;
    const QStringList known = names();
    if (version && known.contains(name))
        throw InputError(
            tr("No file of the dataset %1 has a version %2.").arg(inQuotes(name), QString::number(*version)));
    throw InputError(
        known.isEmpty()
            ? tr("There is no dataset %1; the catalogue has none yet.").arg(inQuotes(name))
            : tr("There is no dataset %1; the nearest is %2.").arg(inQuotes(name), inQuotes(nearestWord(name, known))));
}

bool Datasets::hasGoodCopy(const tape::Name& piece)
{
    const std::optional<stored::File> member = memberNamed(piece);
    FileCatalogue catalogue(database_);
    return member && std::ranges::any_of(catalogue.copiesOf(member->key),
                                         [&](const stored::Copy& copy) { return catalogue.isDependable(copy); });
}

std::set<tape::Name> Datasets::damagedFiles(const Dataset& dataset)
{
    std::map<WrapKey, std::set<PieceId>> lost;
    for (const auto& [key, wrap] : dataset.wraps) {
        for (const PieceId piece : wrap.pieces.ids()) {
            if (!hasGoodCopy(wrap.nameOf(piece)))
                lost[key].insert(piece);
        }
    }
    std::set<tape::Name> damaged;
    const Selection all;
    for (const auto& entry : dataset.files) {
        const ListedFile& file = entry.second;
        if (!lost.contains(file.wrap))
            continue;
        const Assembly assembly(dataset.wraps.at(file.wrap), contentOf(file), all, {});
        if (std::ranges::any_of(assembly.piecesFor({}, assembly.size()),
                                [&](PieceId piece) { return lost[file.wrap].contains(piece); }))
            damaged.insert(entry.first);
    }
    return damaged;
}

WrappedFile Datasets::contentOf(const ListedFile& file)
{
    WrappedFile content{file.info};
    database_.run("SELECT parts, tail FROM wrap_files WHERE id = ?", {file.key.value}, [&](Database::Row row) {
        content.extents = Manifest::extentsFrom(row.blob());
        content.tail = row.blob();
    });
    return content;
}

std::optional<stored::File> Datasets::memberNamed(const tape::Name& name)
{
    // Someone may have recalled it, and archived it again.
    const std::vector<stored::File> versions = FileCatalogue(database_).versions(name);
    return versions.empty() ? std::nullopt : std::optional(versions.back());
}

bool Datasets::knows(const QString& token)
{
    return database_.number("SELECT count(*) FROM wraps WHERE token = ?", {token}) > 0;
}

/// A scan that damage cuts short can find the start of a wrap that was never finished.
bool Datasets::isWhole(const Wrap& wrap)
{
    if (memberNamed(wrap.manifestName(2)))
        return true;
    for (const PieceId piece : wrap.pieces.ids()) {
        if (!memberNamed(wrap.nameOf(piece)))
            return false;
    }
    return true;
}

void Datasets::learn(const QString& manifest)
{
    QFile input(manifest);
    if (!input.open(QIODevice::ReadOnly))
        throw InputError(manifest, input.errorString());
    Manifest reader(input);
    const Wrap& wrap = reader.wrap();
    database_.transaction([&] {
        if (knows(wrap.token) || !isWhole(wrap))
            return;
        database_.run("INSERT INTO wraps VALUES (NULL, ?, ?, ?, ?, ?, ?)",
                      {wrap.dataset, wrap.token, sqlValue(wrap.written), sqlValue(wrap.wrapSize), sqlValue(wrap.start),
                       sqlValue(wrap.drift)});
        const qlonglong row = database_.lastRowId();
        for (const PieceId id : wrap.pieces.ids()) {
            database_.run("INSERT INTO wrap_pieces VALUES (?, ?, ?, ?)",
                          {row, id.index(), wrap.pieces[id].column, sqlValue(wrap.pieces[id].size)});
        }
        while (const std::optional<WrappedFile> file = reader.next()) {
            const tape::FileInfo& info = file->info;
            database_.run("INSERT INTO wrap_files VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
                          {row, info.name, sqlValue(info.size), QByteArray::fromHex(info.sha256.hex()),
                           sqlValue(info.modified), info.mode, Manifest::linesOf(file->extents), file->tail});
        }
    });
}

void Datasets::noteRead(const QString& dataset, QStringList columns)
{
    columns.sort();
    columns.removeDuplicates();
    const QByteArray list = QJsonDocument(QJsonArray::fromStringList(columns)).toJson(QJsonDocument::Compact);
    database_.run("INSERT INTO column_reads VALUES (?, ?, 1) ON CONFLICT DO UPDATE SET count = count + 1",
                  {dataset, QString::fromUtf8(list)});
}

std::vector<NamedUse> Datasets::uses(const QString& dataset)
{
    std::vector<NamedUse> found;
    database_.run("SELECT columns, count FROM column_reads WHERE dataset = ? ORDER BY count DESC, columns LIMIT 200",
                  {dataset}, [&](Database::Row row) {
                      found.push_back({QJsonDocument::fromJson(row.blob()).toVariant().toStringList(), row.integer()});
                  });
    return found;
}

} // namespace tapeyard::columnar
