#include "widgets/files/files_page.h"

#include "input/input_error.h"
#include "widgets/files/catalogue_model.h"
#include "widgets/files/data_actions.h"
#include "widgets/files/job_list.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/summary_label.h"
#include "widgets/shared/theme.h"
#include "widgets/shared/toast.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QStackedLayout>
#include <QTableView>

namespace tapeyard {

FilesPage::FilesPage(Desk& desk, DataActions& actions, QWidget* parent)
    : QWidget(parent), desk_(desk), actions_(actions), model_(new CatalogueModel(this)), search_(new QLineEdit),
      summary_(new SummaryLabel), empty_(parts::paragraph("quiet")), table_(new QTableView),
      listing_(new QStackedLayout)
{
    setObjectName("filesPage");
    table_->setObjectName("catalogue");
    table_->setAccessibleName(tr("Catalogue"));
    table_->setModel(model_);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setTabKeyNavigation(false);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setTextElideMode(Qt::ElideMiddle);
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setHighlightSections(false);
    table_->horizontalHeader()->setResizeContentsPrecision(200);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    table_->addActions({actions.recall, actions.replicate});
    empty_->setAlignment(Qt::AlignCenter);
    listing_->addWidget(empty_);
    listing_->addWidget(table_);

    auto* pane = new QWidget;
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins({});
    column->addWidget(summary_);
    column->addLayout(makeToolbar());
    column->addLayout(listing_, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(pane, 1);
    layout->addWidget(new JobList(desk));
    setFocusProxy(table_);

    typing_.setSingleShot(true);
    typing_.setInterval(120ms);
    connect(search_, &QLineEdit::textChanged, &typing_, qOverload<>(&QTimer::start));
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        table_->setFocus();
        table_->selectRow(0);
    });
    connect(&typing_, &QTimer::timeout, this, &FilesPage::search);
    connect(model_, &CatalogueModel::pageArrived, this, &FilesPage::describe);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &FilesPage::takeSelection);
    connect(table_, &QTableView::activated, actions.recall, &QAction::trigger);
    connect(&desk, &Desk::snapshotChanged, this, &FilesPage::takeSnapshot);
    auto* toast = new Toast(pane);
    toast->setObjectName("pageToast");
    toast->lieOver(summary_);
    connect(&desk, &Desk::notice, toast, &Toast::say);
    describe();
}

QLayout* FilesPage::makeToolbar()
{
    search_->setObjectName("catalogueSearch");
    search_->setPlaceholderText(tr("Search for part of a name"));
    search_->setAccessibleName(search_->placeholderText());
    summary_->setObjectName("catalogueSummary");
    auto* toolbar = new QHBoxLayout;
    toolbar->addWidget(search_, 1);
    for (QAction* action : {actions_.archive, actions_.recall, actions_.replicate, actions_.label})
        toolbar->addWidget(parts::button(action));
    return toolbar;
}

void FilesPage::showEvent(QShowEvent* /*event*/)
{
    summary_->setMinimumHeight(theme::scaled(28));
    table_->verticalHeader()->setDefaultSectionSize(theme::scaled(27));
    if (isStale_)
        search();
}

void FilesPage::takeSnapshot()
{
    const std::optional<LiveState>& live = desk_.snapshot()->live;
    std::vector<qlonglong> ended;
    for (const JobStatus& job : live ? std::span(live->jobs) : std::span<const JobStatus>()) {
        // A recall changes the listing only by finding a bad copy, and the selection is worth keeping.
        if (job.hasEnded() && (job.kind != JobKind::Recall || !job.problems.empty()))
            ended.push_back(job.id);
    }
    const QString database = live ? live->database : QString();
    isStale_ = isStale_ || database != database_ || ended != endedJobs_;
    database_ = database;
    endedJobs_ = std::move(ended);
    if (isVisible() && isStale_)
        search();
    else if (isVisible() && model_->rowCount() == 0)
        describe();
}

void FilesPage::search()
{
    isStale_ = false;
    model_->search(database_, search_->text());
    takeSelection();
    if (database_.isEmpty())
        describe();
}

void FilesPage::describe()
{
    const LiveState* live = desk_.snapshot() && desk_.snapshot()->live ? &*desk_.snapshot()->live : nullptr;
    const bool hasRows = model_->rowCount() > 0;
    search_->setEnabled(live != nullptr);
    if (!hasRows && model_->isSearching())
        return;
    listing_->setCurrentIndex(hasRows ? 1 : 0);
    summary_->setVisible(live != nullptr);
    if (!live) {
        empty_->setText(tr("The catalogue is that of a real or virtual library. Use File > Connect to a library."));
        return;
    }
    Bytes used;
    for (const auto& volume : live->volumes)
        used += volume.second.used;
    summary_->setText(tr("%1 · %2 on %3")
                          .arg(tr("%Ln file(s)", nullptr, static_cast<int>(model_->nameCount())), Figure::size(used),
                               tr("%Ln labelled cassette(s)", nullptr, static_cast<int>(live->volumes.size()))));
    if (!model_->problem().isEmpty())
        empty_->setText(model_->problem());
    else if (model_->nameCount() > 0)
        empty_->setText(tr("No name holds %1.").arg(inQuotes(search_->text())));
    else if (!desk_.obstacle().isEmpty())
        empty_->setText(tr("The catalogue is empty. %1").arg(desk_.obstacle()));
    else if (live->volumes.empty())
        empty_->setText(tr("Label a blank cassette, and then archive files to it.\nIf these tapes already hold "
                           "Tapeyard's archives, use Data > Rebuild the catalogue."));
    else
        empty_->setText(tr("Nothing is archived yet. Press Archive, or drop files here."));
    for (int column = 1; hasRows && column < model_->columnCount(); ++column)
        table_->resizeColumnToContents(column);
}

void FilesPage::takeSelection()
{
    DataActions::Selection selection;
    const QModelIndexList rows = table_->selectionModel()->selectedRows();
    for (const QModelIndex& row : rows)
        selection.names << tape::readable(model_->rowAt(row.row()).file.name);
    if (rows.size() == 1)
        selection.versions = model_->rowAt(rows.front().row()).versions;
    actions_.setSelection(std::move(selection));
}

} // namespace tapeyard
