#include "widgets/workload/chart_card.h"

#include "analysis/chart_text.h"
#include "widgets/shared/exports.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/plot.h"
#include "widgets/workload/chart_plot.h"

namespace tapeyard {

ChartCard::ChartCard(QWidget* parent)
    : QFrame(parent), plot_(new Plot(Plot::Setting::Panel)), reading_(parts::paragraph("quiet"))
{
    setProperty("role", "card");
    QAction* png = parts::action(this, "chartPng", {});
    QAction* csv = parts::action(this, "chartCsv", {});
    png->setIconText(tr("PNG"));
    csv->setIconText(tr("CSV"));
    connect(png, &QAction::triggered, this, [this] { emit exported(chart_.key + ".png", asPng(plot_->picture())); });
    connect(csv, &QAction::triggered, this, [this] { emit exported(chart_.key + ".csv", asCsv(chart_)); });

    auto* foot = new QHBoxLayout;
    foot->setContentsMargins(10, 0, 6, 4);
    foot->setSpacing(6);
    foot->addWidget(reading_, 1);
    foot->addWidget(parts::button(png, "slim"), 0, Qt::AlignBottom);
    foot->addWidget(parts::button(csv, "slim"), 0, Qt::AlignBottom);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(3, 3, 3, 3);
    column->setSpacing(0);
    column->addWidget(plot_, 1);
    column->addLayout(foot);
    // The cards share the room equally, whatever they say.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void ChartCard::setChart(const analysis::Chart* chart)
{
    setVisible(chart != nullptr);
    chart_ = chart ? *chart : analysis::Chart();
    setObjectName(chart_.key);
    plot_->setData(plotOf(chart_));
    plot_->setAccessibleDescription(chart_.reading);
    const bool isEmpty = chart_.rowCount() == 0;
    reading_->setText(isEmpty ? QString() : chart_.reading);
    for (QAction* action : actions()) {
        action->setText(tr("%1, as %2…").arg(chart_.title, action->iconText()));
        action->setVisible(chart != nullptr);
        parts::enableUnless(*action, isEmpty ? chart_.reading : QString());
    }
}

} // namespace tapeyard
