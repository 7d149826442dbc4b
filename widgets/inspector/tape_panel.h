#pragma once

#include "widgets/shared/desk.h"
#include "widgets/shared/text_painter.h"

#include <QWidget>

namespace tapeyard {

/// The inspected cassette's heat over time, and its tape map: where its data lies, how hot each file is, and where
/// the head stands.
class TapePanel : public QWidget {
    Q_OBJECT

public:
    explicit TapePanel(const Desk& desk, QWidget* parent = nullptr);

    QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QRectF mapRect() const;
    double xOf(Bytes position) const;
    void paintMap(QPainter& painter, const Snapshot& snapshot);
    QString describeAt(double x) const;

    const Desk& desk_;
    TextPainter text_;
};

} // namespace tapeyard
