#pragma once

#include "control/run.h"
#include "widgets/shared/desk.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QLabel;

namespace tapeyard {

class FloorView;
class RunOpener;
class StaleCover;
class WallBoard;
struct Cue;

/// The site on a screen of its own, to be read from across the room. It changes nothing.
class WallWindow : public QWidget {
    Q_OBJECT

public:
    WallWindow();
    ~WallWindow() override;
    Q_DISABLE_COPY_MOVE(WallWindow)

    Desk& desk() { return desk_; }
    /// Shows another window's session, which may be null.
    void mirror(Session* session);
    /// Watches the site by itself, and keeps trying if it cannot be opened. A simulated run plays round and round.
    void watch(const RunOptions& options, const Cue& cue, std::chrono::milliseconds retry = std::chrono::seconds(10));
    /// Empty while the data is fresh.
    QString staleness() const;

signals:
    void openFailed(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();

    Desk desk_;
    std::unique_ptr<Session> own_;
    WallBoard* head_;
    FloorView* floor_;
    WallBoard* foot_;
    StaleCover* cover_;
    QLabel* hint_;
    QTimer hintShown_;
    QString failure_;
    QElapsedTimer sinceSnapshot_;
    QTimer watchdog_;
};

} // namespace tapeyard
