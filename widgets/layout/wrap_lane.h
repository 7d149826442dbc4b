#pragma once

#include "layout/column_study.h"
#include "widgets/layout/wrap_geometry.h"
#include "widgets/shared/text_painter.h"

#include <QFrame>

namespace tapeyard {

/// One arrangement of a dataset: its wraps and columns, the head on its way through them, and the time that takes.
class WrapLane : public QFrame {
    Q_OBJECT

public:
    struct Content {
        QString title;
        std::shared_ptr<const layout::ColumnSet> set;
        std::shared_ptr<const layout::ColumnStudy> study;
        /// These two are the same in every lane, so that the lanes can be compared.
        int wraps = 1;
        Duration longest{};
    };

    explicit WrapLane(QWidget* parent = nullptr);

    /// For the selected column of this rank.
    static QColor colourOf(std::size_t rank);

    void setContent(Content content);
    void setTime(Duration time);

    WrapGeometry wrapGeometry() const;
    QPointF head() const;
    /// What the pointer is over there.
    QString describe(QPointF point) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    using Leg = layout::ReadPass::Leg;

    /// The first that has not ended.
    std::size_t currentLeg() const;
    void drawTape();
    void drawLeg(QPainter& painter, const Leg& leg, double share) const;
    void drawFigures(QPainter& painter);

    Content content_;
    Table<layout::ColumnId, QColor> colours_;
    Duration time_{};
    QPixmap tape_; ///< With the first `legsDrawn_` legs.
    std::size_t legsDrawn_ = 0;
    TextPainter text_;
};

} // namespace tapeyard
