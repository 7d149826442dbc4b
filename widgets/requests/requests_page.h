#pragma once

#include "widgets/shared/list_page.h"

class QMenu;

namespace tapeyard {

class ActivityView;
class Background;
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
    /// It points into `shown_`. Of the last three, one is set.
    struct Row {
        const Request* request = nullptr;
        const WaitingRequest* waiting = nullptr;
        DriveId servedIn;
        const FinishedRequest* finished = nullptr;
    };

    ListView* makeList();
    void listRows();
    QString summary() const;
    void search();
    const Request& requestAt(int row) const { return *rows_[row].request; }
    QString kindOf(const Request& request) const;
    QString fileAt(int row) const;
    QString whyEmpty() const;
    QString standingAt(int row) const;
    void refreshActions();
    void cancelCurrent();
    void follow(bool requests);

    SnapshotPtr shown_;
    std::vector<Row> rows_;
    std::shared_ptr<const Catalogue> searched_;
    Background* searching_;
    QAction* raise_;
    QAction* cancel_;
    QAction* show_;
    ListView* list_;
    ActivityView* activity_;
};

} // namespace tapeyard
