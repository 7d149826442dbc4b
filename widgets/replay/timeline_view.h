#pragma once

#include "widgets/replay/time_axis.h"
#include "widgets/shared/desk.h"
#include "widgets/shared/text_painter.h"

#include <QPixmap>
#include <QWidget>

namespace tapeyard {

/// Arrivals, response and migrations over the whole run, with a playhead that can be dragged either way.
class TimelineView : public QWidget {
    Q_OBJECT

public:
    explicit TimelineView(const Desk& desk, QWidget* parent = nullptr);

    /// The desk must have a snapshot of a simulated run.
    TimeAxis axis() const;
    QSize sizeHint() const override;

signals:
    void seekRequested(tapeyard::Time time);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const Playback* playback() const;
    QRectF laneRect(int lane) const;
    void takeSnapshot();
    void drawCharts();
    QString describeAt(double x) const;

    const Desk& desk_;
    TextPainter text_;
    QPixmap charts_;
    std::shared_ptr<const Overview> charted_;
    Time chartedEnd_;
    int playheadX_ = 0;
};

} // namespace tapeyard
