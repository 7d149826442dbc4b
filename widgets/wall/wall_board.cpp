#include "widgets/wall/wall_board.h"

#include "widgets/alarms/alarm_sign.h"
#include "widgets/header/site_title.h"
#include "widgets/shared/theme.h"

namespace tapeyard {

namespace {

constexpr int wallFootLines = 2;

} // namespace

WallBoard::WallBoard(const Desk& desk, Part part, QWidget* parent) : QWidget(parent), desk_(desk), part_(part)
{
    setObjectName(part == Part::Head ? "wallHead" : "wallFoot");
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&desk, &Desk::snapshotChanged, this, &WallBoard::refresh);
}

void WallBoard::setUnit(double unit)
{
    unit_ = unit;
    setFixedHeight(scaled(part_ == Part::Head ? 132 : 112));
}

QList<WallBoard::Line> WallBoard::headOf(const Snapshot& snapshot)
{
    const KeyFigures& figures = snapshot.figures;
    const Gauges& gauges = figures.gauges;
    QList<Line> lines{{QString::fromStdString(snapshot.site->name()),
                       tr("%1 · %2").arg(SiteTitle::modeOf(snapshot), snapshot.calendar.timeOfDay(snapshot.now))}};
    if (!snapshot.live || !snapshot.live->volumes.empty())
        lines << Line{tr("Waiting"), Figure::count(gauges.waiting)}
              << Line{tr("Response"), figures.meanResponse ? Figure::duration(*figures.meanResponse) : "–"};
    if (snapshot.live)
        lines << Line{tr("Drives loaded"), tr("%L1 / %L2").arg(gauges.loadedDrives).arg(snapshot.yard.drives.size())}
              << Line{tr("Accesses, last hour"), Figure::count(figures.accessesLastHour)};
    else
        lines << Line{tr("Drives busy"), tr("%L1 / %L2").arg(gauges.busyDrives).arg(gauges.workingDrives)};
    return lines;
}

QList<WallBoard::Line> WallBoard::footOf(const Snapshot& snapshot)
{
    QList<Line> lines;
    if (snapshot.live && snapshot.live->stopped) {
        // The concern gives the operator's reason.
        const std::vector<Concern>& concerns = snapshot.live->concerns;
        const auto stop = std::ranges::find(concerns, Concern::Remedy::Resume, &Concern::remedy);
        lines << Line{{},
                      stop == concerns.end() ? tr("All movement is stopped.") : stop->text.simplified(),
                      Alarm{.cause = Cause::StuckMove}};
    }
    for (const Alarm& alarm : *snapshot.alarms) {
        if (alarm.sounds(snapshot.now))
            lines << Line{{}, alarm.text.simplified(), alarm};
    }
    if (lines.size() > wallFootLines)
        lines[wallFootLines - 1].lead = tr("and %L1 more").arg(lines.size() - wallFootLines);
    if (!lines.isEmpty())
        return lines.mid(0, wallFootLines);
    const bool isStale = snapshot.live && std::ranges::any_of(snapshot.live->archivers, &LiveState::Archiver::stale);
    QStringList facts{isStale ? tr("Alarms may be missing") : tr("No alarms")};
    for (const ArchiverId id : snapshot.yard.archivers.ids()) {
        if (snapshot.live && snapshot.live->archivers[id].hold)
            facts << tr("%1 is out of service").arg(snapshot.narrator().name(id));
    }
    return {Line{{}, facts.join(" · ")}};
}

void WallBoard::refresh()
{
    const QList<Line> lines = part_ == Part::Head ? headOf(*desk_.snapshot()) : footOf(*desk_.snapshot());
    if (std::exchange(lines_, lines) == lines)
        return;
    QStringList spoken;
    for (const Line& line : lines)
        spoken << (line.lead + u' ' + line.text).trimmed();
    setAccessibleName(spoken.join(", "));
    update();
}

void WallBoard::paintHead(QPainter& painter)
{
    const TextStyle caption{scaled(28), theme::quietText};
    const TextStyle figure{scaled(62), theme::text, QFont::DemiBold};
    double right = width() - scaled(28);
    for (qsizetype index = lines_.size() - 1; index > 0; --index) {
        // In steps, so that the figures do not shuffle as they change.
        const double step = scaled(70);
        const double wide = std::ceil(std::max({text_.width(lines_[index].lead, caption),
                                                text_.width(lines_[index].text, figure), 2 * step}) /
                                      step) *
                            step;
        text_.draw(painter, QRectF(right - wide, scaled(12), wide, scaled(38)), lines_[index].lead, caption,
                   Qt::AlignRight);
        text_.draw(painter, QRectF(right - wide, scaled(48), wide, scaled(74)), lines_[index].text, figure,
                   Qt::AlignRight);
        right -= wide + scaled(44);
    }
    text_.draw(painter, QRectF(scaled(28), scaled(12), right - scaled(28), scaled(62)), lines_.front().lead,
               {scaled(48), theme::text, QFont::DemiBold});
    text_.draw(painter, QRectF(scaled(28), scaled(76), right - scaled(28), scaled(44)), lines_.front().text,
               {scaled(32), theme::quietText, QFont::Medium});
}

void WallBoard::paintFoot(QPainter& painter)
{
    painter.setRenderHint(QPainter::Antialiasing);
    const double pitch = static_cast<double>(height() - scaled(8)) / static_cast<double>(lines_.size());
    QRectF row(scaled(28), scaled(4), width() - scaled(56), pitch);
    for (const Line& line : lines_) {
        if (line.alarm)
            paintAlarmSign(painter, {row.left() + scaled(20), row.center().y()}, scaled(19), *line.alarm);
        const TextStyle style{scaled(34), line.alarm ? colourOf(*line.alarm) : theme::quietText, QFont::DemiBold};
        const double more = text_.draw(painter, row, line.lead, style, Qt::AlignRight);
        text_.draw(painter, row.adjusted(line.alarm ? scaled(60) : 0, 0, -more - scaled(24), 0), line.text, style);
        row.translate(0, pitch);
    }
}

void WallBoard::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const bool isGrave =
        !lines_.isEmpty() && lines_.front().alarm && lines_.front().alarm->rule().priority == Priority::High;
    painter.fillRect(rect(), isGrave ? theme::alarmWell : theme::panel);
    if (!lines_.isEmpty())
        part_ == Part::Head ? paintHead(painter) : paintFoot(painter);
}

} // namespace tapeyard
