#include "widgets/compare/comparison_view.h"

#include "widgets/compare/comparison_model.h"
#include "widgets/compare/comparison_plots.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QSortFilterProxyModel>
#include <QTableView>

namespace tapeyard {

ComparisonView::ComparisonView(QWidget* parent)
    : QWidget(parent), caption_(parts::label("quiet")), times_(new QComboBox), counted_(new QComboBox),
      charts_(new QWidget), model_(new ComparisonModel(this)), sorted_(new QSortFilterProxyModel(this)),
      table_(new QTableView), notes_(parts::paragraph("small"))
{
    setObjectName("comparison");
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    times_->setObjectName("times");
    times_->setAccessibleName(tr("Times to show"));
    times_->addItem(tr("Until the last byte"), "response");
    times_->addItem(tr("Until the first byte"), "first_byte");
    counted_->setObjectName("counted");
    counted_->setAccessibleName(tr("The last chart's figure"));
    for (const Measure& measure : Measure::all()) {
        if (measure.unit != Measure::Unit::Seconds)
            counted_->addItem(measure.title, measure.key);
    }
    count("background_migrations");

    auto* grid = new QGridLayout(charts_);
    grid->setContentsMargins({});
    for (int index = 0; index < std::ssize(plots_); ++index)
        grid->addWidget(plots_[index] = new Plot, index / 2, index % 2);

    sorted_->setSourceModel(model_);
    sorted_->setSortRole(ComparisonModel::sortRole);
    table_->setObjectName("comparisonTable");
    table_->setAccessibleName(tr("Figures of the comparison"));
    table_->setModel(sorted_);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setTabKeyNavigation(false);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setSortingEnabled(true);
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);

    auto* top = new QHBoxLayout;
    top->addWidget(caption_, 1);
    top->addWidget(times_);
    top->addWidget(counted_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(top);
    column->addWidget(charts_, 13);
    column->addWidget(table_, 7);
    column->addWidget(notes_);

    connect(times_, &QComboBox::activated, this, &ComparisonView::refill);
    connect(counted_, &QComboBox::activated, this, &ComparisonView::redraw);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        redraw();
        emit selectionChanged();
    });
    connect(table_, &QTableView::activated, this, &ComparisonView::rowActivated);
}

void ComparisonView::count(const QString& measure)
{
    counted_->setCurrentIndex(counted_->findData(measure));
}

QString ComparisonView::times() const
{
    return times_->currentData().toString();
}

void ComparisonView::setComparison(std::shared_ptr<const Comparison> comparison, bool watchesFirstByte)
{
    model_->show({}, {});
    comparison_ = std::move(comparison);
    if (watchesFirstByte)
        times_->setCurrentIndex(1);
    const auto seeds = static_cast<int>(comparison_->rows.front().trials.size());
    caption_->setText(seeds > 1
                          ? tr("%1, simulated. Means of %Ln seed(s), with 95 % confidence intervals.", nullptr, seeds)
                                .arg(comparison_->siteName)
                          : tr("%1, simulated.").arg(comparison_->siteName));
    notes_->setText(comparison_->notes.join(u' '));
    notes_->setVisible(!comparison_->notes.isEmpty());
    table_->sortByColumn(0, Qt::AscendingOrder);
    refill();
}

const ComparisonRow* ComparisonView::selectedRow() const
{
    const QModelIndexList rows = table_->selectionModel()->selectedRows();
    return rows.isEmpty() ? nullptr : &comparison_->rows[sorted_->mapToSource(rows.front()).row()];
}

void ComparisonView::refill()
{
    const std::vector<ComparisonRow>& rows = comparison_->rows;
    const ComparisonRow* kept = selectedRow();
    if (!kept)
        kept = &*std::ranges::min_element(rows, {}, [](const ComparisonRow& row) { return std::abs(row.load - 1); });
    model_->show(comparison_, times());
    select(static_cast<int>(kept - rows.data()));
}

void ComparisonView::select(int row)
{
    table_->selectRow(sorted_->mapFromSource(model_->index(row, 0)).row());
}

void ComparisonView::redraw()
{
    const ComparisonRow* row = selectedRow();
    if (!row)
        return;
    const ComparisonPlots plots(*comparison_, times());
    plots_[0]->setData(plots.againstLoad());
    plots_[1]->setData(plots.overTime(row->load));
    plots_[2]->setData(plots.percentiles(row->load));
    plots_[3]->setData(plots.counted(Measure::called(counted_->currentData().toString())));
}

QImage ComparisonView::picture()
{
    const QStringList variants = variantsOf(*comparison_);
    const int line = theme::scaled(24);
    const int margin = theme::scaled(12);
    const int keyTop = margin + line + charts_->height() + margin / 2;
    constexpr int sharpness = 2;
    QImage image(QSize(charts_->width() + 2 * margin, keyTop + line * static_cast<int>(variants.size()) + margin) *
                     sharpness,
                 QImage::Format_RGB32);
    image.setDevicePixelRatio(sharpness);
    image.fill(theme::background);
    QPainter painter(&image);
    painter.setFont(theme::font(theme::scaled(13)));
    painter.setPen(theme::text);
    painter.drawText(QRect(margin, margin, charts_->width(), line), Qt::AlignTop, caption_->text());
    charts_->render(&painter, QPoint(margin, margin + line), {}, QWidget::DrawChildren);
    for (int style = 0; style < variants.size(); ++style) {
        const QRect row(margin, keyTop + style * line, charts_->width(), line);
        painter.setPen(Plot::penOf(style));
        painter.drawLine(row.left(), row.center().y(), row.left() + 2 * line, row.center().y());
        painter.setPen(theme::text);
        painter.drawText(row.adjusted(2 * line + margin, 0, 0, 0), Qt::AlignVCenter, variants[style]);
    }
    return image;
}

} // namespace tapeyard
