#include "widgets/shared/theme.h"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QRegularExpression>
#include <QStyle>
#include <QWidget>

#include <cmath>

namespace tapeyard::theme {

namespace {

double currentScale = 1;

QPalette palette()
{
    QPalette colors(panel, panel);
    colors.setColor(QPalette::Base, well);
    colors.setColor(QPalette::AlternateBase, panel);
    colors.setColor(QPalette::Highlight, badge);
    colors.setColor(QPalette::PlaceholderText, quietText.darker(120));
    colors.setColor(QPalette::Link, accent);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText}) {
        colors.setColor(role, text);
        colors.setColor(QPalette::Disabled, role, quietText.darker(140));
    }
    return colors;
}

/// In the style sheet, `$name` is a colour above and `12u` is a scaled length.
QString styleSheet()
{
    QFile file(":/themes/console.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    for (const auto& [name, color] : {std::pair("$background", background),
                                      {"$panel", panel},
                                      {"$well", well},
                                      {"$border", border},
                                      {"$track", track},
                                      {"$text", text},
                                      {"$quiet", quietText},
                                      {"$accent", accent},
                                      {"$badge", badge},
                                      {"$alarmWell", alarmWell},
                                      {"$alarm", alarm},
                                      {"$warning", warning}})
        sheet.replace(name, color.name());

    static const QRegularExpression length(R"(\b(\d+)u\b)");
    for (auto match = length.match(sheet); match.hasMatch(); match = length.match(sheet, match.capturedStart()))
        sheet.replace(match.capturedStart(), match.capturedLength(),
                      QString::number(scaled(match.captured(1).toInt())) + "px");
    return sheet;
}

} // namespace

double scale()
{
    return currentScale;
}

int scaled(double pixels)
{
    return static_cast<int>(std::lround(pixels * currentScale));
}

double scaleFor(QSize window)
{
    // A few steps, so that resizing does not restyle the window at every pixel.
    const double ratio = std::min(window.width() / 1920.0, window.height() / 1080.0);
    for (const double step : {2.0, 1.6, 1.3, 1.0}) {
        if (ratio >= step * 0.88)
            return step;
    }
    return 0.84;
}

void apply(QWidget& window, double scale)
{
    currentScale = scale;
    if (QApplication::style()->name() != "fusion")
        QApplication::setStyle("fusion");
    QApplication::setPalette(palette());
    window.setStyleSheet(styleSheet());
}

QFont font(int pixels, QFont::Weight weight)
{
    QFont chosen("Inter");
    chosen.setPixelSize(std::max(1, pixels));
    chosen.setWeight(weight);
    return chosen;
}

QColor translucent(QColor color, double opacity)
{
    color.setAlphaF(static_cast<float>(opacity));
    return color;
}

} // namespace tapeyard::theme
