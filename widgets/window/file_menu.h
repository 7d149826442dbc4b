#pragma once

#include "control/replay_session.h"

#include <QPointer>

class QAction;
class QMenu;

namespace tapeyard {

/// The ways to open a site or a trace, and the memory of those that were.
class FileMenu : public QObject {
    Q_OBJECT

public:
    FileMenu(QMenu& menu, QWidget* window);

    /// `replay` is null for a real site.
    void noteOpened(const RunOptions& options, const ReplaySession* replay);

    /// Each of these has a status tip that describes it.
    QList<QAction*> beginnings() const { return {connect_, openSite_, newSite_, openTrace_}; }
    const QList<QAction*>& examples() const { return examples_; }
    QList<QAction*> recent() const;

signals:
    void chosen(const tapeyard::RunOptions& options, tapeyard::Cue cue);
    void recentChanged();

private:
    void addExamples(QMenu& menu);
    void listRecent();
    void chooseFile(const QString& title, const QString& filter, QString RunOptions::*role);
    void chooseTrace();
    QString folder() const;
    void generateRequests();
    void editSite(const QString& path);

    QWidget* window_;
    RunOptions options_;
    QPointer<const ReplaySession> replay_;
    QAction* connect_;
    QAction* openSite_;
    QAction* newSite_;
    QAction* openTrace_;
    QList<QAction*> needingSimulation_;
    QList<QAction*> examples_;
    QMenu* recent_ = nullptr;
};

} // namespace tapeyard
