#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QSize>

class QWidget;

/// The console's look. The base is quiet and grey; red and amber mean only that something is wrong.
namespace tapeyard::theme {

enum class Look { Dark, Light };

/// These follow the look, so keep no copy beyond a QEvent::StyleChange.
extern const QColor& background;
extern const QColor& panel;
extern const QColor& well;
extern const QColor& border;
extern const QColor& track;
extern const QColor& machine;
extern const QColor& text;
extern const QColor& quietText;
extern const QColor& accent;
extern const QColor& badge;
extern const QColor& alarm;
extern const QColor& alarmWell;
extern const QColor& warning;

Look look();
/// Shows at the next apply().
void setLook(Look look);

/// One of resources/icons, in the colour that text has when it is drawn.
QIcon icon(const QString& name);

/// Sizes in the code are for a window of 1920x1080, and are multiplied by this.
double scale();
int scaled(double pixels);
double scaleFor(QSize window);

/// Styles `window` and everything in it, at the given scale.
void apply(QWidget& window, double scale);

QFont font(int pixels, QFont::Weight weight = QFont::Normal);
QColor translucent(QColor color, double opacity);

} // namespace tapeyard::theme
