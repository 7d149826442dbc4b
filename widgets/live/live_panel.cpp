#include "widgets/live/live_panel.h"

#include "live/carrier_process.h"
#include "widgets/files/job_list.h"
#include "widgets/live/command_approvals.h"
#include "widgets/shared/parts.h"

#include <QAbstractItemView>
#include <QAction>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>

namespace tapeyard {

LivePanel::LivePanel(Desk& desk, QWidget* parent)
    : QFrame(parent), desk_(desk),
      stop_(parts::action(this, "stop", tr("&Stop all movement"), Qt::CTRL | Qt::Key_Period)), control_(new QComboBox),
      calm_(parts::paragraph("quiet"))
{
    setObjectName("livePanel");
    stop_->setStatusTip(tr("A robot finishes the trip that it is on; nothing further is sent"));
    control_->setObjectName("controlLevel");
    control_->setAccessibleName(tr("Control"));
    control_->setFocusPolicy(Qt::TabFocus);
    control_->addItems({tr("Watch only"), tr("Manual"), tr("Automatic")});

    auto* list = new QWidget;
    grid_ = new QGridLayout(list);
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(3);
    grid_->setColumnStretch(0, 1);
    grid_->addWidget(calm_, 0, 0);
    QScrollArea* scroller = parts::scroller(list, Qt::TabFocus);
    // Its height is that of the controls beside it, so that the floor does not jump when something goes wrong.
    scroller->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);

    auto* controls = new QGridLayout;
    controls->addWidget(parts::label("quiet", tr("Control")), 0, 0);
    controls->addWidget(control_, 0, 1);
    controls->addWidget(parts::button(stop_, "danger"), 1, 0, 1, 2);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(18);
    layout->addWidget(scroller, 1);
    layout->addLayout(controls);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(stop_, &QAction::triggered, this,
            [this] { desk_.liveSession()->ask(live::StopMovement{!desk_.present()->live->stopped}); });
    connect(control_, &QComboBox::activated, this, [this](int index) { chooseControl(static_cast<Control>(index)); });
    connect(&desk, &Desk::siteChanged, this, &LivePanel::takeSite);
    connect(&desk, &Desk::presentChanged, this, &LivePanel::refresh);
    connect(&desk, &Desk::subjectChanged, this, &LivePanel::refresh);
    hide();
    refresh();
}

void LivePanel::fillMenu(QMenu& menu)
{
    QMenu* levels = menu.addMenu(tr("&Control"));
    for (int index = 0; index < control_->count(); ++index) {
        QAction* level = levels->addAction(control_->itemText(index), this,
                                           [this, index] { chooseControl(static_cast<Control>(index)); });
        level->setCheckable(true);
        connect(levels, &QMenu::aboutToShow, level, [this, level, index] {
            level->setChecked(desk_.liveSession() && control_->currentIndex() == index);
            parts::enableUnless(*level, desk_.liveSession() ? QString() : tr("This is for real libraries."));
        });
    }
    levels->setToolTipsVisible(true);
    menu.addAction(stop_);
}

void LivePanel::takeSite()
{
    live::LiveSession* session = desk_.liveSession();
    setVisible(session != nullptr);
    if (!session)
        return;
    connect(session, &live::LiveSession::forceNeeded, this, &LivePanel::askToForce, Qt::UniqueConnection);
    const auto& wagons = desk_.present()->live->wagons;
    for (const WagonId wagon : wagons.ids()) {
        if (wagons[wagon].carrier == Carrier::Program &&
            approvals::isApproved(wagons[wagon].command, session->file().hardware->folder))
            session->approve(wagon);
    }
}

void LivePanel::refresh()
{
    const LiveState* live = desk_.present() && desk_.present()->live ? &*desk_.present()->live : nullptr;
    stop_->setText(live && live->stopped ? tr("Re&sume movement") : tr("&Stop all movement"));
    parts::enableUnless(*stop_, live ? live->watchingBecause : tr("This is for real libraries."));
    concerns_ = live ? live->concerns : std::vector<Concern>();
    if (live && !control_->view()->isVisible())
        control_->setCurrentIndex(static_cast<int>(live->control));

    // What waits for this person comes first, as the list may be longer than its space.
    std::ranges::stable_partition(concerns_,
                                  [](const Concern& concern) { return concern.level != Concern::Level::Warning; });
    while (rows_.size() < concerns_.size())
        addRow();
    for (std::size_t index = 0; index < rows_.size(); ++index)
        fillRow(rows_[index], index < concerns_.size() ? &concerns_[index] : nullptr);
    if (live) {
        QStringList lines{(live->starting ? tr("Reading the libraries…") : tr("Nothing needs attention.")) + u' ' +
                          live->watchingBecause};
        for (const JobStatus& job : live->jobs) {
            if (!job.hasEnded())
                lines << tr("%1: %2").arg(job.title, describeProgress(job));
        }
        calm_->setText(lines.join(u'\n'));
    }
    calm_->setVisible(concerns_.empty());
}

void LivePanel::addRow()
{
    const std::size_t index = rows_.size();
    const Row row = rows_.emplace_back(Row{parts::paragraph(), new QPushButton(tr("Show")), new QPushButton});
    row.remedy->setObjectName("remedy");
    int column = 0;
    for (QWidget* part : std::initializer_list<QWidget*>{row.text, row.show, row.remedy})
        grid_->addWidget(part, static_cast<int>(index) + 1, column++);
    for (QPushButton* button : {row.show, row.remedy}) {
        button->setProperty("role", "slim");
        button->setFocusPolicy(Qt::TabFocus);
    }
    connect(row.show, &QPushButton::clicked, this, [this, index] { desk_.select(Subject(concerns_[index].subject)); });
    connect(row.remedy, &QPushButton::clicked, this, [this, index] { applyRemedy(Concern(concerns_[index])); });
}

void LivePanel::fillRow(const Row& row, const Concern* concern) const
{
    row.text->setVisible(concern != nullptr);
    row.show->setVisible(concern && concern->subject != Subject());
    row.remedy->setVisible(concern && concern->remedy != Concern::Remedy::None && desk_.obstacle().isEmpty());
    if (!concern)
        return;
    const auto level = static_cast<int>(concern->level);
    row.text->setText(QStringList{tr("Alarm: %1"), tr("Warning: %1"), tr("%1")}[level].arg(concern->text));
    parts::setRole(*row.text, std::array{"problem", "warning", "request"}[level]);
    row.remedy->setText(
        QStringList{{}, tr("Scan now"), tr("Give up"), tr("Decide…"), tr("Resume")}[static_cast<int>(concern->remedy)]);
}

void LivePanel::applyRemedy(const Concern& concern)
{
    live::LiveSession& session = *desk_.liveSession();
    switch (concern.remedy) {
    case Concern::Remedy::Scan: return session.ask(live::ScanInventory{idOf<ArchiverId>(concern.subject)});
    case Concern::Remedy::GiveUp: return session.ask(live::GiveUp{idOf<CassetteId>(concern.subject)});
    case Concern::Remedy::Approve: return askToRun(idOf<WagonId>(concern.subject));
    case Concern::Remedy::Resume: return session.ask(live::StopMovement{false});
    case Concern::Remedy::None: break;
    }
}

void LivePanel::askToRun(WagonId wagon)
{
    const QStringList command = desk_.present()->live->wagons[wagon].command;
    const QString folder = desk_.liveSession()->file().hardware->folder;
    parts::confirm(
        this, tr("Run the site file's command?"),
        tr("To carry cassettes, the site file runs this with your rights, in %1:\n\n%2\n\nAllow it only if you "
           "trust the site file. You are asked again if the command changes.")
            .arg(folder, live::CarrierProcess::display(command)),
        tr("Allow"), [this, command, folder] {
            approvals::approve(command, folder);
            takeSite();
        });
}

void LivePanel::askToForce(const live::Errand& errand, const QString& reason)
{
    parts::confirm(this, tr("The drive may be in use"),
                   tr("%1 Ejecting it would ruin what is being written.").arg(reason), tr("Move it anyway"),
                   [this, errand, site = desk_.present()->site] {
                       if (desk_.present() && desk_.present()->site == site)
                           desk_.liveSession()->ask(errand, {}, true);
                   });
}

void LivePanel::chooseControl(Control control)
{
    if (!desk_.present() || !desk_.present()->live || control == desk_.present()->live->control)
        return;
    if (control < desk_.present()->live->control)
        return emit controlChosen(control);
    const QString effect = control == Control::Manual ? tr("Tapeyard will move the cassettes that you ask it to.")
                                                      : tr("Tapeyard will move cassettes between archivers by itself.");
    parts::confirm(
        this, tr("Take control"),
        tr("%1 A backup program that uses the same library may then not find them where it left them.\n\nThis "
           "lasts until the site is closed. To keep it, set control in the site file.")
            .arg(effect),
        tr("Take control"), [this, control] { emit controlChosen(control); });
}

} // namespace tapeyard
