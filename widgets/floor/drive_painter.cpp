#include "widgets/floor/drive_painter.h"

#include "widgets/shared/theme.h"

#include <QCoreApplication>

namespace tapeyard {

namespace {

struct DriveLook {
    Q_DECLARE_TR_FUNCTIONS(DriveLook)

public:
    enum class Shape { Ring, Dot, Bars, Down, Up, Play, Forward, Back, Cross, Dash };

    Shape shape;
    QString word; ///< Short, as a drive is about twenty letters wide.
    QColor color;

    static DriveLook of(const DriveState& drive)
    {
        if (drive.condition == DriveCondition::Failed)
            return {Shape::Cross, tr("failed"), theme::alarm};
        if (drive.condition == DriveCondition::Offline && !drive.isBusy())
            return {Shape::Dash, tr("offline"), theme::warning};
        switch (drive.activity) {
        case DriveActivity::Empty: return {Shape::Ring, tr("empty"), theme::quietText.darker(125)};
        case DriveActivity::Loading: return {Shape::Down, tr("load"), theme::text};
        case DriveActivity::Idle: return {Shape::Bars, tr("idle"), theme::quietText};
        case DriveActivity::Seeking: return {Shape::Forward, tr("seek"), theme::text};
        case DriveActivity::Reading: return {Shape::Play, tr("read"), theme::text};
        case DriveActivity::Writing: return {Shape::Dot, tr("write"), theme::text};
        case DriveActivity::Rewinding: return {Shape::Back, tr("rewind"), theme::text};
        case DriveActivity::Ejecting: break;
        }
        return {Shape::Up, tr("eject"), theme::text};
    }
};

/// Drawn, and not taken from a font, which may lack the signs.
void paintShape(QPainter& painter, QPointF middle, double radius, const DriveLook& look)
{
    using Shape = DriveLook::Shape;
    const auto at = [&](double x, double y) { return middle + QPointF(x, y) * radius; };
    const auto polygon = [&](std::initializer_list<QPointF> points) {
        painter.drawConvexPolygon(points.begin(), static_cast<int>(points.size()));
    };
    const auto bar = [&](double left, double top, double right, double bottom) {
        painter.fillRect(QRectF(at(left, top), at(right, bottom)), look.color);
    };
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.color);
    switch (look.shape) {
    case Shape::Ring:
        painter.setPen(look.color);
        painter.setBrush(Qt::NoBrush);
        [[fallthrough]];
    case Shape::Dot: painter.drawEllipse(middle, radius * 0.85, radius * 0.85); break;
    case Shape::Bars:
        bar(-0.7, -0.8, -0.2, 0.8);
        bar(0.2, -0.8, 0.7, 0.8);
        break;
    case Shape::Down:
    case Shape::Up: {
        const double sense = look.shape == Shape::Down ? 1 : -1;
        polygon({at(-1, -0.35 - 0.65 * sense), at(1, -0.35 - 0.65 * sense), at(0, -0.35 + 0.65 * sense)});
        bar(-1, 0.6, 1, 1);
        break;
    }
    case Shape::Play: polygon({at(-0.8, -1), at(1, 0), at(-0.8, 1)}); break;
    case Shape::Forward:
    case Shape::Back: {
        const double sense = look.shape == Shape::Forward ? 1.1 : -1.1;
        polygon({at(-sense, -0.8), at(0, 0), at(-sense, 0.8)});
        polygon({at(0, -0.8), at(sense, 0), at(0, 0.8)});
        break;
    }
    case Shape::Cross:
        painter.setPen(QPen(look.color, radius * 0.5));
        painter.drawLine(at(-0.75, -0.75), at(0.75, 0.75));
        painter.drawLine(at(-0.75, 0.75), at(0.75, -0.75));
        break;
    case Shape::Dash: bar(-1, -0.25, 1, 0.25); break;
    }
}

void paintWords(const Frame& frame, QRectF area, const DriveLook& look, const QString& barcode, double radius)
{
    const TextStyle wordStyle{std::min(frame.fontSize(13), static_cast<int>(area.height() * 0.62)), look.color,
                              QFont::Medium};
    const TextStyle barcodeStyle{wordStyle.pixels - 1, theme::quietText};
    const double wordStart = radius * 3.1;
    // Room is judged by a long word, so that the layout does not jump with every change of state.
    const double wordWidth = std::max(frame.text.width(look.word, wordStyle), wordStyle.pixels * 3.2);
    if (wordStyle.pixels < smallestFont || area.width() < wordStart + wordWidth) {
        paintShape(frame.painter, area.center(), radius, look);
        return;
    }
    const double barcodeWidth = barcode.isEmpty() ? 0 : frame.text.width(barcode, barcodeStyle);
    const bool fitsBelow = area.height() >= wordStyle.pixels * 2.6;
    const double wordEnd = wordStart + (fitsBelow ? wordWidth : frame.text.width(look.word, wordStyle));
    if (area.width() >= wordEnd + barcodeWidth + 2) {
        frame.text.draw(frame.painter, area, barcode, barcodeStyle, Qt::AlignRight);
    } else if (fitsBelow) {
        const double line = wordStyle.pixels * 1.3;
        frame.text.draw(frame.painter, QRectF(area.left(), area.center().y(), area.width(), line), barcode,
                        barcodeStyle);
        area = QRectF(area.left(), area.center().y() - line, area.width(), line);
    }
    paintShape(frame.painter, QPointF(area.left() + radius, area.center().y()), radius, look);
    frame.text.draw(frame.painter, area.adjusted(wordStart, 0, 0, 0), look.word, wordStyle);
}

} // namespace

void paintDrive(const Frame& frame, DriveId drive)
{
    const QRectF cell = frame.camera.toView(frame.scene.rectOf(Place(drive)));
    if (!cell.intersects(frame.viewport))
        return;
    const DriveState& state = frame.yard().drives[drive];
    DriveLook look = DriveLook::of(state);
    const std::optional<LiveState>& live = frame.snapshot().live;
    if (live && live->drives[drive].foreign && state.activity == DriveActivity::Idle && state.isWorking())
        look.word = DriveLook::tr("loaded");
    if (cell.width() > frame.length(165)) {
        const QString pattern = cell.width() > frame.length(state.cassette ? 225 : 185) ? DriveLook::tr("drive %1 · %2")
                                                                                        : DriveLook::tr("%1 · %2");
        look.word = pattern.arg(frame.site().numberOf(drive)).arg(look.word);
    }
    const bool hasAlerts = live && live->drives[drive].health &&
                           !live->drives[drive].health->alerts.value_or(std::vector<scsi::TapeAlert>()).empty();
    const bool isWide = cell.width() > cell.height() * 3;
    const double gap = std::min(cell.width() / 12, frame.length(isWide ? 4 : 2));
    const QRectF rect = cell.adjusted(
        0, gap / 2, frame.scene.layout.cards[frame.site().archiverOf(drive)].drives.columns > 1 ? -gap : 0, -gap / 2);
    if (rect.width() < 7) {
        frame.painter.fillRect(rect, state.isBusy() || !state.isWorking() ? look.color : theme::well);
        return;
    }

    const bool failed = state.condition == DriveCondition::Failed;
    frame.box(rect, frame.length(3), failed ? theme::alarmWell : theme::well,
              state.isWorking() && !hasAlerts ? theme::border : (failed ? theme::alarm : theme::warning));
    const double padding = std::min(rect.width() / 16, frame.length(7));
    const QRectF inner = rect.adjusted(std::max(2.0, padding), 0, -std::max(2.0, padding), -frame.length(2));
    const CassetteId cassette = frame.scene.shownAt(drive);
    const double radius = std::min({inner.height() * 0.24, inner.width() * 0.4, frame.length(4.5)});
    paintWords(frame, inner, look, cassette ? frame.snapshot().narrator().name(cassette) : QString(), radius);

    if (state.isBusy() && !state.ejected && !failed) {
        const double thickness = std::max(1.0, std::round(frame.length(2)));
        const QRectF bar(inner.left(), std::round(rect.bottom() - 2 - thickness), inner.width(), thickness);
        frame.painter.fillRect(bar.toRect(), theme::border);
        frame.painter.fillRect(
            QRectF(bar.topLeft(), QSizeF(bar.width() * state.span.progress(frame.snapshot().now), thickness)).toRect(),
            theme::accent);
    }
}

} // namespace tapeyard
