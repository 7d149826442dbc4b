#pragma once

#include "control/replay_session.h"
#include "widgets/shared/desk.h"

#include <QMainWindow>

#include <memory>

namespace tapeyard {

class ComparePage;
class DataActions;
class FilesPage;
class FloorPage;
class LivePanel;
class ReplayPanel;
class RunOpener;
class Screens;
class WorkloadPage;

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
    Screens& screens() { return *screens_; }
    ComparePage& compare() { return *compare_; }
    WorkloadPage& workload() { return *workload_; }
    /// Leaves a real site first, if the operator agrees to that.
    void open(const RunOptions& options, Cue cue = {}, const QStringList& files = {});

signals:
    /// Emitted before the error is shown.
    void openFailed(const QString& message);

protected:
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void makeMenus();
    void fillFileMenu(QMenu& menu);
    void chooseFile(const QString& title, const QString& filter, QString RunOptions::*role);
    void chooseTrace();
    void generateRequests();
    void changePolicy(const QString& name);
    void changeControl(Control control);
    void connectToLibrary();
    /// Replaces the session, once the new one has something to show.
    void start(std::unique_ptr<Session> session, const RunOptions& options);
    void takeOver(const RunOptions& options);
    /// Calls `leave` at once or, if machines are at work, when the operator has agreed.
    void whenFreeToLeave(const std::function<void()>& leave);

    Desk desk_;
    std::unique_ptr<Session> session_;
    std::unique_ptr<Session> starting_;
    RunOptions options_ = demoOptions();
    RunOpener* opener_;
    DataActions* data_;
    FilesPage* files_;
    FloorPage* floor_;
    ReplayPanel* replay_;
    LivePanel* live_;
    ComparePage* compare_;
    WorkloadPage* workload_;
    Screens* screens_;
    QList<QAction*> needingSimulation_;
    bool mayClose_ = false;
};

} // namespace tapeyard
