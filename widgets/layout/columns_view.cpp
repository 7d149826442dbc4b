#include "widgets/layout/columns_view.h"

#include "columnar/datasets.h"
#include "widgets/files/data_actions.h"
#include "widgets/layout/column_list.h"
#include "widgets/layout/dataset_dialogs.h"
#include "widgets/layout/plan_parts.h"
#include "widgets/layout/wrap_lane.h"
#include "widgets/shared/parts.h"
#include "words/figures.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QSlider>
#include <QSortFilterProxyModel>
#include <QTreeView>

namespace tapeyard {

namespace {

constexpr int sliderSteps = 10'000;
constexpr int wholeRunMs = 24'000;

} // namespace

ColumnsView::ColumnsView(Desk& desk, DataActions& jobs)
    : desk_(desk), jobs_(jobs), datasets_(new QComboBox), columns_(new ColumnList(this)),
      naive_(new QCheckBox(tr("Read column after column"))), byUse_(new QCheckBox(tr("Place these columns first"))),
      remark_(parts::paragraph("small")), verdict_(parts::paragraph("strong")), slider_(new QSlider(Qt::Horizontal)),
      play_(parts::action(this, "playHeads", {}, Qt::Key_F6)),
      write_(parts::action(this, "writeDataset", tr("&Write a dataset…"))),
      read_(parts::action(this, "readColumns", tr("&Read the ticked columns…"))), listing_(new Background(this)),
      loading_(new Background(this)), studying_(new Background(this))
{
    verdict_->setObjectName("columnsVerdict");
    slider_->setObjectName("headTime");
    slider_->setAccessibleName(tr("Time since the first read"));
    slider_->setRange(0, sliderSteps);
    slider_->setSingleStep(sliderSteps / 200);
    slider_->setPageStep(sliderSteps / 10);
    slider_->setValue(sliderSteps);

    auto* stage = new QVBoxLayout;
    stage->addWidget(verdict_);
    for (WrapLane*& lane : lanes_)
        stage->addWidget(lane = new WrapLane, 1);
    auto* controls = new QHBoxLayout;
    controls->addWidget(parts::button(play_, "primary"));
    controls->addWidget(slider_, 1);
    stage->addLayout(controls);
    arrangePlanView(*this, makeSidePanel(), stage);
    connectParts();
    refresh();
}

QWidget* ColumnsView::makeColumnTable()
{
    auto* filtered = new QSortFilterProxyModel(this);
    filtered->setSourceModel(columns_);
    filtered->setFilterCaseSensitivity(Qt::CaseInsensitive);
    auto* filter = new QLineEdit;
    filter->setObjectName("columnFilter");
    filter->setPlaceholderText(tr("Find a column"));
    filter->setAccessibleName(filter->placeholderText());
    connect(filter, &QLineEdit::textChanged, filtered, &QSortFilterProxyModel::setFilterFixedString);
    connect(columns_, &ColumnList::modelReset, filter, &QLineEdit::clear);

    auto* table = new QTreeView;
    table->setObjectName("columnList");
    table->setAccessibleName(tr("The columns to read"));
    table->setModel(filtered);
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    table->header()->hide();
    table->header()->setStretchLastSection(false);
    table->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    table->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    table->header()->setResizeContentsPrecision(50);

    auto* both = new QWidget;
    auto* column = new QVBoxLayout(both);
    column->setContentsMargins({});
    column->addWidget(filter);
    column->addWidget(table);
    return both;
}

QWidget* ColumnsView::makeSidePanel()
{
    datasets_->setObjectName("dataset");
    datasets_->setAccessibleName(tr("Dataset"));
    datasets_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    naive_->setObjectName("naive");
    naive_->setToolTip(
        parts::tooltip(tr("The paper's schedule, in which each column starts again from the first wrap")));
    byUse_->setObjectName("byUse");
    byUse_->setToolTip(parts::tooltip(tr("As Tapeyard does in new wraps, once it has seen these columns read")));

    auto [panel, column] = planSidePanel(tr("Columns in wraps"));
    column->addWidget(datasets_);
    column->addWidget(makeColumnTable(), 1);
    for (QWidget* part :
         std::initializer_list<QWidget*>{naive_, byUse_, remark_, parts::button(write_), parts::button(read_)})
        column->addWidget(part);
    setFocusProxy(datasets_);
    return panel;
}

void ColumnsView::connectParts()
{
    connect(datasets_, &QComboBox::activated, this, &ColumnsView::chooseDataset);
    connect(columns_, &ColumnList::selectionChanged, this, &ColumnsView::study);
    for (QCheckBox* box : {naive_, byUse_})
        connect(box, &QCheckBox::toggled, this, &ColumnsView::study);
    for (Background* work : {listing_, loading_, studying_})
        connect(work, &Background::failed, verdict_, &QLabel::setText);

    connect(play_, &QAction::triggered, this, &ColumnsView::togglePlaying);
    connect(&animation_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& step) { slider_->setValue(step.toInt()); });
    connect(&animation_, &QVariantAnimation::stateChanged, this, &ColumnsView::refresh);
    connect(slider_, &QSlider::valueChanged, this, &ColumnsView::showTime);
    connect(slider_, &QSlider::actionTriggered, &animation_, &QVariantAnimation::stop);
    connect(slider_, &QSlider::sliderPressed, &animation_, &QVariantAnimation::stop);

    connect(jobs_.archive, &QAction::changed, this, &ColumnsView::refresh);
    connect(write_, &QAction::triggered, this,
            [this] { jobs_.ask(new WriteDatasetDialog(datasets_->currentData().toString(), window())); });
    connect(read_, &QAction::triggered, this, [this] {
        QStringList names;
        for (const layout::ColumnId column : columns_->columns().selected)
            names << QString::fromStdString(columns_->columns().names[column]);
        jobs_.ask(new ReadDatasetDialog(datasets_->currentData().toString(), names, window()));
    });
}

void ColumnsView::reload()
{
    const auto list = [path = databaseOn(desk_)](const std::stop_token& /*stop*/) {
        if (path.isEmpty())
            return QStringList();
        StateDatabase database(path);
        return columnar::Datasets(database).names();
    };
    listing_->run(list, [this](const QStringList& names) {
        const bool hadOnlyTheExample = datasets_->count() <= 1;
        const QString before = datasets_->currentData().toString();
        datasets_->clear();
        datasets_->addItem(tr("The paper's connected cars"));
        for (const QString& name : names)
            datasets_->addItem(name, name);
        datasets_->setCurrentIndex(hadOnlyTheExample && !names.isEmpty() ? 1 : int(names.indexOf(before)) + 1);
        if (datasets_->currentIndex() > 0 || !before.isEmpty() || columns_->rowCount() == 0)
            chooseDataset();
    });
}

void ColumnsView::chooseDataset()
{
    const QString name = datasets_->currentData().toString();
    const auto load = [name, path = databaseOn(desk_)](const std::stop_token& /*stop*/) {
        if (name.isEmpty())
            return layout::ColumnSet::connectedCars();
        StateDatabase database(path);
        columnar::Datasets datasets(database);
        return datasets.get(name).modelled(datasets.uses(name));
    };
    loading_->run(load, [this, name](layout::ColumnSet set) {
        remark_->setText(
            name.isEmpty()
                ? tr("Iizawa's table I, modelled on LTO-7.")
                : tr("Modelled on LTO-7, with sizes scaled to as many wraps as the dataset fills, and at least one."));
        columns_->setColumns(std::move(set));
    });
    refresh();
}

void ColumnsView::study()
{
    using enum layout::Arrangement;
    using Studies = std::array<std::shared_ptr<const layout::ColumnStudy>, 3>;
    const auto set = std::make_shared<const layout::ColumnSet>(columns_->columns());
    const layout::ColumnStudy::Choices wrapAware{WrapAware, naive_->isChecked(), byUse_->isChecked()};
    const auto work = [set, wrapAware](const std::stop_token& /*stop*/) {
        const auto of = [&](const layout::ColumnStudy::Choices& choices) {
            return std::make_shared<layout::ColumnStudy>(*set, choices);
        };
        return Studies{of({ManyFiles}), of(wrapAware), of({OneFile})};
    };
    studying_->run(work, [this, set](const Studies& studies) {
        int wraps = 1;
        longest_ = {};
        for (const auto& one : studies) {
            wraps = std::max(wraps, int((one->size.count - 1) / one->tape.wrap.count + 1));
            longest_ = std::max(longest_, one->pass.total());
        }
        const QStringList titles{tr("Many files of 1 GB"), tr("Wrap-aware"), tr("One big file")};
        for (std::size_t index = 0; index < lanes_.size(); ++index)
            lanes_[index]->setContent({titles[qsizetype(index)], set, studies[index], wraps, longest_});
        const double share = toSeconds(studies[1]->pass.total()) / std::max(1e-6, toSeconds(studies[0]->pass.total()));
        verdict_->setText(set->selected.empty() ? tr("Tick the columns to read.")
                                                : tr("Modelled: wrap-aware takes %1 of the time of many files. One big "
                                                     "file would need a buffer as large as the dataset.")
                                                      .arg(Figure::percent(share)));
        showTime();
        refresh();
    });
}

void ColumnsView::togglePlaying()
{
    if (animation_.state() == QAbstractAnimation::Running)
        return animation_.stop();
    const int from = slider_->value() % sliderSteps;
    animation_.setDuration(wholeRunMs * (sliderSteps - from) / sliderSteps);
    animation_.setStartValue(from);
    animation_.setEndValue(sliderSteps);
    animation_.start();
    slider_->setValue(from);
}

void ColumnsView::showTime()
{
    for (WrapLane* lane : lanes_)
        lane->setTime(longest_ * slider_->value() / sliderSteps);
}

void ColumnsView::hideEvent(QHideEvent* /*event*/)
{
    animation_.stop();
}

void ColumnsView::refresh()
{
    const bool hasSelection = !columns_->columns().selected.empty();
    const QString noColumns = hasSelection ? QString() : tr("Tick the columns to read.");
    play_->setText(animation_.state() == QAbstractAnimation::Running ? tr("&Pause the heads") : tr("&Play the heads"));
    parts::enableUnless(*play_, noColumns);
    parts::enableUnless(*write_, jobs_.obstacleToData());
    const QString noDataset = datasets_->currentIndex() > 0 && !loading_->isBusy()
                                  ? QString()
                                  : tr("Choose one of the site's datasets first.");
    read_->setText(hasSelection ? tr("&Read the ticked columns…") : tr("&Read the whole files…"));
    parts::enableUnless(*read_, write_->isEnabled() ? noDataset : jobs_.obstacleToData());
}

} // namespace tapeyard
