#pragma once

#include "layout/striping.h"
#include "widgets/shared/text_painter.h"

#include <QFrame>

namespace tapeyard {

/// Which disks the upload, or the playback, uses in each of its first units of time. The other's are shown faintly.
class DiskPattern : public QFrame {
    Q_OBJECT

public:
    static constexpr int units = 15;

    struct Content {
        int disks = 0;
        std::int64_t firstUnit = 0;
        /// With units counted from the first upload.
        std::vector<layout::Transfer> own;
        std::vector<layout::Transfer> other;
    };

    /// The styles are those of Plot::penOf().
    DiskPattern(const QString& title, int ownStyle, int otherStyle);

    static QString nameOf(const layout::Fragment& fragment);

    void setContent(Content content);
    const Content& content() const { return content_; }
    QRectF cellOf(std::int64_t unit, int disk) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    void drawAxes(QPainter& painter);

    int ownStyle_;
    int otherStyle_;
    Content content_;
    int disksShown_ = 0;
    TextPainter text_;
};

} // namespace tapeyard
