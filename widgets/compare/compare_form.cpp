#include "widgets/compare/compare_form.h"

#include "engine/queue/orders.h"
#include "widgets/shared/parts.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace tapeyard {

namespace {

QString valueOf(const QCheckBox* box)
{
    return box->objectName();
}

} // namespace

CompareForm::CompareForm(QWidget* parent)
    : QWidget(parent), proposals_(new QWidget), ownChange_(new QLineEdit), loads_(new QLineEdit), seeds_(new QSpinBox)
{
    QList<std::pair<QString, QString>> presets;
    for (const PolicyPreset& preset : policyPresets())
        presets.emplaceBack(QString::fromUtf8(preset.name), QString::fromUtf8(preset.name));
    QList<std::pair<QString, QString>> orders;
    for (const std::string_view name : orderNames()) {
        // The presets have these two already.
        if (name != ruleOf(Order::Fcfs).name && name != ruleOf(Order::Adaptive).name)
            orders.emplaceBack(QString::fromUtf8(name), QString::fromUtf8(name));
    }
    const QList<std::pair<QString, QString>> changes{{tr("Two more drives in each archiver"), "archiver.drives+=2"},
                                                     {tr("Twice the load"), "load=2"},
                                                     {tr("A 40 GB cache"), "cache.size=40GB"},
                                                     {tr("Drives that do not rewind"), "drive.rewind=never"}};

    ownChange_->setObjectName("ownChange");
    ownChange_->setPlaceholderText(tr("Your own, as in drive.load=20s"));
    ownChange_->setAccessibleName(tr("Your own change"));
    ownChange_->setToolTip(parts::tooltip(tr("Any keys of the site file, with semicolons between them.\n"
                                             "A name can stand first: Faster: drive.load=20s; drive.eject=10s")));
    loads_->setObjectName("loads");
    loads_->setAccessibleName(tr("Loads"));
    loads_->setToolTip(parts::tooltip(tr("Factors on the rate of requests. 1 is the workload as it is.")));
    seeds_->setObjectName("seeds");
    seeds_->setAccessibleName(tr("Seeds"));
    seeds_->setToolTip(parts::tooltip(tr("With two or more, each figure gets a confidence interval.")));
    seeds_->setRange(1, ComparisonPlan::mostSeeds);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    for (QWidget* part : std::initializer_list<QWidget*>{
             parts::label("heading", tr("Policies")), makeBoxes(presets, policies_, 2),
             parts::label("quiet", tr("Plain, in another order")), makeBoxes(orders, policies_, 2),
             parts::label("heading", tr("And what if")), proposals_, makeBoxes(changes, changes_, 1), ownChange_,
             parts::label("heading", tr("Loads")), loads_, parts::label("heading", tr("Seeds")), seeds_})
        column->addWidget(part);
    column->addStretch();
    (new QVBoxLayout(proposals_))->setContentsMargins({});
    QWidget::setTabOrder(changes_.back(), ownChange_);
    QWidget::setTabOrder(ownChange_, loads_);
    QWidget::setTabOrder(loads_, seeds_);

    for (QLineEdit* field : {ownChange_, loads_}) {
        connect(field, &QLineEdit::textChanged, this, &CompareForm::changed);
        connect(field, &QLineEdit::returnPressed, this, &CompareForm::submitted);
    }
    connect(seeds_, &QSpinBox::valueChanged, this, &CompareForm::changed);
}

QWidget* CompareForm::makeBoxes(const QList<std::pair<QString, QString>>& choices, QList<QCheckBox*>& boxes,
                                int columns)
{
    auto* group = new QWidget;
    auto* grid = new QGridLayout(group);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    for (int index = 0; index < choices.size(); ++index) {
        auto* box = new QCheckBox(choices[index].first);
        box->setObjectName(choices[index].second);
        grid->addWidget(box, index / columns, index % columns);
        grid->setColumnStretch(index % columns, 1);
        connect(box, &QCheckBox::toggled, this, &CompareForm::changed);
        boxes << box;
    }
    return group;
}

void CompareForm::suggestFor(const Run& run)
{
    const std::vector<Demand>& demands = run.scenario->demands;
    const bool plays = !demands.empty() && demands.front().playback > ByteRate{};
    const QStringList suggested{"plain", plays ? "least-slack" : "declustering", "adaptive", run.policyName};
    for (QCheckBox* box : policies_)
        box->setChecked(suggested.contains(valueOf(box)));
    withdrawProposals();
    const bool isLong = demands.size() > 100'000;
    loads_->setText(isLong ? "0.5, 1" : "0.5, 1, 1.5");
    seeds_->setValue(isLong || !run.options.trace.isEmpty() ? 1 : 3);
}

void CompareForm::propose(const QStringList& policies, const QStringList& changes, const QString& loads)
{
    for (QCheckBox* box : policies_ + changes_)
        box->setChecked(policies.contains(valueOf(box)));
    withdrawProposals();
    QList<std::pair<QString, QString>> choices;
    for (const QString& change : changes)
        choices.emplaceBack(SiteChange::parse(change).name, change);
    proposals_->layout()->addWidget(makeBoxes(choices, proposed_, 1));
    for (QCheckBox* box : proposed_) {
        box->setChecked(true);
        box->setToolTip(parts::tooltip(SiteChange::parse(valueOf(box)).settings.join(u'\n')));
    }
    ownChange_->clear();
    loads_->setText(loads);
    seeds_->setValue(1);
}

void CompareForm::withdrawProposals()
{
    proposed_.clear();
    qDeleteAll(proposals_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

ComparisonPlan CompareForm::plan(const RunOptions& base) const
{
    ComparisonPlan plan{.base = base, .seeds = seeds_->value()};
    for (const QCheckBox* box : policies_) {
        if (box->isChecked())
            plan.policies << valueOf(box);
    }
    if (plan.policies.isEmpty())
        throw InputError(tr("Choose at least one policy."));
    for (const QCheckBox* box : proposed_ + changes_) {
        if (box->isChecked())
            plan.changes.emplaceBack(SiteChange::parse(valueOf(box))).name = box->text();
    }
    if (!ownChange_->text().trimmed().isEmpty())
        plan.changes << located(tr("Your own change"), [&] { return SiteChange::parse(ownChange_->text()); });
    // Where a comma is the decimal mark, spaces part the factors.
    QString loads = loads_->text();
    if (QLocale().decimalPoint() == u',')
        loads.replace(QRegularExpression(R"((\d),(\d))"), R"(\1.\2)");
    plan.loads = located(tr("Loads"), [&] { return SiteChange::parseLoads(loads); });
    return plan;
}

} // namespace tapeyard
