#include "widgets/shared/summary_label.h"

#include <QPainter>

namespace tapeyard {

SummaryLabel::SummaryLabel()
{
    setTextFormat(Qt::PlainText);
    setProperty("role", "quiet");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setContentsMargins(4, 0, 0, 0);
}

void SummaryLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.drawText(contentsRect(), Qt::AlignVCenter,
                     fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()));
}

} // namespace tapeyard
