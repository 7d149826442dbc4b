#pragma once

#include "widgets/shared/desk.h"
#include "widgets/shared/text_painter.h"

#include <QWidget>

namespace tapeyard {

/// The lettering of the wall: the site, its clock and key figures above the floor, and its alarms below.
class WallBoard : public QWidget {
    Q_OBJECT

public:
    enum class Part { Head, Foot };

    WallBoard(const Desk& desk, Part part, QWidget* parent = nullptr);

    /// Lengths are for a screen 1080 pixels high, and are multiplied by this.
    void setUnit(double unit);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Line {
        QString lead;
        QString text;
        std::optional<Alarm> alarm;

        bool operator==(const Line&) const = default;
    };

    static QList<Line> headOf(const Snapshot& snapshot);
    static QList<Line> footOf(const Snapshot& snapshot);
    void refresh();
    void paintHead(QPainter& painter);
    void paintFoot(QPainter& painter);
    int scaled(double length) const { return qRound(length * unit_); }

    const Desk& desk_;
    Part part_;
    double unit_ = 1;
    QList<Line> lines_;
    TextPainter text_;
};

} // namespace tapeyard
