#include "widgets/header/site_title.h"

#include "widgets/shared/theme.h"

#include <QPainter>

#include <cmath>

namespace tapeyard {

SiteTitle::SiteTitle(QWidget* parent) : QWidget(parent)
{
    setObjectName("siteTitle");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

QString SiteTitle::modeOf(const Snapshot& snapshot)
{
    if (!snapshot.live)
        return snapshot.mode == Mode::Replay ? tr("REPLAY · simulated") : tr("SIMULATED");
    if (snapshot.isPast)
        return tr("THE PAST");
    switch (snapshot.live->control) {
    case Control::Watch: return tr("LIVE · watching");
    case Control::Manual: return tr("LIVE · in control");
    case Control::Automatic: break;
    }
    return tr("LIVE · automatic");
}

void SiteTitle::setSnapshot(const Snapshot& snapshot)
{
    name_ = QString::fromStdString(snapshot.site->name());
    mode_ = modeOf(snapshot);
    isPast_ = snapshot.isPast;
    clock_ = snapshot.calendar.moment(snapshot.now);
    const QString spoken = QStringList{name_, mode_, clock_}.join(", ");
    if (spoken != accessibleName()) {
        setAccessibleName(spoken);
        update();
    }
}

QSize SiteTitle::sizeHint() const
{
    return {theme::scaled(345), theme::scaled(54)};
}

void SiteTitle::paintEvent(QPaintEvent* /*event*/)
{
    if (mode_.isEmpty())
        return;
    QPainter painter(this);
    const int split = theme::scaled(31);
    text_.draw(painter, QRectF(0, 0, width() - theme::scaled(12), split - theme::scaled(4)), name_,
               {theme::scaled(20), theme::text, QFont::DemiBold});

    const TextStyle modeStyle{theme::scaled(13), isPast_ ? theme::panel : theme::text, QFont::DemiBold};
    const QRectF badge(0, split, std::ceil(text_.width(mode_, modeStyle)) + theme::scaled(18), height() - split);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(isPast_ ? theme::warning : theme::badge);
    painter.drawRoundedRect(badge, theme::scaled(4), theme::scaled(4));
    text_.draw(painter, badge, mode_, modeStyle, Qt::AlignCenter);
    text_.draw(painter, QRectF(badge.topRight() + QPointF(theme::scaled(12), 0), QPointF(width(), height())), clock_,
               {theme::scaled(15), theme::quietText});
}

} // namespace tapeyard
