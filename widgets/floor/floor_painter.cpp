#include "widgets/floor/floor_painter.h"

#include "widgets/floor/drive_painter.h"
#include "widgets/floor/rack_painter.h"
#include "widgets/shared/theme.h"

#include <QCoreApplication>

namespace tapeyard {

namespace {

class CardPainter {
    Q_DECLARE_TR_FUNCTIONS(CardPainter)

public:
    CardPainter(const Frame& frame, ArchiverId id)
        : frame_(frame), archiver_(frame.site().archiver(id)), state_(frame.yard().archivers[id]),
          card_(frame.scene.layout.cards[id]), name_(frame.snapshot().narrator().name(id)), id_(id),
          live_(frame.snapshot().live ? &frame.snapshot().live->archivers[id] : nullptr)
    {
    }

    void paint() const
    {
        const QRectF rect = frame_.camera.toView(card_.frame);
        if (!rect.intersects(frame_.viewport))
            return;
        paintLargeSlots(frame_, card_.storage, archiver_.storage);
        paintLargeSlots(frame_, card_.ports, archiver_.ports);
        for (const DriveId drive : archiver_.drives)
            paintDrive(frame_, drive);
        paintWagonPorts();
        paintHeatBar();
        if (live_ && live_->stale) {
            const QRectF contents(QPointF(card_.frame.left() + 2, card_.heatBar.bottom() + 2),
                                  card_.frame.bottomRight() - QPointF(2, 2));
            const QRect veiled = (frame_.camera.toView(contents) & frame_.viewport).toRect();
            frame_.painter.fillRect(veiled, theme::translucent(theme::panel, 0.6));
            frame_.painter.fillRect(veiled, QBrush(theme::translucent(theme::machine, 0.3), Qt::BDiagPattern));
        }
        if (frame_.fontSize(17) >= smallestFont)
            paintTitle(rect);
        if (frame_.fontSize(12) < smallestFont)
            return;

        const TextStyle note{frame_.fontSize(12), theme::quietText};
        if (archiver_.drives.empty())
            frame_.text.draw(frame_.painter, frame_.camera.toView(card_.driveArea), tr("no drives"), note);
        if (!archiver_.ports.empty())
            frame_.text.draw(frame_.painter, frame_.camera.toView(card_.portLabel), tr("ports"), note);
    }

private:
    struct Remark {
        QString text;
        QString brief;
        QColor color;
    };

    /// The queue or, for a real archiver, its state.
    Remark remark() const
    {
        if (state_.robotFailed)
            return {tr("robot failed · %L1").arg(state_.waiting), "!", theme::alarm};
        if (state_.draining)
            return {state_.freeSlots == archiver_.storage.size() ? tr("drained") : tr("draining"), "↓", theme::text};
        if (!live_)
            return {tr("%L1 waiting").arg(state_.waiting), Figure::count(state_.waiting),
                    state_.waiting > 0 ? theme::text : theme::quietText};
        if (!live_->problem.isEmpty())
            return {tr("cannot be read"), "!", theme::alarm};
        if (live_->scanning || !live_->readAt)
            return {live_->scanning ? tr("scanning…") : tr("reading…"), "…", theme::text};
        if (live_->stale)
            return {tr("as of %1 ago").arg(Figure::duration(frame_.snapshot().now - *live_->readAt)), "?",
                    theme::warning};
        if (live_->hold)
            return {tr("out of service"), "–", theme::warning};
        return {tr("%L1 free").arg(state_.freeSlots), Figure::count(state_.freeSlots), theme::quietText};
    }

    /// Says which ports are a wagon's, as cassettes cannot be left in those.
    void paintWagonPorts() const
    {
        for (const WagonId wagon : archiver_.wagons) {
            if (const SlotId port = frame_.site().wagon(wagon).portAt(id_)) {
                const QRectF cell = frame_.camera.toView(frame_.scene.rectOf(Place(port)));
                const double thickness = std::max(1.0, std::round(frame_.length(2)));
                frame_.painter.fillRect(
                    QRectF(cell.left(), cell.bottom() - thickness, cell.width() - frame_.length(4), thickness).toRect(),
                    theme::machine);
            }
        }
    }

    void paintTitle(const QRectF& cardRect) const
    {
        QRectF title = frame_.camera.toView(card_.title);
        const TextStyle nameStyle{std::max(smallestFont, frame_.fontSize(15)), theme::text, QFont::DemiBold};
        if (title.center().y() < 0 || title.left() < 0) {
            paintNameTag(cardRect & frame_.viewport, nameStyle);
            if (title.bottom() < 0)
                return;
        }
        auto [queue, brief, color] = remark();
        const TextStyle queueStyle{std::max(smallestFont, frame_.fontSize(12)), color};
        if (frame_.text.width(name_, nameStyle) + frame_.text.width(queue, queueStyle) + 4 > title.width())
            queue = brief;
        title.setRight(title.right() - frame_.text.draw(frame_.painter, title, queue, queueStyle, Qt::AlignRight) - 3);
        if (const QRectF bar = frame_.camera.toView(card_.heatBar); bar.top() < title.bottom())
            title.setRight(bar.left() - 3);
        frame_.text.draw(frame_.painter, title, name_, nameStyle);
    }

    /// Zoomed in, the title scrolls away; this says which archiver is in view.
    void paintNameTag(const QRectF& visible, const TextStyle& style) const
    {
        const QRectF tag(visible.topLeft() + QPointF(4, 4),
                         QSizeF(frame_.text.width(name_, style) + style.pixels, style.pixels * 1.7));
        if (!visible.contains(tag))
            return;
        frame_.box(tag, frame_.length(4), theme::panel, theme::track);
        frame_.text.draw(frame_.painter, tag, name_, style, Qt::AlignCenter);
    }

    /// Heat for each working drive. The mark in the middle is the site's mean, so the bar is full at twice that.
    void paintHeatBar() const
    {
        QRectF bar = frame_.camera.toView(card_.heatBar);
        const double excess = std::max(0.0, bar.height() - frame_.length(5)) / 2;
        bar.adjust(0, excess, 0, -excess);
        frame_.box(bar, bar.height() / 2, theme::border);

        const double mean = frame_.snapshot().figures.gauges.meanHeat.weight;
        const bool stranded = !state_.canMount() && state_.waiting > 0;
        const double share = stranded ? 1 : (mean > 0 ? state_.heatPerDrive().weight / mean / 2 : 0);
        frame_.box(QRectF(bar.topLeft(), QSizeF(bar.width() * std::min(share, 1.0), bar.height())), bar.height() / 2,
                   stranded ? theme::warning : theme::accent);
        const double reach = frame_.length(3);
        frame_.painter.fillRect(QRectF(std::round(bar.center().x()), bar.top() - reach,
                                       std::max(1.0, std::round(frame_.length(1.4))), bar.height() + 2 * reach)
                                    .toRect(),
                                theme::quietText);
    }

    const Frame& frame_;
    const Archiver& archiver_;
    const ArchiverState& state_;
    const CardLayout& card_;
    QString name_;
    ArchiverId id_;
    const LiveState::Archiver* live_;
};

/// Hardware does not say where its robots and wagons are, so their positions are drawn as the estimates they are.
Qt::PenStyle lineOfMotion(const Frame& frame)
{
    return frame.snapshot().live ? Qt::DashLine : Qt::SolidLine;
}

/// A failure shows by its shape too, for those who cannot see red.
void paintCross(const Frame& frame, const QRectF& rect, const QColor& color)
{
    const double reach = std::min(rect.width(), rect.height()) * 0.28;
    frame.painter.setPen(QPen(color, std::max(1.0, frame.length(1.8))));
    for (const QPointF arm : {QPointF(reach, reach), QPointF(reach, -reach)})
        frame.painter.drawLine(rect.center() - arm, rect.center() + arm);
}

void paintWagon(const Frame& frame, WagonId wagon)
{
    const QRectF rect = frame.camera.toView(frame.scene.rectOf(Place(wagon)));
    if (!rect.intersects(frame.viewport))
        return;
    const WagonState& state = frame.yard().wagons[wagon];
    const QColor edge = state.bookedBy ? theme::text : theme::translucent(theme::quietText, 0.6);
    frame.box(rect, frame.length(4), state.failed ? theme::alarmWell : theme::background,
              state.failed ? theme::alarm : edge);
    if (state.travelling && lineOfMotion(frame) != Qt::SolidLine) {
        frame.painter.setBrush(Qt::NoBrush);
        frame.painter.setPen(QPen(theme::background, 2, lineOfMotion(frame)));
        frame.painter.drawRect(rect);
    }
    if (const CassetteId cassette = frame.scene.shownAt(wagon)) {
        const double inset = std::min(rect.width(), rect.height()) * 0.22;
        paintCassette(frame, rect.adjusted(inset, inset, -inset, -inset), cassette);
    }
    if (state.failed)
        paintCross(frame, rect, theme::alarm);
}

/// A cassette in the gripper may only be passing through, on a move of another program.
bool isReportedStuck(const Snapshot& snapshot, CassetteId cassette)
{
    return snapshot.live && std::ranges::any_of(snapshot.live->concerns, [&](const Concern& concern) {
               return concern.cause == Cause::StuckMove && concern.subject == Subject(cassette);
           });
}

void paintRobot(const Frame& frame, ArchiverId archiver)
{
    const CardLayout& card = frame.scene.layout.cards[archiver];
    const double reach = frame.length(40);
    if (!frame.camera.toView(card.frame).adjusted(-reach, -reach, reach, reach).intersects(frame.viewport))
        return;
    const QRectF rail = frame.camera.toView(card.rail);
    const double railWidth = std::max(1.0, std::round(frame.length(2)));
    frame.painter.fillRect(
        QRectF(std::round(rail.center().x() - railWidth / 2), rail.top(), railWidth, rail.height()).toRect(),
        theme::border);

    const RobotPose pose = frame.scene.poseOf(archiver);
    const QColor color = frame.yard().archivers[archiver].robot.move ? theme::text : theme::machine.darker(125);
    const QPointF carriage = frame.camera.toView(pose.carriage);
    const QPointF hand = frame.camera.toView(pose.hand);
    if (hand != carriage) {
        const std::array arm{carriage, QPointF(hand.x(), carriage.y()), hand};
        frame.painter.setPen(QPen(theme::translucent(color, 0.8), frame.length(1.6), lineOfMotion(frame)));
        frame.painter.drawPolyline(arm.data(), arm.size());
    }
    QRectF body(0, 0, std::min(rail.width(), frame.length(12)), frame.length(14));
    body.moveCenter(carriage);
    const bool failed = frame.yard().archivers[archiver].robotFailed;
    frame.box(body, frame.length(2), failed ? theme::alarm : color);
    if (failed)
        paintCross(frame, body, theme::alarmWell);
    const CassetteId gripped = frame.scene.shownAt(Place::gripperOf(archiver));
    if (const CassetteId cassette = gripped ? gripped : pose.holding) {
        const bool stuck = gripped && isReportedStuck(frame.snapshot(), gripped);
        const QRectF held = frame.camera.toView(frame.scene.rectOf(Subject(cassette)));
        const double grip = std::max(1.0, std::round(frame.length(1.5)));
        frame.box(held.adjusted(-grip, -grip, grip, grip), frame.length(3), stuck ? theme::alarm : color);
        paintCassette(frame, held, cassette);
    }
}

} // namespace

void paintTrack(const Frame& frame, WagonId wagon, const QColor& color)
{
    const TrackLayout& track = frame.scene.layout.tracks[wagon];
    const double half = std::max(1.0, std::round(frame.length(2))) / 2;
    // Every stretch is level or upright, and so a plain rectangle.
    const auto stretch = [&](QPointF from, QPointF to) {
        const QRectF line = QRectF(frame.camera.toView(from), frame.camera.toView(to)).normalized();
        frame.painter.fillRect(line.adjusted(-half, -half, half, half).toRect(), color);
    };
    stretch(track.doors[0], track.points.front());
    stretch(track.doors[1], track.points.back());
    for (qsizetype index = 1; index < track.points.size(); ++index)
        stretch(track.points[index - 1], track.points[index]);
}

void paintBackdrop(const Frame& frame)
{
    frame.painter.fillRect(frame.viewport.toRect(), theme::background);
    for (const WagonId wagon : frame.site().wagons().ids())
        paintTrack(frame, wagon, theme::track);
    for (const CardLayout& card : frame.scene.layout.cards)
        frame.box(frame.camera.toView(card.frame), frame.length(6), theme::panel, theme::border);
}

void paintFloor(const Frame& frame, QImage& backdrop)
{
    const Site& site = frame.site();
    for (const ArchiverId archiver : site.archivers().ids()) {
        const CardLayout& card = frame.scene.layout.cards[archiver];
        updateSmallSlots(frame, backdrop, card.storage, site.archiver(archiver).storage);
        updateSmallSlots(frame, backdrop, card.ports, site.archiver(archiver).ports);
    }
    frame.painter.drawImage(0, 0, backdrop);

    for (const WagonId wagon : site.wagons().ids()) {
        if (frame.yard().wagons[wagon].failed)
            paintTrack(frame, wagon, theme::alarm.darker(160));
        else if (frame.yard().wagons[wagon].bookedBy)
            paintTrack(frame, wagon, theme::machine.darker(115));
    }
    for (const ArchiverId archiver : site.archivers().ids())
        CardPainter(frame, archiver).paint();
    for (const WagonId wagon : site.wagons().ids())
        paintWagon(frame, wagon);
    for (const ArchiverId archiver : site.archivers().ids())
        paintRobot(frame, archiver);
}

} // namespace tapeyard
