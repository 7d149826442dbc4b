#pragma once

#include "widgets/shared/desk.h"

#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QLabel;
class QLineEdit;

namespace tapeyard {

/// A screen that lists things of the open site, under a summary and a row of controls. It is kept up to date only while
/// it shows, and no more often than can be read.
class ListPage : public QWidget {
    Q_OBJECT

public:
    /// Null if it has none.
    QLineEdit* searchField() const { return search_; }

protected:
    ListPage(const char* name, Desk& desk, std::chrono::milliseconds interval, QWidget* parent);

    /// The desk may have no snapshot.
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

    Desk& desk() const { return desk_; }
    void setSummary(const QString& text);
    QLineEdit* addSearchField(const QString& hint);
    void addControl(QWidget* control);
    void addButtons(const QList<QAction*>& actions);
    void setBody(QWidget* body);
    void addSidePanel(QWidget* panel);

private:
    void refreshSoon();

    Desk& desk_;
    QLabel* summary_;
    QLineEdit* search_ = nullptr;
    QBoxLayout* controls_;
    QBoxLayout* column_;
    QTimer pause_;
    bool isBehind_ = false;
};

} // namespace tapeyard
