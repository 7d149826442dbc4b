#pragma once

#include "widgets/shared/background_job.h"
#include "widgets/workload/workload_source.h"

#include <QWidget>

class QLabel;
class QMenu;
class QProgressBar;
class QStackedLayout;

namespace tapeyard {

class AnalysisView;
class PdfReport;

/// The Workload screen: explains the open site's requests, or any trace. It starts work only once it is looked at.
class WorkloadPage : public QWidget {
    Q_OBJECT

public:
    explicit WorkloadPage(QWidget* parent = nullptr);
    ~WorkloadPage() override;
    Q_DISABLE_COPY_MOVE(WorkloadPage)

    /// `options` are those that the site was opened with.
    void setSite(const WorkloadSource& source, const RunOptions& options, bool isSimulated);
    /// The remark shows beside the results.
    void openTrace(const TraceInput& trace, const QString& remark = {});
    void fillMenu(QMenu& menu);
    bool isWorking() const { return job_.isRunning() || report_; }

signals:
    void testWanted(const tapeyard::RunOptions& run, const QString& workload, const tapeyard::analysis::Advice& advice);
    /// One of its actions was used, perhaps from another screen.
    void wantsToShow();
    /// An analysis has ended, well or not.
    void finished();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeSidePanel();
    void connectActions();
    void choose(const WorkloadSource& source, bool isSites);
    void start();
    void finish(std::future<analysis::Analysis>& result);
    void reviewTrace(const QString& problem);
    void present(std::optional<analysis::Analysis> analysis, const QString& whyNone, const char* role = "quiet");
    void refresh();
    void say(const QString& text, bool isProblem = false);
    void save(const QString& path, const QByteArray& contents);
    void continueReport();

    std::optional<WorkloadSource> site_;
    RunOptions siteOptions_;
    bool siteIsSimulated_ = false;
    std::optional<WorkloadSource> source_;
    bool showsSite_ = true;
    bool isStale_ = false;
    AnalysisView* view_;
    QStackedLayout* results_;
    QLabel* empty_;
    QLabel* name_;
    QLabel* figureNames_;
    QLabel* figures_;
    QLabel* notes_;
    QLabel* status_;
    QProgressBar* progress_;
    QAction* open_;
    QAction* review_;
    QAction* analyseSite_;
    QAction* cancel_;
    QAction* exportPdf_;
    std::unique_ptr<PdfReport> report_;
    QString reportPath_;
    QString remark_;
    QTimer reportTimer_;
    BackgroundJob<analysis::Analysis> job_;
};

} // namespace tapeyard
