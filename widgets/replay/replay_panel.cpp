#include "widgets/replay/replay_panel.h"

#include "input/input_error.h"
#include "widgets/replay/timeline_view.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QAbstractItemView>
#include <QActionGroup>
#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>

#include <array>

namespace tapeyard {

namespace {

constexpr std::array speeds{Speed{1},   Speed{3},    Speed{10},    Speed{30},       Speed{100},
                            Speed{600}, Speed{3600}, Speed{20000}, Speed::flatOut()};

QString nameOf(Speed speed)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return speed == Speed::flatOut() ? ReplayPanel::tr("flat out")
                                     : ReplayPanel::tr("%1×").arg(locale.toString(speed.factor, 'g', 9));
}

} // namespace

ReplayPanel::ReplayPanel(Desk& desk, QWidget* parent)
    : QFrame(parent), desk_(desk), play_(parts::action(this, "play", tr("&Play"), Qt::Key_Space)),
      stepBack_(parts::action(this, "stepBack", tr("P&revious event"), Qt::Key_Comma)),
      stepOn_(parts::action(this, "stepOn", tr("&Next event"), Qt::Key_Period)),
      slower_(parts::action(this, "slower", tr("&Slower"), Qt::Key_BracketLeft)),
      faster_(parts::action(this, "faster", tr("&Faster"), Qt::Key_BracketRight)),
      toStart_(parts::action(this, "toStart", tr("Go to s&tart"), Qt::Key_Home)),
      toEnd_(parts::action(this, "toEnd", tr("Go to &end"), Qt::Key_End)),
      toMoment_(parts::action(this, "toMoment", tr("&Go to time…"), Qt::CTRL | Qt::Key_G)),
      discard_(parts::action(this, "discard", tr("&Discard my actions"))), speed_(new QComboBox),
      policy_(new QComboBox), status_(parts::label("quiet")), discardButton_(parts::button(discard_, "slim")),
      timeline_(new TimelineView(desk))
{
    setObjectName("replayPanel");
    play_->setIcon(theme::icon("play"));
    stepBack_->setIcon(theme::icon("step-back"));
    stepOn_->setIcon(theme::icon("step-on"));
    discard_->setStatusTip(tr("Return to the run as it was loaded"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(makeControls());
    layout->addWidget(timeline_);

    connectActions();
    connect(&desk, &Desk::snapshotChanged, this, &ReplayPanel::refresh);
    // It goes before a live site's panels come, and comes after they have gone, or the window would grow to hold all.
    connect(&desk, &Desk::siteChanged, this, [this] {
        if (desk_.liveSession())
            hide();
    });
    refresh();
}

void ReplayPanel::showTimeline(bool shown)
{
    showsTimeline_ = shown;
    refresh();
}

QLayout* ReplayPanel::makeControls()
{
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(parts::tooltip(tr("Site time for each real second. Pick a speed, or type any.")));
    speed_->setEditable(true);
    speed_->setCompleter(nullptr);
    speed_->setInsertPolicy(QComboBox::NoInsert);
    for (const Speed speed : speeds)
        speed_->addItem(nameOf(speed));
    policy_->setObjectName("policy");
    policy_->setAccessibleName(tr("Policy"));
    policy_->setToolTip(parts::tooltip(tr("Run the same requests under another policy")));
    policy_->setFocusPolicy(Qt::TabFocus);
    for (const PolicyPreset& preset : policyPresets())
        policy_->addItem(QString::fromUtf8(preset.name));
    status_->setObjectName("replayStatus");
    status_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    for (QAction* action : {stepBack_, play_, stepOn_})
        row->addWidget(parts::button(action, "flat"));
    row->addWidget(speed_);
    row->addSpacing(14);
    row->addWidget(parts::label("quiet", tr("Policy")));
    row->addWidget(policy_);
    row->addWidget(status_, 1);
    row->addWidget(discardButton_);
    return row;
}

void ReplayPanel::connectActions()
{
    const auto whileOpen = [this](auto perform) {
        return [this, perform](auto... arguments) {
            if (playback())
                perform(arguments...);
        };
    };
    const auto on = [&](QAction* action, auto perform) {
        connect(action, &QAction::triggered, this, [guarded = whileOpen(perform)] { guarded(); });
    };
    on(play_, [this] { session_->setPlaying(!playback()->playing); });
    on(stepBack_, [this] { session_->step(false); });
    on(stepOn_, [this] { session_->step(true); });
    on(slower_, [this] { changeSpeed(-1); });
    on(faster_, [this] { changeSpeed(1); });
    on(toStart_, [this] { session_->seek({}); });
    on(toEnd_, [this] { session_->seek(playback()->end); });
    on(toMoment_, [this] { askForMoment(); });
    on(discard_, [this] { session_->discardActions(); });

    connect(timeline_, &TimelineView::seekRequested, this, [this](Time time) { session_->seek(time); });
    connect(speed_, &QComboBox::textActivated, this, &ReplayPanel::takeSpeed);
    connect(speed_->lineEdit(), &QLineEdit::returnPressed, this, [this] { takeSpeed(speed_->currentText()); });
    connect(policy_, &QComboBox::textActivated, this, &ReplayPanel::policyChosen);
}

void ReplayPanel::fillMenu(QMenu& menu)
{
    for (const QList<QAction*>& group :
         {QList{play_, stepBack_, stepOn_}, QList{slower_, faster_}, QList{toStart_, toEnd_, toMoment_}}) {
        menu.addActions(group);
        menu.addSeparator();
    }
    QMenu* policies = menu.addMenu(tr("P&olicy"));
    auto* exclusive = new QActionGroup(policies);
    for (int index = 0; index < policy_->count(); ++index) {
        const QString name = policy_->itemText(index);
        QAction* choice = policies->addAction(name, this, [this, name] { emit policyChosen(name); });
        choice->setCheckable(true);
        exclusive->addAction(choice);
        connect(policies, &QMenu::aboutToShow, choice,
                [this, choice] { choice->setChecked(choice->text() == policy_->currentText()); });
    }
    connect(play_, &QAction::enabledChanged, policies, &QMenu::setEnabled);
    policies->setEnabled(play_->isEnabled());
    menu.addAction(discard_);
}

const Playback* ReplayPanel::playback() const
{
    return session_ && desk_.snapshot() && desk_.snapshot()->playback ? &*desk_.snapshot()->playback : nullptr;
}

void ReplayPanel::refresh()
{
    const Playback* state = playback();
    const QString closed = state ? QString() : tr("No simulated run is open.");
    const auto unless = [&](QAction* action, bool blocked, const QString& why) {
        parts::enableUnless(*action, blocked ? why : closed);
    };
    if (state && state->playing != play_->data().toBool()) {
        play_->setData(state->playing);
        play_->setText(state->playing ? tr("&Pause") : tr("&Play"));
        play_->setIcon(theme::icon(state->playing ? "pause" : "play"));
    }
    for (QAction* action : {play_, stepBack_, stepOn_, toStart_, toEnd_, toMoment_})
        parts::enableUnless(*action, closed);
    unless(slower_, state && state->speed <= speeds.front(), tr("This is real time."));
    unless(faster_, state && state->speed == speeds.back(), tr("This is as fast as it goes."));
    unless(discard_, state && state->actions.empty(), tr("You have not changed this run."));
    discardButton_->setVisible(discard_->isEnabled());
    setVisible(!desk_.liveSession());
    if (!state)
        return;

    if (std::exchange(shownSpeed_, state->speed) != state->speed) {
        speed_->setCurrentIndex(speed_->findText(nameOf(state->speed)));
        speed_->setEditText(nameOf(state->speed));
    }
    // An order that was compared by itself is no preset.
    if (policy_->findText(desk_.snapshot()->policyName) < 0)
        policy_->addItem(desk_.snapshot()->policyName);
    if (!policy_->view()->isVisible())
        policy_->setCurrentText(desk_.snapshot()->policyName);
    timeline_->setVisible(state->hasRequests && showsTimeline_);
    const std::optional<Distribution> whole = state->indexed ? state->overview->response : std::nullopt;
    status_->setText(whole ? tr("%1. Whole run's response: mean %2, p95 %3, longest %4")
                                 .arg(status(), Figure::duration(whole->mean), Figure::duration(whole->p95),
                                      Figure::duration(whole->max))
                           : status());
}

QString ReplayPanel::status() const
{
    const Playback& state = *playback();
    if (!state.hasRequests)
        return tr("This site has no requests. Open a trace, or generate some, from the File menu.");
    if (!state.indexed)
        return tr("Indexing the run: %1").arg(Figure::percent(Span{Time(), state.end}.progress(state.indexedUntil)));
    if (!state.actions.empty()) {
        return tr("Branched at %1 by %Ln action(s)", nullptr, static_cast<int>(state.actions.size()))
            .arg(desk_.snapshot()->calendar.moment(state.actions.front()));
    }
    const Run& run = session_->run();
    QString requests = tr("%Ln request(s)", nullptr, static_cast<int>(run.scenario->demands.size()));
    if (run.options.load != 1)
        requests = tr("%1 at load %L2×").arg(requests).arg(run.options.load);
    if (run.options.trace.isEmpty())
        return tr("%1, generated with seed %2").arg(requests, QString::number(run.scenario->seed));
    return tr("%1 from %2").arg(requests, QFileInfo(run.options.trace).fileName());
}

void ReplayPanel::takeSpeed(const QString& text)
{
    if (!playback())
        return;
    static const QRegularExpression times("[x×]$", QRegularExpression::CaseInsensitiveOption);
    const double factor =
        text == nameOf(Speed::flatOut()) ? Speed::flatOut().factor : QLocale().toDouble(text.trimmed().remove(times));
    constexpr double fastestTyped = 1e7;
    if (factor >= 1 && (factor <= fastestTyped || factor == Speed::flatOut().factor))
        session_->setSpeed({factor});
    else
        emit desk_.notice(tr("%1 is not a speed from 1 to 10,000,000.").arg(inQuotes(text)), true);
    shownSpeed_.reset();
    refresh();
    // Otherwise Space would be typed into the box, and not pause.
    window()->setFocus();
}

void ReplayPanel::changeSpeed(int steps)
{
    const Speed current = playback()->speed;
    session_->setSpeed(steps > 0 ? *std::ranges::upper_bound(speeds, current)
                                 : *std::prev(std::ranges::lower_bound(speeds, current)));
}

void ReplayPanel::askForMoment()
{
    const Calendar calendar = desk_.snapshot()->calendar;
    // So a time of day alone is the nearest such time that is not before the start.
    const Time latest = std::max(desk_.snapshot()->now + 12h, Time(oneDay - 1us));
    parts::askForText(
        this, tr("Go to time"), tr("A time as the clock shows it, or since the first request, such as 3d12h:"),
        calendar.moment(desk_.snapshot()->now).simplified(), [this, calendar, latest](const QString& text) {
            try {
                if (playback())
                    session_->seek(calendar.parse(text, latest));
                return QString();
            } catch (const InputError& error) {
                return error.message();
            }
        });
}

} // namespace tapeyard
