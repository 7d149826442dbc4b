#pragma once

#include "model/heat.h"
#include "widgets/shared/text_painter.h"

#include <QWidget>

namespace tapeyard {

/// The heat scale, with its unit and values.
class HeatLegend : public QWidget {
    Q_OBJECT

public:
    explicit HeatLegend(QWidget* parent = nullptr);

    void setTop(Heat top);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Heat top_{1};
    TextPainter text_;
};

} // namespace tapeyard
