#pragma once

#include "analysis/advice.h"
#include "control/comparison.h"

#include <QTimer>
#include <QWidget>

#include <future>

class QLabel;
class QMenu;
class QProgressBar;
class QStackedLayout;

namespace tapeyard {

class CompareForm;
class ComparisonView;

/// The Compare screen: the open workload under several policies and changes, simulated in the background.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    explicit ComparePage(QWidget* parent = nullptr);
    ~ComparePage() override;
    Q_DISABLE_COPY_MOVE(ComparePage)

    /// The run that is open, or null for a real site. The results stay, so that one run after another can be opened.
    void setRun(const Run* run);
    void fillMenu(QMenu& menu);
    void start();
    /// Runs the comparison that tests the advice. `base` stays the one that is compared until the operator goes back.
    void test(const RunOptions& base, const QString& workload, const analysis::Advice& advice);
    bool isRunning() const { return job_ != nullptr; }

signals:
    void runChosen(const tapeyard::RunOptions& options);
    /// One of its actions was used, perhaps from another screen.
    void wantsToShow();
    void finished();

private:
    struct Job {
        explicit Job(const ComparisonPlan& plan) : work(plan) {}

        ComparisonJob work;
        std::future<Comparison> result; ///< Last, as destroying it waits for the thread that uses the rest.
    };

    QWidget* makeSidePanel();
    void forgetResults();
    void useOpenRun();
    void refresh();
    void poll();
    void cancel();
    void say(const QString& text, const char* role = "quiet");
    void openSelected();
    void exportTo(const QString& suffix, const std::function<QByteArray()>& contents);

    std::optional<Run> openRun_;
    std::optional<RunOptions> base_;
    std::optional<RunOptions> opened_;
    QString obstacle_;
    bool plays_ = false;
    CompareForm* form_;
    ComparisonView* view_;
    QStackedLayout* results_;
    QLabel* empty_;
    QLabel* workload_;
    QLabel* status_;
    QProgressBar* progress_;
    QAction* run_;
    QAction* cancel_;
    QAction* open_;
    QAction* back_;
    QAction* exportCsv_;
    QAction* exportPng_;
    QTimer timer_;
    std::unique_ptr<Job> job_;
    std::vector<std::unique_ptr<Job>> cancelled_;
};

} // namespace tapeyard
