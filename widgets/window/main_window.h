#pragma once

#include "control/replay_session.h"
#include "site/hardware_spec.h"
#include "widgets/shared/desk.h"

#include <QMainWindow>
#include <QMap>

class QLineEdit;

namespace tapeyard {

class AlarmNotifier;
class BulkPanel;
class ComparePage;
class DataActions;
class FileMenu;
class FilesPage;
class FloorPage;
class HistoryPage;
class LivePanel;
class LookMenu;
class MetricsWriter;
class PastPanel;
class ReplayPanel;
class RunOpener;
class Screens;
class WorkloadPage;

/// The console's window. It owns the session, and puts the screens and menus around it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Styling takes long, and is spared a second time if the size is known from the start.
    explicit MainWindow(QSize firstSize = {});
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
    MetricsWriter& metrics() { return *metrics_; }

    /// Leaves a real site first, if the operator agrees to that.
    void open(const RunOptions& options, Cue cue = {}, const QStringList& files = {});
    /// Takes the size, screen and colouring that it had when it was last closed, and remembers them again.
    void restore();

signals:
    /// Emitted before the error is shown.
    void openFailed(const QString& message);

protected:
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct Search {
        QLineEdit* field = nullptr;
        bool takesBarcodes = false;
    };

    // These are in main_window_screens.cpp.
    void makeMenus();
    QMenu& addMenu(const QString& title);
    void addScreens();
    void arrange();
    void connectScreens();
    void heedScreen(const QString& name);
    void showFloor(const Subject& subject, std::optional<Time> time);
    /// Shows the field that Ctrl+F or a scanner should type into.
    QLineEdit* searchField(bool forBarcode);

    void changePolicy(const QString& name);
    void changeControl(Control control);
    /// Replaces the session, once the new one has something to show.
    void start(std::unique_ptr<Session> session, const RunOptions& options);
    void takeOver(const RunOptions& options);
    void attach(Session* session);
    /// What leaving now would interrupt, as a title and a text; empty if nothing.
    QStringList workUnderWay() const;
    /// Calls `leave` at once or, if machines are at work, when the operator has agreed.
    void whenFreeToLeave(const std::function<void()>& leave);

    Desk desk_;
    std::unique_ptr<Session> session_;
    std::unique_ptr<Session> starting_;
    RunOptions options_ = demoOptions();
    RunOpener* opener_;
    AlarmNotifier* notifier_;
    MetricsWriter* metrics_;
    DataActions* data_;
    FloorPage* floor_;
    BulkPanel* bulk_;
    FilesPage* files_;
    ComparePage* compare_;
    WorkloadPage* workload_;
    HistoryPage* history_;
    ReplayPanel* replay_;
    PastPanel* past_;
    LivePanel* live_;
    Screens* screens_;
    QMap<QString, Search> searches_; ///< By the name of the screen.
    FileMenu* fileMenu_ = nullptr;
    LookMenu* lookMenu_ = nullptr;
    bool remembers_ = false;
    bool mayClose_ = false;
};

} // namespace tapeyard
