#include "widgets/workload/analysis_view.h"

#include "widgets/shared/parts.h"
#include "widgets/workload/chart_card.h"

#include <QActionGroup>
#include <QComboBox>
#include <QGridLayout>
#include <QScrollArea>
#include <QStackedLayout>

namespace tapeyard {

AnalysisView::AnalysisView(QWidget* parent)
    : QWidget(parent), topics_(new QActionGroup(this)), period_(new QComboBox), pages_(new QStackedLayout),
      grid_(new QGridLayout), advice_(new QScrollArea)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(makeTopicBar());
    column->addLayout(pages_, 1);

    auto* charts = new QWidget;
    charts->setLayout(grid_);
    grid_->setContentsMargins({});
    pages_->addWidget(charts);
    for (int index = 0; index < std::ssize(cards_); ++index) {
        grid_->addWidget(cards_[index] = new ChartCard, index / 2, index % 2);
        connect(cards_[index], &ChartCard::exported, this, &AnalysisView::exported);
    }
    advice_->setObjectName("advice");
    advice_->setWidgetResizable(true);
    advice_->setFrameShape(QFrame::NoFrame);
    advice_->setFocusPolicy(Qt::NoFocus);
    pages_->addWidget(advice_);
    setAnalysis({});
}

QLayout* AnalysisView::makeTopicBar()
{
    auto* bar = new QHBoxLayout;
    bar->setSpacing(2);
    // In the order of Topic, and then the advice.
    for (const auto& [name, title] : {std::pair("referencesTopic", tr("&References")),
                                      {"sizesTopic", tr("Si&zes")},
                                      {"usersTopic", tr("&Users")},
                                      {"cassettesTopic", tr("Cass&ettes")},
                                      {"loadTopic", tr("&Load")},
                                      {"cacheTopic", tr("Cac&he")},
                                      {"adviceTopic", tr("A&dvice")}}) {
        QAction* topic = topics_->addAction(parts::action(this, name, title));
        topic->setCheckable(true);
        QPushButton* button = parts::button(topic, "rail");
        button->setCheckable(true);
        button->setAutoExclusive(true);
        connect(topic, &QAction::toggled, button, &QPushButton::setChecked);
        bar->addWidget(button);
    }
    topics_->actions().front()->setChecked(true);
    period_->setObjectName("period");
    period_->setAccessibleName(tr("Period to count by"));
    period_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    bar->addStretch();
    bar->addWidget(period_);
    connect(topics_, &QActionGroup::triggered, this, [this] {
        showTopic();
        emit wantsToShow();
    });
    connect(period_, &QComboBox::activated, this, [this] {
        analysis_->usePeriod(static_cast<analysis::Period>(period_->currentData().toInt()));
        showTopic();
    });
    return bar;
}

void AnalysisView::fillMenu(QMenu& menu)
{
    menu.addActions(topics_->actions());
    menu.addSeparator();
    QMenu* exports = menu.addMenu(tr("Export a &chart"));
    exports->setToolTipsVisible(true);
    for (const ChartCard* card : cards_)
        exports->addActions(card->actions());
}

void AnalysisView::setAnalysis(std::optional<analysis::Analysis> analysis)
{
    analysis_ = std::move(analysis);
    for (QAction* topic : topics_->actions())
        parts::enableUnless(*topic, analysis_ ? QString() : tr("Nothing has been analysed yet."));
    period_->clear();
    if (analysis_) {
        const QStringList names{tr("By minute"), tr("By hour"),    tr("By day"), tr("By week"),
                                tr("By month"),  tr("By quarter"), tr("By year")};
        for (const auto& [period, charts] : analysis_->byPeriod)
            period_->addItem(names[static_cast<int>(period)], static_cast<int>(period));
        period_->setCurrentIndex(period_->findData(static_cast<int>(analysis_->period)));
        listAdvice();
    }
    showTopic();
}

void AnalysisView::showTopic()
{
    const auto topic = static_cast<analysis::Topic>(topics_->actions().indexOf(topics_->checkedAction()));
    std::vector<const analysis::Chart*> charts;
    for (qsizetype index = 0; analysis_ && index < analysis_->charts.size(); ++index) {
        if (const analysis::Chart& chart = analysis_->charts.at(index); chart.topic == topic)
            charts.push_back(&chart);
    }
    // Of three, the first takes the whole width.
    const int shift = charts.size() == 3 ? 1 : 0;
    for (int index = 0; index < std::ssize(cards_); ++index) {
        const int cell = index == 0 ? 0 : std::min(index + shift, 3);
        grid_->addWidget(cards_[index], cell / 2, cell % 2, 1, index == 0 ? 1 + shift : 1);
        cards_[index]->setChart(index < std::ssize(charts) ? charts[index] : nullptr);
    }
    pages_->setCurrentIndex(topics_->checkedAction() == topics_->actions().constLast() ? 1 : 0);
    period_->setVisible(topic == analysis::Topic::References || topic == analysis::Topic::Users);
}

void AnalysisView::listAdvice()
{
    auto* list = new QWidget;
    auto* column = new QVBoxLayout(list);
    column->setContentsMargins({});
    for (const analysis::Advice& advice : analysis_->advice) {
        auto* card = new QFrame;
        card->setProperty("role", "card");
        auto* test = new QPushButton(tr("Test in Compare"));
        test->setObjectName(advice.key + "TestButton");
        test->setAccessibleDescription(advice.headline);
        connect(test, &QPushButton::clicked, this, [this, advice] { emit testWanted(advice); });
        auto* grid = new QGridLayout(card);
        grid->setContentsMargins(16, 12, 16, 12);
        grid->addWidget(parts::paragraph("strong", advice.headline), 0, 0);
        grid->addWidget(parts::paragraph("quiet", advice.evidence), 1, 0);
        grid->addWidget(test, 0, 1, 2, 1);
        grid->setColumnStretch(0, 1);
        column->addWidget(card);
    }
    if (analysis_->advice.isEmpty())
        column->addWidget(parts::paragraph("", tr("Nothing in these numbers speaks for a change.")));
    if (!analysis_->chart("cache_hit_rate").needs.isEmpty())
        column->addWidget(parts::paragraph("quiet", tr("Advice on caches needs the columns “file” and “size”.")));
    if (analysis_->summary.cassettes == 0)
        column->addWidget(parts::paragraph("quiet", tr("Advice on cassettes needs the column “cassette”.")));
    column->addStretch();
    advice_->setWidget(list);
}

} // namespace tapeyard
