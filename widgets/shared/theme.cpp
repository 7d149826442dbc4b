#include "widgets/shared/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPalette>
#include <QRegularExpression>
#include <QStyle>
#include <QSvgRenderer>
#include <QWidget>

#include <cmath>

namespace tapeyard::theme {

namespace {

struct Colors {
    QColor background, panel, well, border, track, machine, text, quietText, accent, badge, alarm, alarmWell, warning,
        disabled;
};

const Colors darkColors{0x15171b, 0x1f2329, 0x14161a, 0x30363f, 0x3d444f, 0x8e98a7, 0xe2e6eb,
                        0x98a1ad, 0x7fd6cd, 0x2c3e5a, 0xff6b61, 0x3c1d1e, 0xf0b845, 0x6b737e};
const Colors lightColors{0xe9ecf0, 0xffffff, 0xf5f6f8, 0xd3d8df, 0xb0b8c4, 0x7b8594, 0x1b2027,
                         0x565f6b, 0x0a756d, 0xd3e1f5, 0xc1271f, 0xfde8e6, 0x946000, 0x9aa2ad};

Colors inUse = darkColors;
Look currentLook = Look::Dark;
double currentScale = 1;

class InkedIcon final : public QIconEngine {
public:
    explicit InkedIcon(QByteArray drawing) : drawing_(std::move(drawing)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor ink = mode == QIcon::Disabled ? inUse.disabled : inUse.text;
        QSvgRenderer(QByteArray(drawing_).replace("currentColor", ink.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

    QIconEngine* clone() const override { return new InkedIcon(drawing_); }

private:
    QByteArray drawing_;
};

QPalette palette()
{
    QPalette colors(panel, panel);
    colors.setColor(QPalette::Base, well);
    colors.setColor(QPalette::AlternateBase, panel);
    colors.setColor(QPalette::Highlight, badge);
    colors.setColor(QPalette::PlaceholderText, translucent(quietText, 0.85));
    colors.setColor(QPalette::Link, accent);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText}) {
        colors.setColor(role, text);
        colors.setColor(QPalette::Disabled, role, inUse.disabled);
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
                                      {"$warning", warning},
                                      {"$disabled", inUse.disabled}})
        sheet.replace(name, color.name());

    static const QRegularExpression length(R"(\b(\d+)u\b)");
    for (auto match = length.match(sheet); match.hasMatch(); match = length.match(sheet, match.capturedStart()))
        sheet.replace(match.capturedStart(), match.capturedLength(),
                      QString::number(scaled(match.captured(1).toInt())) + "px");
    return sheet;
}

} // namespace

const QColor& background = inUse.background;
const QColor& panel = inUse.panel;
const QColor& well = inUse.well;
const QColor& border = inUse.border;
const QColor& track = inUse.track;
const QColor& machine = inUse.machine;
const QColor& text = inUse.text;
const QColor& quietText = inUse.quietText;
const QColor& accent = inUse.accent;
const QColor& badge = inUse.badge;
const QColor& alarm = inUse.alarm;
const QColor& alarmWell = inUse.alarmWell;
const QColor& warning = inUse.warning;

Look look()
{
    return currentLook;
}

void setLook(Look look)
{
    currentLook = look;
    inUse = look == Look::Dark ? darkColors : lightColors;
}

QIcon icon(const QString& name)
{
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new InkedIcon(file.readAll())) : QIcon();
}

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
