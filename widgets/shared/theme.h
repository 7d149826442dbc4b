#pragma once

#include <QColor>
#include <QFont>
#include <QSize>

class QWidget;

/// The console's look. The base is quiet and grey; red and amber mean only that something is wrong.
namespace tapeyard::theme {

constexpr QColor background(0x15, 0x17, 0x1b);
constexpr QColor panel(0x1f, 0x23, 0x29);
constexpr QColor well(0x14, 0x16, 0x1a);
constexpr QColor border(0x30, 0x36, 0x3f);
constexpr QColor track(0x3d, 0x44, 0x4f);
constexpr QColor machine(0x8e, 0x98, 0xa7);
constexpr QColor text(0xe2, 0xe6, 0xeb);
constexpr QColor quietText(0x98, 0xa1, 0xad);
constexpr QColor accent(0x7f, 0xd6, 0xcd);
constexpr QColor badge(0x2c, 0x3e, 0x5a);
constexpr QColor alarm(0xff, 0x6b, 0x61);
constexpr QColor alarmWell(0x3c, 0x1d, 0x1e);
constexpr QColor warning(0xf0, 0xb8, 0x45);

/// Sizes in the code are for a window of 1920x1080, and are multiplied by this.
double scale();
int scaled(double pixels);
double scaleFor(QSize window);

/// Styles `window` and everything in it, at the given scale.
void apply(QWidget& window, double scale);

QFont font(int pixels, QFont::Weight weight = QFont::Normal);
QColor translucent(QColor color, double opacity);

} // namespace tapeyard::theme
