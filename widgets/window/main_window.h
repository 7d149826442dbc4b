#pragma once

#include "control/replay_session.h"
#include "widgets/shared/desk.h"

#include <QMainWindow>

#include <memory>

namespace tapeyard {

class FloorPage;
class ReplayPanel;
class RunOpener;

/// The console's window. It owns the session, and puts the screens and menus around it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    /// The bundled site that the console starts on, far enough in for its heat to show.
    static RunOptions demoOptions();
    static Cue demoCue();

    Desk& desk() { return desk_; }
    RunOpener& opener() { return *opener_; }
    /// Replaces the session, once the new one has something to show.
    void play(const Run& run, Cue cue);

signals:
    /// Emitted before the error is shown.
    void openFailed(const QString& message);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void makeMenus();
    void fillFileMenu(QMenu& menu);
    void chooseFile(const QString& title, const QString& filter, QString RunOptions::*role);
    void generateRequests();
    void changePolicy(const QString& name);
    void takeOver();
    RunOptions currentOptions() const;

    Desk desk_;
    std::unique_ptr<ReplaySession> session_;
    std::unique_ptr<ReplaySession> starting_;
    RunOpener* opener_;
    FloorPage* floor_;
    ReplayPanel* replay_;
    QList<QAction*> needingSite_;
};

} // namespace tapeyard
