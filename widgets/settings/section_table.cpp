#include "widgets/settings/section_table.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QHeaderView>
#include <QTableWidget>

namespace tapeyard {

SectionTable::SectionTable(const char* name, const QString& title, QString rowName, QList<Column> columns,
                           const std::vector<Section>& sections)
    : rowName_(std::move(rowName)), columns_(std::move(columns)),
      table_(new QTableWidget(0, static_cast<int>(columns_.size())))
{
    QStringList titles;
    QStringList standards;
    for (const Column& column : columns_) {
        titles << column.title;
        standards << column.standard;
    }
    table_->setObjectName(name);
    table_->setAccessibleName(title);
    table_->setHorizontalHeaderLabels(titles);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table_->verticalHeader()->setDefaultSectionSize(theme::scaled(30));
    table_->setCornerButtonEnabled(false);
    table_->setTabKeyNavigation(false);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    for (const Section& section : sections) {
        QStringList texts;
        std::map<QString, std::size_t> itemsTaken;
        for (const Column& column : columns_) {
            const auto setting = section.settings.find(column.key);
            const std::size_t item = itemsTaken[column.key]++;
            texts << (setting != section.settings.end() && item < setting->second.items.size()
                          ? QString::fromStdString(setting->second.items[item])
                          : QString());
        }
        addRow(texts);
    }

    QAction* add = parts::action(this, qPrintable(table_->objectName() + "Add"), tr("Add"));
    QAction* remove = parts::action(this, qPrintable(table_->objectName() + "Remove"), tr("Remove"));
    auto* head = new QHBoxLayout;
    head->addWidget(parts::label("strong", title), 1);
    for (QAction* action : {add, remove}) {
        QPushButton* button = parts::button(action, "slim");
        button->setAutoDefault(false);
        head->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(head);
    layout->addWidget(table_);

    const auto refresh = [this, remove] {
        parts::enableUnless(*remove, table_->currentRow() < 0 ? tr("Select a row first.") : QString());
    };
    connect(add, &QAction::triggered, this, [this, standards] {
        addRow(standards);
        table_->setCurrentCell(table_->rowCount() - 1, 0);
        table_->setFocus();
        table_->editItem(table_->currentItem());
    });
    connect(remove, &QAction::triggered, this, [this, refresh] {
        table_->removeRow(table_->currentRow());
        refresh();
        emit edited();
    });
    connect(table_, &QTableWidget::currentCellChanged, this, refresh);
    connect(table_, &QTableWidget::itemChanged, this, &SectionTable::edited);
    refresh();
}

void SectionTable::addRow(const QStringList& texts)
{
    const int row = table_->rowCount();
    table_->insertRow(row);
    for (int column = 0; column < texts.size(); ++column)
        table_->setItem(row, column, new QTableWidgetItem(texts[column]));
}

std::vector<Section> SectionTable::sections() const
{
    std::vector<Section> all;
    for (int row = 0; row < table_->rowCount(); ++row) {
        Section& section = all.emplace_back(Section{.place = rowName_.arg(row + 1)});
        for (int column = 0; column < columns_.size(); ++column) {
            const QTableWidgetItem* item = table_->item(row, column);
            if (!item || item->text().trimmed().isEmpty())
                continue;
            Setting& setting = section.settings[columns_[column].key];
            setting.items.push_back(item->text().trimmed().toStdString());
            setting.isList = std::ranges::count(columns_, columns_[column].key, &Column::key) > 1;
            setting.place = section.place;
        }
    }
    return all;
}

} // namespace tapeyard
