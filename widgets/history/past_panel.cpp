#include "widgets/history/past_panel.h"

#include "input/input_error.h"
#include "widgets/history/past_timeline.h"
#include "widgets/shared/background.h"
#include "widgets/shared/parts.h"

#include <QComboBox>

namespace tapeyard {

PastPanel::PastPanel(Desk& desk, QWidget* parent)
    : QFrame(parent), desk_(desk), readingOverview_(new Background(this)), readingFloor_(new Background(this)),
      toTime_(parts::action(this, "toPast", tr("&Look at an earlier time…"), Qt::CTRL | Qt::Key_G)),
      toNow_(parts::action(this, "toNow", tr("Return to no&w"), Qt::Key_End)), length_(new QComboBox),
      timeline_(new PastTimeline)
{
    setObjectName("pastPanel");
    toTime_->setIconText(tr("Go to…"));
    length_->setAccessibleName(tr("Length of the timeline"));
    length_->setFocusPolicy(Qt::TabFocus);
    length_->addItem(tr("Last hour"), 1);
    length_->addItem(tr("Last day"), 24);
    for (const int days : {7, 30, 365})
        length_->addItem(tr("Last %Ln day(s)", nullptr, days), 24 * days);
    length_->setCurrentIndex(1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(length_);
    layout->addWidget(timeline_, 1);
    layout->addWidget(parts::button(toTime_));
    layout->addWidget(parts::button(toNow_, "primary"));

    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &PastPanel::readOverview);
    connect(length_, &QComboBox::currentIndexChanged, this, &PastPanel::readOverview);
    connect(timeline_, &PastTimeline::chosen, this, &PastPanel::goTo);
    connect(toNow_, &QAction::triggered, this, [this] { goTo({}); });
    connect(toTime_, &QAction::triggered, this, &PastPanel::askForTime);
    connect(readingFloor_, &Background::failed, this, [this](const QString& message) {
        goTo({});
        emit desk_.notice(message, true);
    });
    connect(&desk, &Desk::snapshotChanged, this, &PastPanel::refresh);
    connect(&desk, &Desk::siteChanged, this, [this] {
        goTo({});
        setAvailable(available_);
        readOverview();
    });
    hide();
    refresh();
}

void PastPanel::fillMenu(QMenu& menu) const
{
    menu.addActions({toTime_, toNow_});
}

void PastPanel::setAvailable(bool available)
{
    available_ = available;
    setVisible(available && desk_.snapshot() && desk_.snapshot()->live);
}

void PastPanel::showEvent(QShowEvent* /*event*/)
{
    readOverview();
}

void PastPanel::readOverview()
{
    if (!isVisible() || !desk_.present() || !desk_.present()->live)
        return;
    timer_.start(30s);
    const Duration length = length_->currentData().toInt() * 1h;
    readingOverview_->run(
        [present = desk_.sharedPresent(), length](const std::stop_token& /*stop*/) {
            return live::PastOverview::of(*present, length);
        },
        [this, calendar = desk_.present()->calendar](live::PastOverview overview) {
            // About as often as it moves by a pixel.
            timer_.start(std::clamp<std::chrono::milliseconds>(
                std::chrono::duration_cast<std::chrono::milliseconds>(overview.span.end - overview.span.start) / 200,
                1s, 30s));
            timeline_->setOverview(std::move(overview), calendar);
        });
}

void PastPanel::goTo(std::optional<Time> time)
{
    wanted_ = time;
    timeline_->setPlayhead(time);
    if (!time) {
        readingFloor_->cancel();
        desk_.review(nullptr);
    } else if (!readingFloor_->isBusy()) {
        readFloor();
    }
}

/// During a drag each reading is let finish, so that the floor keeps changing.
void PastPanel::readFloor()
{
    if (!wanted_ || !desk_.present() || !desk_.present()->live)
        return;
    readingFloor_->run([present = desk_.sharedPresent(),
                        time = *wanted_](const std::stop_token& /*stop*/) { return live::pastFloor(*present, time); },
                       [this](const SnapshotPtr& past) {
                           desk_.review(past);
                           if (wanted_ != past->now)
                               readFloor();
                       });
}

void PastPanel::askForTime()
{
    const Snapshot& present = *desk_.present();
    parts::askForText(this, tr("Look at an earlier time"), tr("A time of day such as 03:00, or a date and time:"),
                      present.calendar.moment(desk_.snapshot()->now).simplified(),
                      [this, calendar = present.calendar, now = present.now](const QString& text) {
                          try {
                              const Time time = calendar.parse(text, now);
                              if (time > now)
                                  return tr("That is in the future.");
                              emit desk_.floorWanted(desk_.subject(), time);
                              return QString();
                          } catch (const InputError&) {
                              return tr("%1 is not a time such as 03:00 or %2.")
                                  .arg(inQuotes(text), calendar.moment(now).simplified());
                          }
                      });
}

void PastPanel::refresh()
{
    const Snapshot* snapshot = desk_.snapshot();
    const QString obstacle = snapshot && snapshot->live ? QString() : tr("This is for real libraries.");
    parts::enableUnless(*toTime_, obstacle);
    parts::enableUnless(*toNow_, obstacle.isEmpty() && !snapshot->isPast ? tr("This is now.") : obstacle);
}

} // namespace tapeyard
