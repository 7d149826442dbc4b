#pragma once

#include "widgets/shared/list_page.h"

class QMenu;

namespace tapeyard {

class FloorActions;
class ListView;

/// The Alarms screen: the list, and what to do about the selected one.
class AlarmsPage : public ListPage {
    Q_OBJECT

public:
    AlarmsPage(Desk& desk, const FloorActions& floorActions, QWidget* parent = nullptr);

    void fillMenu(QMenu& menu) const;

protected:
    void refresh() override;

private:
    ListView* makeList();
    QWidget* makePanel();
    QString stateOf(const Alarm& alarm) const;
    const Alarm* current() const;
    Subject subjectOf(const Alarm& alarm) const;
    /// Of the selected alarms, those that `applies` to.
    QStringList selectedKeys(const std::function<bool(const Alarm&)>& applies) const;
    QStringList unacknowledgedKeys() const;
    void takeSelection();
    void refreshActions();
    void refreshPanel();

    const FloorActions& floorActions_;
    Alarms alarms_;
    Time now_;
    Calendar calendar_;
    QAction* acknowledge_;
    QAction* acknowledgeAll_;
    QAction* shelve_;
    QAction* unshelve_;
    QAction* clear_;
    QAction* show_;
    ListView* list_;
    QLabel* title_;
    QLabel* cause_;
    QLabel* adviceHeading_;
    QLabel* advice_;
    QLabel* handling_;
    QList<QAction*> remedies_;
    QWidget* remedyButtons_;
};

} // namespace tapeyard
