#include "widgets/files/catalogue_model.h"

#include "store/file_catalogue.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"
#include "words/figures.h"

namespace tapeyard {

namespace {

bool isReadable(const stored::Copy& copy)
{
    return copy.member.condition != tape::Condition::Bad;
}

} // namespace

/// The worker thread's own connection.
class CatalogueModel::Reader {
public:
    Page read(const Query& query, const std::atomic<int>& wanted)
    {
        constexpr int pageLength = 200;
        Page page{.next = query.from};
        try {
            if (!database_ || path_ != query.database) {
                database_.emplace(query.database, StateDatabase::Damage::Disregarded);
                path_ = query.database;
            }
            FileCatalogue catalogue(*database_);
            page.names = catalogue.nameCount();
            while (page.next && page.rows.empty() && wanted == query.number) {
                const stored::SearchPage found = catalogue.search(query.text, pageLength, *page.next);
                page.next = found.next;
                for (const stored::File& file : found.files)
                    page.rows.push_back(rowOf(catalogue, file));
            }
        } catch (const StoreError& error) {
            page = {.problem = QString::fromUtf8(error.what())};
        }
        return page;
    }

private:
    static Row rowOf(FileCatalogue& catalogue, const stored::File& file)
    {
        Row row{file.info, catalogue.copiesOf(file.key)};
        for (const stored::File& version : catalogue.versions(file.info.name))
            row.versions.push_back(version.info);
        return row;
    }

    std::optional<StateDatabase> database_;
    QString path_;
};

CatalogueModel::CatalogueModel(QObject* parent)
    : QAbstractTableModel(parent), thread_([this](const std::stop_token& stop) {
          Reader reader;
          while (!stop.stop_requested()) {
              for (const auto& task : tasks_.take(stop, std::nullopt))
                  task(reader);
          }
      })
{
}

void CatalogueModel::search(const QString& database, const QString& text)
{
    beginResetModel();
    rows_.clear();
    query_ = {++wanted_, database, text};
    hasMore_ = !database.isEmpty();
    fetching_ = false;
    problem_.clear();
    endResetModel();
    fetchMore({});
}

bool CatalogueModel::canFetchMore(const QModelIndex& parent) const
{
    return hasMore_ && !parent.isValid();
}

void CatalogueModel::fetchMore(const QModelIndex& parent)
{
    if (!canFetchMore(parent) || std::exchange(fetching_, true))
        return;
    tasks_.post([this, query = query_](Reader& reader) {
        if (query.number != wanted_)
            return;
        QMetaObject::invokeMethod(this, [this, number = query.number, page = reader.read(query, wanted_)] {
            if (number == query_.number)
                take(page);
        });
    });
}

void CatalogueModel::take(const Page& page)
{
    hasMore_ = page.next.has_value();
    query_.from = page.next.value_or(0);
    names_ = page.names;
    problem_ = page.problem;
    if (!page.rows.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(page.rows.size()) - 1);
        rows_.insert(rows_.end(), page.rows.begin(), page.rows.end());
        endInsertRows();
    }
    fetching_ = false;
    // A view asks for more only when it is scrolled, which a short list cannot be.
    constexpr int fillsAScreen = 100;
    if (rowCount() < fillsAScreen)
        fetchMore({});
    emit pageArrived();
}

int CatalogueModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int CatalogueModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString CatalogueModel::describeCopies(const Row& row, const QString& separator) const
{
    QStringList copies;
    for (const stored::Copy& copy : row.copies) {
        QString text = copy.barcode;
        if (copy.member.kind != tape::CopyKind::Original)
            text = (copy.member.kind == tape::CopyKind::Lasting ? tr("%1 (copy)") : tr("%1 (replica)")).arg(text);
        if (copy.member.condition != tape::Condition::Good)
            text = (isReadable(copy) ? tr("%1, unverified") : tr("%1, bad")).arg(text);
        copies << text;
    }
    return copies.isEmpty() ? tr("none") : copies.join(separator);
}

QVariant CatalogueModel::data(const QModelIndex& index, int role) const
{
    const Row& row = rows_[index.row()];
    const int column = index.column();
    if (role == Qt::TextAlignmentRole)
        return QVariant::fromValue((column == Size || column == Version ? Qt::AlignRight : Qt::AlignLeft) |
                                   Qt::AlignVCenter);
    if (role == Qt::ForegroundRole && column == Copies &&
        (row.copies.empty() || !std::ranges::all_of(row.copies, isReadable)))
        return std::ranges::any_of(row.copies, isReadable) ? theme::warning : theme::alarm;
    if (role == Qt::ToolTipRole) {
        return parts::tooltip(tr("%1\nSHA-256 %2\n%3")
                                  .arg(tape::readable(row.file.name), QString::fromLatin1(row.file.sha256.hex()),
                                       describeCopies(row, "\n")));
    }
    if (role != Qt::DisplayRole)
        return {};
    switch (column) {
    case Name: return tape::readable(row.file.name);
    case Size: return Figure::size(row.file.size);
    case Version: return Figure::count(row.file.version);
    case Archived: return Calendar::local().moment(row.file.archived);
    default: return describeCopies(row, " · ");
    }
}

QVariant CatalogueModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
        return QVariant::fromValue((section == Size || section == Version ? Qt::AlignRight : Qt::AlignLeft) |
                                   Qt::AlignVCenter);
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Name"), tr("Size"), tr("Version"), tr("Archived"), tr("On cassettes")}.value(section);
}

} // namespace tapeyard
