#pragma once

#include <QColor>
#include <QFont>
#include <QRectF>
#include <QStaticText>

#include <map>
#include <unordered_map>

class QPainter;

namespace tapeyard {

struct TextStyle {
    int pixels = 12;
    QColor color;
    QFont::Weight weight = QFont::Normal;
};

/// Draws single lines of plain text, and keeps their layout: a frame repeats most of the last one's labels, and
/// shaping them again would take longer than all the rest of it.
class TextPainter {
public:
    double width(const QString& text, const TextStyle& style);
    /// Centred vertically in `box`, with an ellipsis in its middle if it is too wide, as names differ at either end.
    /// Returns the width drawn.
    double draw(QPainter& painter, const QRectF& box, const QString& text, const TextStyle& style,
                Qt::Alignment alignment = Qt::AlignLeft);

private:
    struct Face {
        QFont font;
        std::unordered_map<QString, QStaticText> lines;
    };

    Face& faceFor(const TextStyle& style);
    static const QStaticText& layOut(Face& face, const QString& text);

    std::map<std::pair<int, QFont::Weight>, Face> faces_;
};

} // namespace tapeyard
