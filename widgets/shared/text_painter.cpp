#include "widgets/shared/text_painter.h"

#include "widgets/shared/theme.h"

#include <QFontMetricsF>
#include <QPainter>

#include <cmath>

namespace tapeyard {

TextPainter::Face& TextPainter::faceFor(const TextStyle& style)
{
    const auto [face, isNew] = faces_.try_emplace({style.pixels, style.weight});
    if (isNew)
        face->second.font = theme::font(style.pixels, style.weight);
    return face->second;
}

const QStaticText& TextPainter::layOut(Face& face, const QString& text)
{
    constexpr std::size_t mostKept = 4000;
    if (face.lines.size() > mostKept)
        face.lines.clear();
    const auto [line, isNew] = face.lines.try_emplace(text, text);
    if (isNew) {
        line->second.setTextFormat(Qt::PlainText);
        line->second.prepare({}, face.font);
    }
    return line->second;
}

double TextPainter::width(const QString& text, const TextStyle& style)
{
    return layOut(faceFor(style), text).size().width();
}

double TextPainter::draw(QPainter& painter, const QRectF& box, const QString& text, const TextStyle& style,
                         Qt::Alignment alignment)
{
    Face& face = faceFor(style);
    const QStaticText* line = &layOut(face, text);
    if (line->size().width() > box.width() + 0.5)
        line = &layOut(face, QFontMetricsF(face.font).elidedText(text, Qt::ElideMiddle, box.width()));

    const QSizeF size = line->size();
    const double share = alignment.testFlag(Qt::AlignRight) ? 1 : (alignment.testFlag(Qt::AlignHCenter) ? 0.5 : 0);
    painter.setFont(face.font);
    painter.setPen(style.color);
    painter.drawStaticText(QPointF(std::round(box.left() + (box.width() - size.width()) * share),
                                   std::round(box.center().y() - size.height() / 2)),
                           *line);
    return size.width();
}

} // namespace tapeyard
