#pragma once

#include "widgets/floor/camera.h"
#include "widgets/floor/floor_scene.h"
#include "widgets/shared/box_painter.h"
#include "widgets/shared/desk.h"
#include "widgets/shared/text_painter.h"

#include <QTimer>
#include <QWidget>

namespace tapeyard {

/// The floor: draws the desk's snapshot, and turns the mouse and keys into selections, drafts, zoom and pan.
class FloorView : public QWidget {
    Q_OBJECT

public:
    explicit FloorView(Desk& desk, QWidget* parent = nullptr);

    const Desk& desk() const { return desk_; }
    /// What a click on it does.
    void choose(const Subject& subject);
    /// In place of the window's scale.
    void setUnit(double unit);

    const Camera& camera() const { return camera_; }
    void zoomBy(double factor);
    void fit();
    /// Pans just enough to bring the subject into view.
    void reveal(const Subject& subject);

    /// Where the subject is drawn in this widget.
    QRectF rectOf(const Subject& subject) const;

signals:
    void cameraChanged();
    /// The operator wants the menu for the selection.
    void menuRequested(QPoint globalPosition);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    enum class Gesture { None, Pressing, Dragging, Panning };

    FloorScene scene() const { return {layout_, *desk_.snapshot()}; }
    Subject subjectAt(QPointF position) const { return scene().subjectAt(camera_.toFloor(position)); }
    void takeSnapshot();
    void takeSite();
    void layOut();
    void cameraMoved();
    /// Fills the view with an archiver, or comes close enough to read a barcode.
    void zoomTo(const Subject& subject);
    void dragTo(QPointF position);
    void toggleMark(CassetteId cassette);
    void stepCursor(QPoint direction);
    void stepArchiver(int step);
    void showToolTip(const QHelpEvent& event);

    Desk& desk_;
    std::vector<Arrangement> arrangements_;
    FloorLayout layout_;
    std::optional<double> unit_;
    Camera camera_;
    TextPainter text_;
    BoxPainter boxes_;
    QImage backdrop_;
    SnapshotPtr shown_;
    QTimer lateRepaint_;

    Gesture gesture_ = Gesture::None;
    QPointF pressedAt_;
    QPointF pointer_;
    CassetteId grabbed_;
    Subject cursor_; ///< Where the arrow keys are while they choose a destination.
};

} // namespace tapeyard
