#pragma once

#include "widgets/replay/time_axis.h"
#include "widgets/shared/desk.h"
#include "widgets/shared/text_painter.h"

#include <QAbstractScrollArea>

class QMenu;

namespace tapeyard {

/// A row for each drive, robot and wagon, with what it did over a stretch of time that can be zoomed and dragged.
class ActivityView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit ActivityView(Desk& desk, QWidget* parent = nullptr);

    void fillMenu(QMenu& menu) const;
    /// The desk must have a snapshot.
    TimeAxis axis() const;
    /// What lies at a point of the viewport, in words.
    QString describeAt(QPoint point) const;
    int rowTop(int row) const;

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const ActivityChart& chart() const { return desk_.snapshot()->digest->activity; }
    const ActivityChart::Row* rowAt(int y) const;
    QString nameOf(Place unit) const;
    static QString nameOf(Activity activity);
    void paintRow(QPainter& painter, const ActivityChart::Row& row, int top);
    void paintLegend(QPainter& painter);
    void zoomBy(double factor, double x);
    void moveEndTo(Time end);
    void ask();

    Desk& desk_;
    Duration length_ = 1h;
    std::optional<Time> end_;
    int units_ = 0;
    std::shared_ptr<const Digest> drawn_;
    std::optional<std::pair<double, Time>> grabbed_; ///< Where a drag began, and the end then.
    QAction* zoomIn_;
    QAction* zoomOut_;
    QAction* follow_;
    TextPainter text_;
};

} // namespace tapeyard
