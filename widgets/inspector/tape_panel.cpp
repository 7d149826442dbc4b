#include "widgets/inspector/tape_panel.h"

#include "widgets/shared/heat_scale.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/sparkline.h"
#include "widgets/shared/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace tapeyard {

namespace {

/// Where the head is now, part of the way through a seek, read or rewind.
Bytes headPosition(const Snapshot& snapshot, CassetteId cassette)
{
    const CassetteState& state = snapshot.yard.cassettes[cassette];
    const DriveState& drive = snapshot.yard.drives[state.place.drive()];
    Bytes to = state.position;
    if (drive.activity == DriveActivity::Rewinding)
        to = {};
    else if (drive.request)
        to = drive.activity == DriveActivity::Seeking ? drive.request->data.offset : drive.request->data.end();
    const double travelled = static_cast<double>((to - state.position).count) * drive.span.progress(snapshot.now);
    return state.position + Bytes{std::llround(travelled)};
}

} // namespace

TapePanel::TapePanel(const Desk& desk, QWidget* parent) : QWidget(parent), desk_(desk)
{
    setObjectName("tapePanel");
    setAccessibleName(tr("Heat trend and tape map"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

QSize TapePanel::sizeHint() const
{
    return {theme::scaled(240), theme::scaled(140)};
}

QRectF TapePanel::mapRect() const
{
    return QRect(0, theme::scaled(88), width(), theme::scaled(30));
}

double TapePanel::xOf(Bytes position) const
{
    const double capacity = static_cast<double>(desk_.snapshot()->site->cassette().capacity.count);
    return 1 + std::round((width() - 2) * static_cast<double>(position.count) / capacity);
}

void TapePanel::paintEvent(QPaintEvent* /*event*/)
{
    const Snapshot* snapshot = desk_.snapshot();
    if (!snapshot || !snapshot->details->cassette)
        return;
    const Details& details = *snapshot->details;
    QPainter painter(this);
    const TextStyle heading{theme::scaled(13), theme::quietText};
    const auto row = [&](int top, int height) { return QRectF(0, theme::scaled(top), width(), theme::scaled(height)); };

    text_.draw(painter, row(0, 20), tr("Heat, last %1").arg(Figure::duration(details.heatTrendSpan)), heading);
    text_.draw(painter, row(0, 20), tr("peak %1").arg(Figure::heat({quantile(details.heatTrend, 1)})), heading,
               Qt::AlignRight);
    paintSparkline(painter, row(23, 34), details.heatTrend, theme::accent);

    const Bytes used = details.used + details.replicated;
    const CassetteFormat& format = snapshot->site->cassette();
    text_.draw(painter, row(65, 20), tr("Tape map"), heading);
    if (used > Bytes{})
        text_.draw(painter, row(65, 20), tr("%1 of %2").arg(Figure::size(used), Figure::size(format.capacity)), heading,
                   Qt::AlignRight);
    paintMap(painter, *snapshot);

    const TextStyle note{theme::scaled(12), theme::quietText};
    text_.draw(painter, row(121, 18),
               snapshot->yard.cassettes[details.cassette].blank
                   ? tr("blank")
                   : (used > Bytes{} ? tr("originals") : tr("where its data lies is not known")),
               note);
    if (details.replicated > Bytes{})
        text_.draw(painter, row(121, 18), tr("%1 of replicas").arg(Figure::size(details.replicated)), note,
                   Qt::AlignRight);
    else if (used > Bytes{} && format.originals < format.capacity)
        text_.draw(painter, row(121, 18), tr("replica zone"), note, Qt::AlignRight);
}

void TapePanel::paintMap(QPainter& painter, const Snapshot& snapshot)
{
    const Details& details = *snapshot.details;
    const QRectF map = mapRect();
    const auto fill = [&](Bytes from, Bytes to, const QColor& color, double least = 1) {
        painter.fillRect(QRectF(xOf(from), map.top() + 1, std::max(least, xOf(to) - xOf(from)), map.height() - 2),
                         color);
    };
    painter.fillRect(map, theme::border);
    painter.fillRect(map.adjusted(1, 1, -1, -1), theme::well);
    fill({}, details.used, HeatScale::rgbAt(0), 0);

    // The hottest are drawn last, so that they show where files share a pixel.
    std::vector<std::pair<HeatScore, const FileRecord*>> warm;
    const HeatScore faintest = snapshot.yard.heatClock.warmFrom(snapshot.now);
    for (const Details::File& file : details.files) {
        if ((file.heat > faintest || file.isReplica) && file.record.size > Bytes{})
            warm.emplace_back(file.heat, &file.record);
    }
    std::ranges::sort(warm);
    const HeatScale scale(snapshot.heatReader(), snapshot.heatScaleTop);
    for (const auto& [heat, file] : warm)
        fill(file->offset, file->end(), scale.color(heat), 2);

    const CassetteFormat& format = snapshot.site->cassette();
    if (format.originals < format.capacity)
        fill(format.originals, format.originals, theme::quietText);
    if (snapshot.yard.cassettes[details.cassette].place.drive()) {
        const double reach = theme::scaled(3);
        painter.fillRect(
            QRectF(xOf(headPosition(snapshot, details.cassette)) - 1, map.top() - reach, 2, map.height() + 2 * reach),
            theme::text);
    }
}

QString TapePanel::describeAt(double x) const
{
    const Snapshot& snapshot = *desk_.snapshot();
    const Details::File* hottest = nullptr;
    for (const Details::File& file : snapshot.details->files) {
        const bool isUnder = xOf(file.record.offset) - 1 <= x && x <= xOf(file.record.end()) + 1;
        if (isUnder && (!hottest || file.heat > hottest->heat))
            hottest = &file;
    }
    if (!hottest)
        return {};
    QString name = snapshot.narrator().name(hottest->id);
    if (hottest->isReplica)
        name = (hottest->lasting ? tr("Lasting copy of %1") : tr("Replica of %1")).arg(name);
    return name + u'\n' +
           tr("%1 at %2, heat %3")
               .arg(Figure::size(hottest->record.size), Figure::size(hottest->record.offset),
                    Figure::heat(snapshot.heatReader()(hottest->heat)));
}

bool TapePanel::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !desk_.snapshot())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(),
                       mapRect().contains(help->pos()) ? parts::tooltip(describeAt(help->x())) : QString(), this);
    return true;
}

} // namespace tapeyard
