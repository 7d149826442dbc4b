#pragma once

#include "widgets/shared/list_page.h"

class QMenu;

namespace tapeyard {

class ActivityView;
class ListView;

/// The Requests screen: what waits, is being served and has just finished, above what each machine has been doing.
class RequestsPage : public ListPage {
    Q_OBJECT

public:
    explicit RequestsPage(Desk& desk, QWidget* parent = nullptr);

    void fillMenu(QMenu& menu) const;

protected:
    void refresh() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    ListView* makeList();
    /// Null for one that a drive has begun.
    const WaitingRequest* waitingAt(int row) const;
    /// Null for one that is open.
    const FinishedRequest* finishedAt(int row) const;
    DriveId driveAt(int row) const { return serving_[row - shown_->digest->waiting.size()]; }
    const Request& requestAt(int row) const;
    QString kindOf(const Request& request) const;
    QString standingAt(int row) const;
    void refreshActions();
    void cancelCurrent();
    void follow(bool requests);

    SnapshotPtr shown_;
    std::vector<DriveId> serving_; ///< Their rows lie between those that wait and those that have finished.
    QAction* raise_;
    QAction* cancel_;
    QAction* show_;
    ListView* list_;
    ActivityView* activity_;
};

} // namespace tapeyard
