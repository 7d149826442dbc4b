#include "widgets/layout/disk_pattern.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/plot.h"
#include "widgets/shared/theme.h"

#include <QHelpEvent>
#include <QToolTip>

namespace tapeyard {

DiskPattern::DiskPattern(const QString& title, int ownStyle, int otherStyle)
    : ownStyle_(ownStyle), otherStyle_(otherStyle)
{
    setAccessibleName(title);
    setProperty("role", "card");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

QString DiskPattern::nameOf(const layout::Fragment& fragment)
{
    return QString("%1.%2").arg(fragment.subobject).arg(fragment.part);
}

void DiskPattern::setContent(Content content)
{
    content_ = std::move(content);
    // A large array is shown as far as these units reach.
    disksShown_ = std::min(content_.disks, 12);
    for (const layout::Transfer& transfer : content_.own)
        disksShown_ = std::max(disksShown_, transfer.disk + 1);
    update();
}

QRectF DiskPattern::cellOf(std::int64_t unit, int disk) const
{
    const QRectF area = QRectF(rect()).marginsRemoved(QMarginsF(52, 62, 14, 12) * theme::scale());
    const QSizeF size(area.width() / std::max(disksShown_, 1), area.height() / units);
    const double gap = size.width() >= 8 ? 1.5 : 0;
    return {area.left() + disk * size.width(), area.top() + double(unit - content_.firstUnit) * size.height(),
            std::max(1.0, size.width() - gap), size.height() - 1.5};
}

void DiskPattern::drawAxes(QPainter& painter)
{
    const TextStyle quiet{theme::scaled(11), theme::quietText};
    const double line = theme::scaled(18);
    const QRectF heading(theme::scaled(16), theme::scaled(8), width() - theme::scaled(30), theme::scaled(28));
    const double taken =
        text_.draw(painter, heading, accessibleName(), {theme::scaled(15), theme::text, QFont::DemiBold});
    if (content_.disks == 0)
        return;
    text_.draw(painter, heading.adjusted(taken + line, 0, 0, 0),
               disksShown_ < content_.disks
                   ? tr("%L1 of %L2 disks across, units of time down").arg(disksShown_).arg(content_.disks)
                   : tr("disks across, units of time down"),
               {theme::scaled(12), theme::quietText}, Qt::AlignRight);

    const QRectF first = cellOf(content_.firstUnit, 0);
    const int every = int(std::ceil(theme::scaled(36) / std::max(0.01, cellOf(0, 1).left() - first.left())));
    for (int disk = 0; disk < disksShown_; disk += every) {
        const double middle = cellOf(0, disk).center().x();
        text_.draw(painter, {middle - line, first.top() - line, 2 * line, line}, QString::number(disk), quiet,
                   Qt::AlignHCenter);
    }
    for (std::int64_t unit = content_.firstUnit; unit < content_.firstUnit + units; ++unit) {
        const QRectF row = cellOf(unit, 0) | cellOf(unit, disksShown_ - 1);
        painter.fillRect(row, theme::well);
        text_.draw(painter, {0, row.top(), row.left() - theme::scaled(8), row.height()}, QString::number(unit), quiet,
                   Qt::AlignRight);
    }
}

void DiskPattern::paintEvent(QPaintEvent* event)
{
    QFrame::paintEvent(event);
    QPainter painter(this);
    drawAxes(painter);
    const auto draw = [&](const std::vector<layout::Transfer>& transfers, const QColor& colour,
                          const TextStyle& style) {
        const bool hasRoom = cellOf(0, 0).width() >= theme::scaled(34);
        for (const layout::Transfer& transfer : transfers) {
            if (transfer.disk >= disksShown_)
                continue;
            const QRectF cell = cellOf(transfer.unit, transfer.disk);
            painter.fillRect(cell, colour);
            if (hasRoom)
                text_.draw(painter, cell, nameOf(transfer.fragment), style, Qt::AlignHCenter);
        }
    };
    draw(content_.other, theme::translucent(Plot::penOf(otherStyle_).color(), 0.16),
         {theme::scaled(12), theme::quietText});
    draw(content_.own, Plot::penOf(ownStyle_).color(), {theme::scaled(13), theme::well, QFont::DemiBold});
}

bool DiskPattern::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QFrame::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto under = std::ranges::find_if(
        content_.own, [&](const layout::Transfer& one) { return cellOf(one.unit, one.disk).contains(help->pos()); });
    const QString text =
        under == content_.own.end()
            ? QString()
            : tr("Fragment %1: disk %2, unit %3").arg(nameOf(under->fragment)).arg(under->disk).arg(under->unit);
    QToolTip::showText(help->globalPos(), parts::tooltip(text), this);
    return true;
}

} // namespace tapeyard
