#pragma once

#include "live/oversight/past_floor.h"
#include "widgets/replay/time_axis.h"
#include "widgets/shared/text_painter.h"

#include <QWidget>

namespace tapeyard {

/// A live site's moves, requests and alarms over time, with a playhead that can be dragged into the past.
class PastTimeline : public QWidget {
    Q_OBJECT

public:
    explicit PastTimeline(QWidget* parent = nullptr);

    void setOverview(live::PastOverview overview, const Calendar& calendar);
    /// Empty for now.
    void setPlayhead(std::optional<Time> time);
    TimeAxis axis() const;
    QSize sizeHint() const override;

signals:
    void chosen(std::optional<tapeyard::Time> time);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void choose(Time time);

    live::PastOverview overview_;
    Calendar calendar_;
    std::optional<Time> playhead_;
    TextPainter text_;
};

} // namespace tapeyard
