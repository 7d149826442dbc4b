#pragma once

#include "control/snapshot.h"
#include "widgets/shared/text_painter.h"

#include <QWidget>

namespace tapeyard {

/// The site's name, its mode and its clock. Painted by hand, as a label would lay the window out anew at every tick.
class SiteTitle : public QWidget {
    Q_OBJECT

public:
    explicit SiteTitle(QWidget* parent = nullptr);

    void setSnapshot(const Snapshot& snapshot);
    QSize sizeHint() const override;
    static QString modeOf(const Snapshot& snapshot);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString name_;
    QString mode_;
    QString clock_;
    bool isPast_ = false;
    TextPainter text_;
};

} // namespace tapeyard
