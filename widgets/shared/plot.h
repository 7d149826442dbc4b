#pragma once

#include "widgets/shared/plot_data.h"

#include <QChartView>

namespace tapeyard {

/// A chart in the console's look. The pointer shows a point's value, dragging zooms, and a double click undoes that;
/// so do the keys +, − and 0, and the arrows pan.
class Plot : public QChartView {
    Q_OBJECT

public:
    /// A plot stands on the window by itself, inside a panel, or on paper.
    enum class Setting { Window, Panel, Paper };

    explicit Plot(Setting setting = Setting::Window, QWidget* parent = nullptr);

    void setData(PlotData data);
    const PlotData& data() const { return data_; }
    /// Where a point is drawn, in the widget.
    QPoint positionOf(const PlotData::Point& point) const;
    /// As it is zoomed now, at twice the screen's resolution.
    QImage picture();
    /// For a plot that is not in a window.
    void print(QPainter& painter, const QRect& target);

    /// A colour that colour-blind eyes can tell from the others', and a dash for those that cannot.
    static QPen penOf(int style);

protected:
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    QSize sizeHint() const override { return {300, 200}; }

private:
    struct Ink {
        QColor ground;
        QColor grid;
        QColor text;
        QColor quietText;
    };

    Ink ink() const;
    QPen pen(int style) const;
    void rebuild();
    void addAxes();
    void addSeries();
    void fitCategories();
    void drawMarks(QPainter& painter, const PlotData::Curve& curve) const;
    void drawDots(QPainter& painter, const PlotData::Curve& curve) const;
    QString describe(QPoint position) const;

    Setting setting_;
    PlotData data_;
};

} // namespace tapeyard
