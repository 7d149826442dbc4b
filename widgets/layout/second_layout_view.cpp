#include "widgets/layout/second_layout_view.h"

#include "widgets/files/data_actions.h"
#include "widgets/layout/plan_parts.h"
#include "widgets/layout/second_layout_plots.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/plot.h"
#include "widgets/shared/theme.h"
#include "words/figures.h"

#include <QComboBox>
#include <QHeaderView>
#include <QTableWidget>

namespace tapeyard {

using plans::SecondLayoutPlan;

SecondLayoutView::SecondLayoutView(Desk& desk, DataActions& jobs)
    : desk_(desk), jobs_(jobs), source_(new QComboBox), way_(new QComboBox),
      form_(new PlanForm(SecondLayoutPlan::fields())), verdict_(parts::paragraph("strong")), table_(new QTableWidget),
      apply_(parts::action(this, "applyLayout", tr("&Make the copies…"))), reading_(new Background(this)),
      planning_(new Background(this))
{
    verdict_->setObjectName("secondVerdict");
    table_->setObjectName("categories");
    table_->setAccessibleName(tr("Categories"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setTabKeyNavigation(false);
    table_->setShowGrid(false);
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setHighlightSections(false);

    auto* stage = new QGridLayout;
    stage->addWidget(verdict_, 0, 0, 1, 3);
    stage->addWidget(table_, 1, 0, 1, 3);
    for (int index = 0; index < std::ssize(plots_); ++index) {
        stage->addWidget(plots_.at(index) = new Plot, 2, index);
        stage->setColumnStretch(index, index == 2 ? 2 : 3);
    }
    stage->setRowStretch(1, 2);
    stage->setRowStretch(2, 3);
    table_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    arrangePlanView(*this, makeSidePanel(), stage);

    connect(source_, &QComboBox::activated, this, [this] {
        isSourceChosen_ = true;
        adoptSource();
    });
    connect(way_, &QComboBox::activated, this, &SecondLayoutView::replan);
    connect(form_, &PlanForm::changed, this, &SecondLayoutView::replan);
    connect(planning_, &Background::failed, this, &SecondLayoutView::present);
    connect(reading_, &Background::failed, this, [this](const QString& problem) {
        catalogue_.reset();
        whyNoCatalogue_ = problem;
        replan();
    });
    connect(jobs_.archive, &QAction::changed, this, &SecondLayoutView::refresh);
    connect(apply_, &QAction::triggered, this, [this] {
        const QStringList names = plan_->chosenNames();
        constexpr int mostNamed = 12;
        const QStringList named = names.size() > mostNamed ? names.first(mostNamed) << "…" : names;
        jobs_.confirm(
            tr("Copy"),
            tr("The files of %1 are copied to cassettes of their own. Each category needs a labelled cassette "
               "that is empty, or that it has already.")
                .arg(named.join(", ")),
            {JobKind::Regroup, names});
    });
    refresh();
}

QWidget* SecondLayoutView::makeSidePanel()
{
    source_->setObjectName("shareSource");
    source_->setAccessibleName(tr("Where the shares come from"));
    source_->addItems({tr("Shares typed in here"), tr("This site's catalogue")});
    way_->setObjectName("way");
    way_->setAccessibleName(tr("What to copy"));
    // In the order of SecondLayoutPlan::Way.
    way_->addItems({tr("The best within a budget"), tr("The first categories"), tr("Re-lay a safety copy")});

    auto [panel, column] = planSidePanel(tr("Second layout"));
    column->addWidget(
        parts::paragraph("small", tr("Data in order of time is slow to read by category. Small categories "
                                     "are cheap to copy to cassettes of their own.")));
    for (QWidget* part : std::initializer_list<QWidget*>{source_, way_, form_})
        column->addWidget(part);
    column->addStretch();
    column->addWidget(parts::button(apply_));
    setFocusProxy(source_);
    return panel;
}

void SecondLayoutView::reload()
{
    const live::LiveSession* session = desk_.liveSession();
    if (!session || databaseOn(desk_).isEmpty()) {
        reading_->cancel();
        catalogue_.reset();
        whyNoCatalogue_ = tr("Only a real or virtual library has a catalogue.");
        return replan();
    }
    const auto read = [path = databaseOn(desk_), spec = session->file().spec](const std::stop_token& /*stop*/) {
        return plans::CatalogueShares::read(path, spec);
    };
    reading_->run(read, [this](plans::CatalogueShares shares) {
        const bool wasMissing = !std::exchange(catalogue_, std::move(shares));
        if (!isSourceChosen_)
            source_->setCurrentIndex(1);
        wasMissing && source_->currentIndex() == 1 ? adoptSource() : replan();
    });
}

void SecondLayoutView::adoptSource()
{
    const bool isSites = source_->currentIndex() == 1 && catalogue_;
    form_->standIn("media-per-day", isSites ? Figure::brief(catalogue_->mediaPerDay) : QString());
    form_->standIn("exchange", isSites ? Figure::duration(catalogue_->exchange) : QString());
    form_->standIn("read-medium", isSites ? Figure::duration(catalogue_->readMedium) : QString());
    replan();
}

void SecondLayoutView::replan()
{
    using enum SecondLayoutPlan::Way;
    const auto way = SecondLayoutPlan::Way(way_->currentIndex());
    const bool isSites = source_->currentIndex() == 1;
    form_->setShown("shares", !isSites);
    form_->setShown("budget", way == WithinBudget);
    form_->setShown("replicate", way == FirstFew);
    plan_.reset();
    refresh();
    if (isSites && !catalogue_) {
        planning_->cancel();
        return present(whyNoCatalogue_);
    }
    const auto work = [form = form_->form(), way,
                       catalogue = isSites ? catalogue_ : std::nullopt](const std::stop_token& /*stop*/) {
        SecondLayoutPlan plan(form, way, catalogue);
        plan.simulate();
        return plan;
    };
    planning_->run(work, [this](SecondLayoutPlan plan) {
        plan_ = std::move(plan);
        present({});
    });
}

void SecondLayoutView::present(const QString& problem)
{
    verdict_->setText(plan_ ? plan_->sentences().join(u'\n') : problem);
    parts::setRole(*verdict_, plan_ ? "strong" : "problem");

    const QList<QStringList> rows = plan_ ? plan_->table() : QList<QStringList>{{}};
    table_->verticalHeader()->setDefaultSectionSize(theme::scaled(27));
    table_->setColumnCount(int(rows.front().size()));
    table_->setRowCount(int(rows.size() - 1));
    table_->setHorizontalHeaderLabels(rows.front());
    for (int row = 0; row < table_->rowCount(); ++row) {
        for (int column = 0; column < table_->columnCount(); ++column) {
            auto* cell = new QTableWidgetItem(rows[row + 1][column]);
            cell->setTextAlignment(Qt::AlignCenter);
            table_->setItem(row, column, cell);
        }
    }
    const auto charts = plan_ ? SecondLayoutPlots::of(*plan_) : std::array<PlotData, 3>();
    for (std::size_t index = 0; index < plots_.size(); ++index)
        plots_[index]->setData(charts[index]);
    refresh();
}

void SecondLayoutView::refresh()
{
    QString obstacle = jobs_.obstacleToData();
    if (obstacle.isEmpty() && (!plan_ || source_->currentIndex() != 1))
        obstacle = tr("Plan from this site's catalogue first.");
    if (obstacle.isEmpty() && plan_->chosen().empty())
        obstacle = tr("The plan copies nothing.");
    parts::enableUnless(*apply_, obstacle);
}

} // namespace tapeyard
