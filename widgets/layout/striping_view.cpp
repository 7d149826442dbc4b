#include "widgets/layout/striping_view.h"

#include "control/output_file.h"
#include "widgets/layout/disk_pattern.h"
#include "widgets/layout/plan_parts.h"
#include "widgets/shared/exports.h"
#include "widgets/shared/parts.h"

#include <ranges>

namespace tapeyard {

namespace {

struct StripingPatterns {
    explicit StripingPatterns(const plans::Form& form) : plan(form)
    {
        const layout::Striping& striping = plan.striping();
        upload = {striping.spec.disks, 0};
        retrieval = {striping.spec.disks, striping.delayUnits};
        const auto note = [](DiskPattern::Content& own, DiskPattern::Content& other, const layout::Transfer& transfer) {
            const auto shows = [&](const DiskPattern::Content& one) {
                return transfer.unit >= one.firstUnit && transfer.unit < one.firstUnit + DiskPattern::units;
            };
            if (shows(own))
                own.own.push_back(transfer);
            if (shows(other))
                other.other.push_back(transfer);
        };
        // Whole periods, as an object's last units have gaps.
        const std::int64_t periods = (striping.delayUnits + DiskPattern::units) / striping.periodUnits() + 1;
        striping.forEachUpload(periods * striping.periodFragments() / striping.readWidth,
                               [&](const layout::Transfer& transfer) { note(upload, retrieval, transfer); });
        striping.forEachRetrieval(DiskPattern::units, [&](const layout::Transfer& transfer) {
            note(retrieval, upload, {transfer.unit + striping.delayUnits, transfer.disk, transfer.fragment});
        });
    }

    plans::StripingPlan plan;
    DiskPattern::Content upload;
    DiskPattern::Content retrieval;
};

} // namespace

StripingView::StripingView()
    : form_(new PlanForm(plans::StripingPlan::fields())), names_(parts::label("quiet")),
      figures_(parts::label("figures")), order_(parts::paragraph("strong")), status_(parts::paragraph("quiet")),
      upload_(new DiskPattern(tr("Upload from tape"), 0, 1)),
      retrieval_(new DiskPattern(tr("Retrieval for playback"), 1, 0)),
      export_(parts::action(this, "exportOrder", tr("&Export the order on tape…"))), planning_(new Background(this)),
      exporting_(new Background(this))
{
    order_->setObjectName("stripingVerdict");
    figures_->setObjectName("stripingFigures");
    status_->setObjectName("stripingStatus");
    upload_->setObjectName("upload");
    retrieval_->setObjectName("retrieval");
    auto* stage = new QGridLayout;
    stage->addWidget(order_, 0, 0, 1, 2);
    stage->addWidget(upload_, 1, 0);
    stage->addWidget(retrieval_, 1, 1);
    stage->addWidget(
        parts::paragraph(
            "quiet",
            tr("Fragment 3.1 is part 1 of subobject 3. The faint cells are those that the other side uses meanwhile.")),
        2, 0, 1, 2);
    stage->setRowStretch(1, 1);
    stage->setColumnStretch(0, 1);
    stage->setColumnStretch(1, 1);
    arrangePlanView(*this, makeSidePanel(), stage);

    connect(form_, &PlanForm::changed, this, &StripingView::replan);
    connect(planning_, &Background::failed, this, &StripingView::fail);
    connect(exporting_, &Background::failed, this, [this](const QString& problem) { say(problem, true); });
    connect(export_, &QAction::triggered, this, [this] {
        askWhereToExport(this, tr("Export the order on tape"), tr("order") + ".csv",
                         [this](const QString& path) { exportOrder(path); });
    });
    refresh();
}

QWidget* StripingView::makeSidePanel()
{
    figures_->setAlignment(Qt::AlignRight);
    auto* facts = new QHBoxLayout;
    names_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    facts->addWidget(names_, 1);
    facts->addWidget(figures_);

    auto [panel, column] = planSidePanel(tr("Staggered striping"));
    column->addWidget(form_);
    column->addWidget(parts::label("heading", tr("The plan")));
    column->addLayout(facts);
    column->addStretch();
    column->addWidget(status_);
    column->addWidget(parts::button(export_));
    setFocusProxy(form_);
    return panel;
}

void StripingView::replan()
{
    const auto work = [form = form_->form()](const std::stop_token& /*stop*/) { return StripingPatterns(form); };
    planning_->run(work, [this](StripingPatterns patterns) {
        plan_ = patterns.plan;
        QStringList names;
        QStringList figures;
        for (const QStringList& row : plan_->figures()) {
            names << row.front();
            figures << row.back();
        }
        names_->setText(names.join(u'\n'));
        figures_->setText(figures.join(u'\n'));

        constexpr std::size_t mostNamed = 30;
        QStringList first;
        for (const layout::Transfer& transfer : patterns.upload.own | std::views::take(mostNamed))
            first << DiskPattern::nameOf(transfer.fragment);
        order_->setText(tr("Order on tape: %1 …").arg(first.join(", ")));
        parts::setRole(*order_, "strong");
        upload_->setContent(std::move(patterns.upload));
        retrieval_->setContent(std::move(patterns.retrieval));
        refresh();
    });
}

void StripingView::fail(const QString& problem)
{
    plan_.reset();
    names_->clear();
    figures_->clear();
    upload_->setContent({});
    retrieval_->setContent({});
    order_->setText(problem);
    parts::setRole(*order_, "problem");
    refresh();
}

void StripingView::exportOrder(const QString& path)
{
    if (!plan_)
        return;
    const auto work = [plan = *plan_, path](const std::stop_token& stop) {
        OutputFile file(path);
        plan.writeOrder([&](QByteArrayView text) {
            if (stop.stop_requested())
                throw InputError(tr("Cancelled."));
            file.write(text);
        });
        file.commit();
        return true;
    };
    exporting_->run(work, [this, path](bool /*done*/) { say(tr("Wrote %1.").arg(QFileInfo(path).fileName()), false); });
    say(tr("Writing…"), false);
}

void StripingView::say(const QString& text, bool isProblem)
{
    status_->setText(text);
    parts::setRole(*status_, isProblem ? "problem" : "quiet");
}

void StripingView::refresh()
{
    parts::enableUnless(*export_, plan_ ? QString() : tr("There is no plan for these figures."));
}

} // namespace tapeyard
