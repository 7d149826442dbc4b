#include "widgets/floor/floor_view.h"

#include "widgets/floor/floor_accessible.h"
#include "widgets/floor/floor_painter.h"
#include "widgets/floor/overlay_painter.h"
#include "widgets/inspector/description.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QMouseEvent>
#include <QToolTip>

namespace tapeyard {

namespace {

/// The width at which a slot shows its barcode at ease.
constexpr double readableSlotWidth = 72;

/// For the benchmark of starting up.
void noteFirstFrame()
{
    static const QLoggingCategory frames("tapeyard.frames", QtInfoMsg);
    [[maybe_unused]] static const bool noted = (frames.isDebugEnabled() ? qDebug("first frame") : void(), true);
}

QPoint directionOf(int key)
{
    switch (key) {
    case Qt::Key_Left: return {-1, 0};
    case Qt::Key_Right: return {1, 0};
    case Qt::Key_Up: return {0, -1};
    case Qt::Key_Down: return {0, 1};
    default: return {};
    }
}

} // namespace

FloorView::FloorView(Desk& desk, QWidget* parent) : QWidget(parent), desk_(desk)
{
    setObjectName("floor");
    setAccessibleName(tr("Floor"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(320, 200);
    makeAccessible(*this, desk);
    connect(&desk, &Desk::siteChanged, this, &FloorView::takeSite);
    connect(&desk, &Desk::snapshotChanged, this, &FloorView::takeSnapshot);
    lateRepaint_.setSingleShot(true);
    lateRepaint_.setInterval(3s);
    connect(&lateRepaint_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    for (const auto signal : {&Desk::subjectChanged, &Desk::draftChanged, &Desk::colouringChanged})
        connect(&desk, signal, this, qOverload<>(&QWidget::update));
    connect(&desk, &Desk::draftChanged, this, [this] {
        if (desk_.draft())
            return;
        cursor_ = {};
        // Escape can end a drag while the button is still down.
        if (gesture_ == Gesture::Dragging)
            gesture_ = Gesture::None;
    });
}

void FloorView::setUnit(double unit)
{
    unit_ = unit;
    layOut();
}

/// A real site is polled and timed all day, and mostly nothing has changed but the age of its heat and its readings.
void FloorView::takeSnapshot()
{
    const SnapshotPtr before = std::exchange(shown_, desk_.sharedSnapshot());
    const auto texts = [](const Snapshot& snapshot) {
        QStringList all;
        for (const Concern& concern : snapshot.live->concerns)
            all << concern.text;
        return all;
    };
    const bool isStill = before && before->live && shown_ && shown_->live && shown_->yard.moves.empty() &&
                         before->yard == shown_->yard && texts(*before) == texts(*shown_) &&
                         (before->alarms == shown_->alarms || before->alarms->size() + shown_->alarms->size() == 0) &&
                         std::ranges::none_of(shown_->yard.drives, &DriveState::isBusy);
    if (!isStill)
        update();
    else if (!lateRepaint_.isActive())
        lateRepaint_.start();
}

void FloorView::takeSite()
{
    arrangements_ = arrange(*desk_.snapshot()->site);
    gesture_ = Gesture::None;
    layOut();
    fit();
}

void FloorView::layOut()
{
    if (!desk_.snapshot())
        return;
    layout_ = layOutFloor(*desk_.snapshot()->site, arrangements_, size(), unit_.value_or(theme::scale()));
    double narrowestSlot = width();
    for (const CardLayout& card : layout_.cards)
        narrowestSlot = std::min(narrowestSlot, card.storage.pitch.width());
    camera_.setBounds(layout_.size, size(), std::max(2.0, 2 * readableSlotWidth * theme::scale() / narrowestSlot));
    cameraMoved();
}

void FloorView::cameraMoved()
{
    backdrop_ = {};
    update();
    emit cameraChanged();
}

void FloorView::zoomBy(double factor)
{
    const QRectF selected = desk_.snapshot() ? rectOf(desk_.subject()) : QRectF();
    const bool followsSelection = !selected.isNull() && QRectF(rect()).contains(selected.center());
    camera_.zoomBy(factor, followsSelection ? selected.center() : QRectF(rect()).center());
    cameraMoved();
}

void FloorView::fit()
{
    camera_.fit();
    cameraMoved();
}

void FloorView::reveal(const Subject& subject)
{
    camera_.reveal(scene().rectOf(subject));
    cameraMoved();
}

void FloorView::zoomTo(const Subject& subject)
{
    const QRectF shown = rectOf(subject);
    if (shown.isNull())
        return;
    const double toFill = 0.96 * std::min(width() / shown.width(), height() / shown.height());
    const double toRead = std::max(1.0, readableSlotWidth * theme::scale() / shown.width());
    camera_.zoomBy(idOf<ArchiverId>(subject) ? toFill : toRead, shown.center());
    camera_.panBy(QRectF(rect()).center() - rectOf(subject).center());
    cameraMoved();
}

QRectF FloorView::rectOf(const Subject& subject) const
{
    return camera_.toView(scene().rectOf(subject));
}

bool FloorView::event(QEvent* event)
{
    if (event->type() == QEvent::StyleChange)
        layOut();
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    showToolTip(*static_cast<QHelpEvent*>(event));
    return true;
}

void FloorView::showToolTip(const QHelpEvent& event)
{
    Subject subject = desk_.snapshot() ? subjectAt(event.pos()) : Subject();
    if (subject == Subject() || gesture_ != Gesture::None) {
        QToolTip::hideText();
        return;
    }
    const QRect area =
        idOf<ArchiverId>(subject) ? QRect(event.pos() - QPoint(4, 4), QSize(8, 8)) : rectOf(subject).toAlignedRect();
    if (const CassetteId cassette = desk_.snapshot()->yard.cassetteAt(idOf<SlotId>(subject)))
        subject = cassette;
    QToolTip::showText(event.globalPos(), parts::tooltip(Description::of(*desk_.snapshot(), subject).asText()), this,
                       area);
}

void FloorView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Snapshot* snapshot = desk_.snapshot();
    if (!snapshot) {
        painter.fillRect(rect(), theme::background);
        return;
    }
    const FloorScene shown = scene();
    const CassetteColours colours(*snapshot, desk_.colouring());
    const auto frameFor = [&](QPainter& target) {
        target.setRenderHint(QPainter::Antialiasing);
        return Frame{target, text_, boxes_, shown, camera_, rect(), colours};
    };
    // Copying the backdrop takes a fraction of the time of filling its large areas again.
    const double ratio = devicePixelRatioF();
    if (backdrop_.isNull() || backdrop_.devicePixelRatio() != ratio) {
        backdrop_ = QImage(size() * ratio, QImage::Format_RGB32);
        backdrop_.setDevicePixelRatio(ratio);
        QPainter backdropPainter(&backdrop_);
        paintBackdrop(frameFor(backdropPainter));
    }
    const Frame frame = frameFor(painter);
    paintFloor(frame, backdrop_);
    paintOverlay(frame, desk_, pointer_);
    if (!snapshot->playback || !snapshot->playback->seeking)
        noteFirstFrame();
}

void FloorView::resizeEvent(QResizeEvent* /*event*/)
{
    layOut();
}

void FloorView::mousePressEvent(QMouseEvent* event)
{
    if (!desk_.snapshot() || gesture_ != Gesture::None || event->button() == Qt::RightButton)
        return;
    pressedAt_ = pointer_ = event->position();
    const bool onlyPans = event->button() != Qt::LeftButton || event->modifiers().testFlag(Qt::ShiftModifier);
    gesture_ = onlyPans ? Gesture::Panning : Gesture::Pressing;
    const Subject subject = subjectAt(pressedAt_);
    const Yard& yard = desk_.snapshot()->yard;
    grabbed_ = idOf<SlotId>(subject) ? yard.cassetteAt(idOf<SlotId>(subject)) : cassetteOf(subject, yard);
}

void FloorView::mouseMoveEvent(QMouseEvent* event)
{
    if (!desk_.snapshot())
        return;
    const QPointF position = event->position();
    if (gesture_ == Gesture::Pressing &&
        (position - pressedAt_).manhattanLength() >= QApplication::startDragDistance()) {
        gesture_ = grabbed_ ? Gesture::Dragging : Gesture::Panning;
        setCursor(grabbed_ ? Qt::ArrowCursor : Qt::ClosedHandCursor);
        if (grabbed_)
            desk_.select(grabbed_);
    }
    if (gesture_ == Gesture::Dragging) {
        dragTo(position);
    } else if (gesture_ == Gesture::Panning) {
        camera_.panBy(position - std::exchange(pointer_, position));
        cameraMoved();
    }
}

void FloorView::dragTo(QPointF position)
{
    pointer_ = position;
    // Near an edge the floor slides along, so that a cassette can be taken beyond what is in view.
    const double edge = theme::scaled(24);
    const auto push = [&](double at, double extent) {
        return std::clamp(std::clamp(at, edge, extent - edge) - at, -edge, edge);
    };
    camera_.panBy({push(position.x(), width()), push(position.y(), height())});
    const bool inside = QRectF(rect()).contains(position);
    desk_.setDraft(Draft{grabbed_, inside ? scene().targetOf(subjectAt(position)) : std::nullopt, true});
    cameraMoved();
}

void FloorView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->buttons() != Qt::NoButton || !desk_.snapshot())
        return;
    const Gesture ended = std::exchange(gesture_, Gesture::None);
    unsetCursor();
    if (ended == Gesture::Pressing && grabbed_ && !desk_.draft() && event->modifiers().testFlag(Qt::ControlModifier)) {
        toggleMark(grabbed_);
    } else if (ended == Gesture::Pressing) {
        choose(subjectAt(pressedAt_));
    } else if (ended == Gesture::Dragging) {
        const std::optional<Target> target = desk_.draft()->target;
        const bool putBack = !target || target->place == desk_.snapshot()->yard.cassettes[grabbed_].place;
        desk_.setDraft(putBack ? std::nullopt : std::optional(Draft{grabbed_, target}));
    }
}

void FloorView::toggleMark(CassetteId cassette)
{
    std::vector<CassetteId> marked = desk_.marked();
    if (std::erase(marked, cassette) == 0)
        marked.push_back(cassette);
    desk_.mark(marked, marked.empty() ? CassetteId() : marked.back());
}

void FloorView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (!desk_.snapshot() || event->button() != Qt::LeftButton)
        return;
    const Subject subject = subjectAt(event->position());
    if (subject == Subject())
        fit();
    else
        zoomTo(subject);
}

/// While a move is being drafted, choosing something makes it the destination.
void FloorView::choose(const Subject& subject)
{
    if (!desk_.draft()) {
        desk_.select(subject);
        return;
    }
    cursor_ = subject;
    if (subject == Subject())
        desk_.setDraft({});
    else
        desk_.setDraft(Draft{desk_.draft()->cassette, scene().targetOf(subject)});
}

void FloorView::wheelEvent(QWheelEvent* event)
{
    if (event->angleDelta().y() == 0)
        camera_.panBy({event->angleDelta().x() / 2.0, 0});
    else
        camera_.zoomBy(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
    cameraMoved();
}

void FloorView::keyPressEvent(QKeyEvent* event)
{
    const QPoint direction = directionOf(event->key());
    const bool pages = event->key() == Qt::Key_PageDown || event->key() == Qt::Key_PageUp;
    const bool confirms = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!desk_.snapshot() || gesture_ != Gesture::None || (direction.isNull() && !pages && !confirms)) {
        event->ignore();
    } else if (confirms) {
        desk_.confirm();
    } else if (pages) {
        stepArchiver(event->key() == Qt::Key_PageDown ? 1 : -1);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        camera_.panBy(-direction * theme::scaled(80));
        cameraMoved();
    } else {
        stepCursor(direction);
    }
}

void FloorView::stepCursor(QPoint direction)
{
    const Subject next = scene().neighbour(cursor_ == Subject() ? desk_.subject() : cursor_, direction);
    choose(next);
    reveal(next);
}

void FloorView::stepArchiver(int step)
{
    const QRectF current = scene().rectOf(cursor_ == Subject() ? desk_.subject() : cursor_);
    const int count = layout_.cards.size();
    int index = step > 0 ? -1 : 0;
    for (const ArchiverId id : layout_.cards.ids()) {
        if (!current.isNull() && layout_.cards[id].frame.contains(current.center()))
            index = static_cast<int>(id.index());
    }
    const ArchiverId next((index + step + count) % count);
    choose(next);
    reveal(next);
}

void FloorView::contextMenuEvent(QContextMenuEvent* event)
{
    if (!desk_.snapshot() || gesture_ != Gesture::None)
        return;
    desk_.setDraft({});
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    if (byMouse)
        desk_.select(subjectAt(event->pos()));
    const QRectF selected = rectOf(desk_.subject());
    emit menuRequested(byMouse || selected.isNull() ? event->globalPos() : mapToGlobal(selected.center().toPoint()));
}

} // namespace tapeyard
