#include "widgets/shared/list_view.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QClipboard>
#include <QHeaderView>

#include <numeric>
#include <unordered_set>

namespace tapeyard {

class ListView::Model final : public QAbstractTableModel {
public:
    Model(QList<Column> described, QObject* parent) : QAbstractTableModel(parent), columns(std::move(described)) {}

    void setKeys(std::vector<Key> wanted)
    {
        // Without a reset, the view keeps its place.
        const auto count = static_cast<int>(wanted.size());
        const int former = rowCount({});
        if (count > former)
            beginInsertRows({}, former, count - 1);
        else if (count < former)
            beginRemoveRows({}, count, former - 1);
        keys = std::move(wanted);
        if (count > former)
            endInsertRows();
        else if (count < former)
            endRemoveRows();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(keys.size());
    }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(columns.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        // While rows are being removed, their owner has already let go of them.
        if (!index.isValid() || index.row() >= available)
            return {};
        const Column& column = columns[index.column()];
        switch (role) {
        case Qt::DisplayRole: return column.text(index.row()).simplified();
        case Qt::ToolTipRole: return column.widest.isEmpty() ? parts::tooltip(column.text(index.row())) : QVariant();
        case Qt::TextAlignmentRole: return QVariant::fromValue(column.alignment | Qt::AlignVCenter);
        case Qt::ForegroundRole:
            return column.colour && column.colour(index.row()).isValid() ? column.colour(index.row()) : QVariant();
        default: return {};
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
            return QVariant::fromValue(columns[section].alignment | Qt::AlignVCenter);
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? columns[section].title : QVariant();
    }

    QList<Column> columns;
    std::vector<Key> keys;
    int available = 0;
};

ListView::ListView(const char* name, const QString& title, const QList<Column>& columns, QWidget* parent)
    : QTableView(parent), rows_(new Model(columns, this))
{
    setObjectName(name);
    setAccessibleName(title);
    setModel(rows_);
    setSelectionBehavior(SelectRows);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    for (int column = 0; column < columns.size(); ++column) {
        if (columns[column].widest.isEmpty())
            horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
    }
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!restoring_)
            emit chosen();
    });
}

void ListView::setRows(std::vector<Key> keys)
{
    refreshCells();
    rows_->available = static_cast<int>(keys.size());
    if (keys == rows_->keys)
        return;
    std::vector<Key> selected;
    for (const int row : selectedRows())
        selected.push_back(rows_->keys[row]);
    const std::optional<Key> current = currentRow() < 0 ? std::nullopt : std::optional(rows_->keys[currentRow()]);

    restoring_ = true;
    rows_->setKeys(std::move(keys));
    setAutoScroll(false);
    selectKeys(selected, current);
    setAutoScroll(true);
}

void ListView::setRowCount(int count)
{
    std::vector<Key> keys(count);
    std::iota(keys.begin(), keys.end(), 0);
    setRows(std::move(keys));
}

void ListView::selectKeys(const std::vector<Key>& keys, std::optional<Key> current)
{
    restoring_ = true;
    const std::unordered_set<Key> wanted(keys.begin(), keys.end());
    const std::vector<Key>& all = rows_->keys;
    QItemSelection selection;
    for (int row = 0; !wanted.empty() && row < rowCount(); ++row) {
        const int first = row;
        while (row < rowCount() && wanted.contains(all[row]))
            ++row;
        if (row > first)
            selection.select(rows_->index(first, 0), rows_->index(row - 1, rows_->columnCount({}) - 1));
    }
    if (const auto found = std::ranges::find(all, current); current && found != all.end())
        selectionModel()->setCurrentIndex(rows_->index(static_cast<int>(found - all.begin()), 0),
                                          QItemSelectionModel::NoUpdate);
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    restoring_ = false;
}

std::vector<int> ListView::selectedRows() const
{
    // By ranges, as the selection model's own list takes seconds to make for a long selection.
    std::vector<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(row);
    }
    std::ranges::sort(rows);
    rows.erase(std::ranges::unique(rows).begin(), rows.end());
    return rows;
}

int ListView::currentRow() const
{
    if (selectionModel()->isSelected(currentIndex()))
        return currentIndex().row();
    const QItemSelection selection = selectionModel()->selection();
    return selection.isEmpty() ? -1 : selection.back().bottom();
}

void ListView::setWhenEmpty(const QString& text)
{
    if (std::exchange(whenEmpty_, text) == text)
        return;
    setAccessibleDescription(text);
    refreshCells();
}

void ListView::fitColumns()
{
    const QFontMetrics metrics(theme::font(theme::scaled(13)));
    const int arrow = horizontalHeader()->isSortIndicatorShown() ? theme::scaled(14) : 0;
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(theme::scaled(27));
    for (int index = 0; index < rows_->columns.size(); ++index) {
        if (const Column& column = rows_->columns[index]; !column.widest.isEmpty())
            setColumnWidth(index, std::max(metrics.horizontalAdvance(column.widest),
                                           metrics.horizontalAdvance(column.title) + arrow) +
                                      theme::scaled(24));
    }
}

bool ListView::event(QEvent* event)
{
    if (event->type() == QEvent::StyleChange || event->type() == QEvent::Polish)
        fitColumns();
    // Home and End belong to the list while it has the focus and some rows, and otherwise to the replay.
    if (event->type() == QEvent::ShortcutOverride && model()->rowCount() > 0) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key == Qt::Key_Home || key == Qt::Key_End) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void ListView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End)
        event->setModifiers(event->modifiers() | Qt::ControlModifier);
    if (!event->matches(QKeySequence::Copy))
        return QTableView::keyPressEvent(event);
    QStringList lines;
    for (const int row : selectedRows()) {
        QStringList cells;
        for (const Column& column : rows_->columns)
            cells << column.text(row).simplified();
        lines << cells.join(u'\t');
    }
    QApplication::clipboard()->setText(lines.join(u'\n'));
}

void ListView::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(theme::quietText);
    painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, whenEmpty_);
}

} // namespace tapeyard
