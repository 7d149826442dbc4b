#include "widgets/alarms/alarms_page.h"

#include "widgets/alarms/alarm_sign.h"
#include "widgets/alarms/shelve_dialog.h"
#include "widgets/floor/floor_actions.h"
#include "widgets/shared/list_view.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

namespace tapeyard {

namespace {

bool isUnacknowledged(const Alarm& alarm)
{
    return !alarm.acknowledgedBy;
}

bool waitsToBeCleared(const Alarm& alarm)
{
    return !alarm.clearedAt && alarm.rule().kind == CauseRule::Kind::Latched;
}

} // namespace

AlarmsPage::AlarmsPage(Desk& desk, const FloorActions& floorActions, QWidget* parent)
    : ListPage("alarms", desk, 100ms, parent), floorActions_(floorActions),
      acknowledge_(parts::action(this, "acknowledge", tr("&Acknowledge"), Qt::Key_A)),
      acknowledgeAll_(parts::action(this, "acknowledgeAll", tr("Acknowledge a&ll"))),
      shelve_(parts::action(this, "shelve", tr("&Shelve…"), Qt::Key_S)),
      unshelve_(parts::action(this, "unshelve", tr("&Unshelve"))),
      clear_(parts::action(this, "clearAlarm", tr("&Clear"))),
      show_(parts::action(this, "showAlarm", tr("Show on the &Floor"))), list_(makeList()),
      title_(parts::paragraph("title")), cause_(parts::paragraph()),
      adviceHeading_(parts::label("heading", tr("What to do"))), advice_(parts::paragraph()),
      handling_(parts::paragraph("quiet")), remedyButtons_(new QWidget)
{
    shelve_->setIconText(tr("Shelve…"));
    acknowledge_->setStatusTip(tr("Say that you have seen it. It stays until its cause has gone."));
    shelve_->setStatusTip(tr("Silence it for a time"));
    addButtons({acknowledge_, acknowledgeAll_, shelve_, unshelve_, clear_});
    setBody(list_);
    addSidePanel(makePanel());
    setFocusProxy(list_);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->addActions({acknowledge_, shelve_, unshelve_, clear_, show_});

    using Kind = AlarmEvent::Kind;
    const auto on = [this](QAction* action, Kind kind, auto keys) {
        connect(action, &QAction::triggered, this, [this, kind, keys] {
            this->desk().session()->handle({kind, keys()}, {});
        });
    };
    on(acknowledge_, Kind::Acknowledged, [this] { return selectedKeys(isUnacknowledged); });
    on(acknowledgeAll_, Kind::Acknowledged, [this] { return unacknowledgedKeys(); });
    on(unshelve_, Kind::Unshelved,
       [this] { return selectedKeys([this](const Alarm& alarm) { return alarm.isShelved(now_); }); });
    on(clear_, Kind::Cleared, [this] { return selectedKeys(waitsToBeCleared); });
    connect(shelve_, &QAction::triggered, this, [this] {
        (new ShelveDialog(*this->desk().session(), selectedKeys([](const Alarm& /*any*/) { return true; }), this))
            ->open();
    });
    connect(show_, &QAction::triggered, this, [this] { emit this->desk().floorWanted(subjectOf(*current())); });
    connect(list_, &ListView::activated, show_, &QAction::trigger);
    connect(list_, &ListView::chosen, this, &AlarmsPage::takeSelection);
    // The menu works from any screen.
    for (const auto signal : {&Desk::presentChanged, &Desk::subjectChanged})
        connect(&desk, signal, this, &AlarmsPage::refreshActions);
    refreshActions();
}

ListView* AlarmsPage::makeList()
{
    const auto colour = [this](int row) {
        return alarms_[row].sounds(now_) ? colourOf(alarms_[row]) : theme::quietText;
    };
    const auto quietOnceOver = [this](int row) { return alarms_[row].sounds(now_) ? QColor() : theme::quietText; };
    return new ListView(
        "alarmList", tr("Alarms"),
        {{tr("Priority"), CauseRule::nameOf(Priority::Medium),
          [this](int row) { return CauseRule::nameOf(alarms_[row].rule().priority); }, Qt::AlignLeft, colour},
         {tr("State"), tr("Cleared, not acknowledged"), [this](int row) { return stateOf(alarms_[row]); },
          Qt::AlignLeft, [=, this](int row) { return alarms_[row].acknowledgedBy ? quietOnceOver(row) : colour(row); }},
         {tr("Since"), "00 MMM, 00:00", [this](int row) { return calendar_.recent(alarms_[row].raisedAt, now_); },
          Qt::AlignLeft, quietOnceOver},
         {tr("What"), {}, [this](int row) { return alarms_[row].text; }, Qt::AlignLeft, quietOnceOver}});
}

QWidget* AlarmsPage::makePanel()
{
    auto* panel = new QFrame;
    panel->setObjectName("alarmPanel");
    auto* buttons = new QVBoxLayout(remedyButtons_);
    buttons->setContentsMargins({});
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins({});
    for (QWidget* part :
         std::initializer_list<QWidget*>{title_, cause_, handling_, adviceHeading_, advice_, remedyButtons_})
        layout->addWidget(part);
    layout->addStretch();
    return panel;
}

void AlarmsPage::fillMenu(QMenu& menu) const
{
    menu.addActions({acknowledge_, acknowledgeAll_, shelve_, unshelve_, clear_, show_});
}

QString AlarmsPage::stateOf(const Alarm& alarm) const
{
    if (alarm.isShelved(now_))
        return tr("Shelved until %1").arg(calendar_.recent(alarm.shelvedUntil, now_));
    if (alarm.clearedAt)
        return tr("Cleared, not acknowledged");
    return alarm.acknowledgedBy ? tr("Acknowledged") : tr("Not acknowledged");
}

const Alarm* AlarmsPage::current() const
{
    return isVisible() && desk().present() && list_->currentRow() >= 0 ? &alarms_[list_->currentRow()] : nullptr;
}

Subject AlarmsPage::subjectOf(const Alarm& alarm) const
{
    return readSubject(*desk().present()->site, desk().present()->yard, alarm.subject);
}

QStringList AlarmsPage::selectedKeys(const std::function<bool(const Alarm&)>& applies) const
{
    QStringList keys;
    for (const int row : current() ? list_->selectedRows() : std::vector<int>()) {
        if (applies(alarms_[row]))
            keys << alarms_[row].key;
    }
    return keys;
}

QStringList AlarmsPage::unacknowledgedKeys() const
{
    QStringList keys;
    const Snapshot* snapshot = desk().present();
    for (const Alarm& alarm : snapshot ? std::span(*snapshot->alarms) : std::span<const Alarm>()) {
        if (isUnacknowledged(alarm) && !alarm.isShelved(snapshot->now))
            keys << alarm.key;
    }
    return keys;
}

void AlarmsPage::refresh()
{
    const Snapshot* snapshot = desk().present();
    alarms_ = snapshot ? *snapshot->alarms : Alarms();
    now_ = snapshot ? snapshot->now : Time();
    calendar_ = snapshot ? snapshot->calendar : Calendar();
    std::vector<ListView::Key> keys;
    for (const Alarm& alarm : alarms_)
        keys.push_back(static_cast<ListView::Key>(qHash(alarm.key)));
    list_->setRows(keys);
    list_->setWhenEmpty(snapshot ? tr("There are no alarms. Earlier ones are on the History screen.")
                                 : tr("No site is open."));
    if (list_->currentRow() < 0 && !alarms_.empty())
        list_->selectRow(0);

    const auto count = [&](auto holds) { return static_cast<int>(std::ranges::count_if(alarms_, holds)); };
    setSummary(tr("%L1 active · %L2 not acknowledged · %L3 shelved")
                   .arg(count([&](const Alarm& alarm) { return alarm.sounds(now_); }))
                   .arg(unacknowledgedKeys().size())
                   .arg(count([&](const Alarm& alarm) { return alarm.isShelved(now_); })));
    takeSelection();
}

/// The remedies act on the desk's subject.
void AlarmsPage::takeSelection()
{
    if (const Alarm* alarm = current(); alarm && subjectOf(*alarm) != Subject())
        desk().select(subjectOf(*alarm));
    refreshActions();
    refreshPanel();
}

void AlarmsPage::refreshActions()
{
    const QString unselected = current() ? QString() : tr("Select an alarm on the Alarms screen first.");
    const auto unless = [&](QAction* action, bool applies, const QString& otherwise) {
        parts::enableUnless(*action, !unselected.isEmpty() || applies ? unselected : otherwise);
    };
    unless(acknowledge_, !selectedKeys(isUnacknowledged).isEmpty(), tr("It is acknowledged."));
    unless(shelve_, true, {});
    unless(unshelve_, !selectedKeys([this](const Alarm& alarm) { return alarm.isShelved(now_); }).isEmpty(),
           tr("It is not shelved."));
    unless(clear_, !selectedKeys(waitsToBeCleared).isEmpty(), tr("It clears by itself when its cause has gone."));
    unless(show_, current() && !current()->subject.isEmpty(), tr("It is about the site as a whole."));
    parts::enableUnless(*acknowledgeAll_,
                        unacknowledgedKeys().isEmpty() ? tr("No alarm waits to be acknowledged.") : QString());
}

void AlarmsPage::refreshPanel()
{
    const Alarm* alarm = current();
    QStringList handling;
    QList<QAction*> remedies;
    if (alarm) {
        handling << tr("Raised at %1.").arg(calendar_.moment(alarm->raisedAt).simplified());
        if (alarm->times > 1)
            handling << tr("It has come and gone %Ln time(s), and clears after ten quiet minutes.", nullptr,
                           alarm->times);
        if (alarm->acknowledgedBy)
            handling << tr("Acknowledged by %1.").arg(*alarm->acknowledgedBy);
        if (alarm->isShelved(now_))
            handling << tr("Shelved because: %1").arg(alarm->shelvedWhy);
        if (alarm->clearedAt)
            handling << tr("Cleared at %1.").arg(calendar_.moment(*alarm->clearedAt).simplified());
        else
            remedies = floorActions_.remediesFor(alarm->cause);
        remedies << show_;
    }
    title_->setText(alarm ? alarm->rule().title() : tr("Nothing is wrong"));
    cause_->setText(alarm ? alarm->text : tr("The limits for alarms are in File > Settings."));
    handling_->setText(handling.join(u'\n'));
    adviceHeading_->setVisible(alarm != nullptr);
    advice_->setText(alarm ? alarm->rule().advice() : QString());
    if (std::exchange(remedies_, remedies) == remedies)
        return;
    for (QPushButton* button : remedyButtons_->findChildren<QPushButton*>()) {
        button->hide();
        button->setObjectName({});
        button->deleteLater();
    }
    for (QAction* remedy : remedies) {
        QPushButton* button = parts::button(remedy, "card");
        button->setObjectName(remedy->objectName() + "Remedy");
        remedyButtons_->layout()->addWidget(button);
    }
}

} // namespace tapeyard
