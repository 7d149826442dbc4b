#pragma once

#include <QChartView>

class QAbstractAxis;

namespace tapeyard {

/// What a Plot shows. All its text is shown as text.
struct PlotData {
    struct Point {
        double x = 0;
        double y = 0;
        double margin = 0; ///< Half the height of its confidence interval.
        QString description;
    };

    struct Curve {
        QString name;
        int style = 0; ///< Curves of one style look alike in every plot.
        QList<Point> points;
    };

    QString title;
    QString xTitle;
    QString yTitle;
    QList<Curve> curves;
    QStringList categories; ///< If given, x counts through these from 0.
    bool marksPoints = true;
    QString whenEmpty;
};

/// A line chart in the console's look. The pointer shows a point's value, dragging zooms, and a double click undoes
/// that. The scale turns logarithmic when the values span too much for a linear one.
class Plot : public QChartView {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    void setData(PlotData data);
    const PlotData& data() const { return data_; }
    /// Where a point is drawn, in the widget.
    QPoint positionOf(const PlotData::Point& point) const;

    /// A colour that colour-blind eyes can tell from the others', and a dash for those that cannot.
    static QPen penOf(int style);

protected:
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void changeEvent(QEvent* event) override;
    QSize sizeHint() const override { return {300, 200}; }

private:
    void rebuild();
    QAbstractAxis* makeXAxis() const;
    QAbstractAxis* makeYAxis() const;

    PlotData data_;
};

} // namespace tapeyard
