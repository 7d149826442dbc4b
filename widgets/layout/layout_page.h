#pragma once

#include <QTabWidget>

class QMenu;

namespace tapeyard {

class ColumnsView;
class DataActions;
class Desk;
class SecondLayoutView;
class StripingView;

/// The Layout screen: where data should lie. It starts work only once it is looked at.
class LayoutPage : public QTabWidget {
    Q_OBJECT

public:
    LayoutPage(Desk& desk, DataActions& jobs);

    void fillMenu(QMenu& menu);

signals:
    /// One of its actions was used, perhaps from another screen.
    void wantsToShow();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void takeSnapshot();
    void reload();

    Desk& desk_;
    ColumnsView* columns_;
    SecondLayoutView* second_;
    StripingView* striping_;
    std::pair<QString, qlonglong> known_; ///< The database, and the last job that has changed it.
    bool isStale_ = true;
};

} // namespace tapeyard
