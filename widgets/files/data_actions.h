#pragma once

#include "tape/records.h"
#include "widgets/shared/desk.h"

#include <QAction>

#include <future>

namespace tapeyard {

class CatalogueModel;
class JobDialog;

/// What an operator can do with the data on a real site's cassettes.
class DataActions : public QObject {
    Q_OBJECT

public:
    /// Files that are selected in the catalogue.
    struct Selection {
        QStringList names;
        std::vector<tape::FileInfo> versions; ///< If it is one.
    };

    /// `owner` gets the dialogs.
    DataActions(Desk& desk, QWidget* owner);

    void setSelection(Selection selection);
    void fillMenu(QMenu& menu) const;
    void askToArchive(const QStringList& paths);
    /// These two start the job if the operator agrees.
    void ask(JobDialog* dialog);
    void confirm(const QString& title, const QString& text, const live::StartJob& job);
    /// Why no tape can be read or written; empty if one can. `archive` changes with it.
    const QString& obstacleToData() const { return obstacleToData_; }

    QAction* const archive;
    QAction* const recall;
    QAction* const replicate;
    QAction* const label;
    QAction* const verifyOne;
    QAction* const evacuate;
    QAction* const verifyAll;
    QAction* const rebuild;
    QAction* const exportTrace;

signals:
    void jobStarted();

private:
    void refresh();
    QString selectedBarcode() const;
    void start(const live::StartJob& job);
    void chooseTraceFile();

    Desk& desk_;
    QWidget* owner_;
    Selection selection_;
    QString obstacleToData_;
    QString lastTarget_;
    std::future<void> exporting_;
};

} // namespace tapeyard
