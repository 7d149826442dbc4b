#include "widgets/header/condition_box.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

namespace tapeyard {

ConditionBox::ConditionBox(const Desk& desk, QWidget* parent) : QLabel(parent), desk_(desk)
{
    setObjectName("condition");
    setTextFormat(Qt::PlainText);
    setCursor(Qt::PointingHandCursor);
    hide();
    connect(&desk, &Desk::presentChanged, this, &ConditionBox::refresh);
}

QStringList ConditionBox::aboutFreshness(const Snapshot& snapshot)
{
    if (!snapshot.live)
        return {};
    QStringList lines;
    if (snapshot.live->stopped)
        lines << tr("All movement is stopped");
    Time oldest = Time::max();
    for (const LiveState::Archiver& archiver : snapshot.live->archivers) {
        if (archiver.stale)
            oldest = std::min(oldest, archiver.readAt.value_or(Time::min()));
    }
    if (oldest != Time::max())
        lines << (oldest == Time::min() ? tr("Not all has been read")
                                        : tr("Data is %1 old").arg(Figure::duration(snapshot.now - oldest)));
    return lines;
}

QStringList ConditionBox::aboutOperations(const Snapshot& snapshot)
{
    const Yard& yard = snapshot.yard;
    const Narrator narrator = snapshot.narrator();
    QStringList offline;
    for (const DriveId id : yard.drives.ids()) {
        if (yard.drives[id].condition == DriveCondition::Offline)
            offline << narrator.name(Place(id));
    }
    QStringList lines;
    if (!offline.isEmpty())
        lines << (offline.size() == 1 ? tr("%1 is offline").arg(offline.front())
                                      : tr("%L1 drives are offline").arg(offline.size()));
    for (const ArchiverId id : yard.archivers.ids()) {
        const bool isEmpty = yard.archivers[id].freeSlots == snapshot.site->archiver(id).storage.size();
        if (yard.archivers[id].draining)
            lines << (isEmpty ? tr("%1 is drained") : tr("%1 is draining")).arg(narrator.name(id));
    }
    if (yard.migrationPaused)
        lines << tr("Migration is paused");
    if (yard.balancingOnRequest)
        lines << tr("Balancing");
    return lines;
}

void ConditionBox::refresh()
{
    const Snapshot& snapshot = *desk_.present();
    QStringList texts;
    int unacknowledged = 0;
    bool isGrave = snapshot.live && snapshot.live->stopped;
    for (const Alarm& alarm : *snapshot.alarms) {
        if (!alarm.sounds(snapshot.now))
            continue;
        // Only the first is shown, and it should be one that nobody has seen.
        texts.insert(alarm.acknowledgedBy ? texts.size() : unacknowledged, alarm.text.simplified());
        unacknowledged += alarm.acknowledgedBy ? 0 : 1;
        isGrave = isGrave || alarm.rule().priority == Priority::High;
    }

    QStringList lines = aboutFreshness(snapshot);
    const bool warns = !lines.isEmpty() || !texts.isEmpty();
    if (const auto count = static_cast<int>(texts.size()); count > 0) {
        const QString summary = unacknowledged == count
                                    ? tr("%Ln alarm(s), not acknowledged", nullptr, count)
                                    : tr("%Ln alarm(s), %1 not acknowledged", nullptr, count).arg(unacknowledged);
        lines << (unacknowledged == 0 ? tr("%Ln alarm(s), acknowledged", nullptr, count) : summary);
    }
    lines << texts << aboutOperations(snapshot);

    constexpr int mostLines = 2;
    constexpr int mostInTooltip = 20;
    const QFontMetrics metrics(theme::font(theme::scaled(13), QFont::DemiBold));
    QStringList shown = lines.mid(0, mostLines);
    for (QString& line : shown)
        line = metrics.elidedText(line, Qt::ElideRight, theme::scaled(236));
    setText(shown.join(u'\n'));
    setToolTip(parts::tooltip(lines.mid(0, mostInTooltip).join(u'\n')));
    const char* const milder = warns ? "warning" : "";
    parts::setRole(*this, isGrave ? "problem" : milder);
    setVisible(!lines.isEmpty());
}

void ConditionBox::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    emit clicked();
}

} // namespace tapeyard
