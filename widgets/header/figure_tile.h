#pragma once

#include "control/trends.h"
#include "widgets/shared/text_painter.h"

#include <QWidget>

namespace tapeyard {

/// One key figure: its name, its value and its trend.
class FigureTile : public QWidget {
    Q_OBJECT

public:
    /// `widest` is a value as wide as any that is usual; room is kept for it, so that the trend does not jump about.
    FigureTile(const QString& name, QString widest, QWidget* parent = nullptr);

    void setFigure(const QString& value, const Series& trend);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    static TextStyle valueStyle();

    QString widest_;
    QString value_;
    Series trend_;
    mutable TextPainter text_;
};

} // namespace tapeyard
