#pragma once

#include "widgets/shared/desk.h"
#include "widgets/shared/text_painter.h"

#include <QWidget>

namespace tapeyard {

/// What the floor's colours stand for.
class ColourLegend : public QWidget {
    Q_OBJECT

public:
    explicit ColourLegend(const Desk& desk, QWidget* parent = nullptr);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    const Desk& desk_;
    QStringList marks_; ///< At its left, middle and right.
    TextPainter text_;
};

} // namespace tapeyard
