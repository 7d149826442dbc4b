#pragma once

#include "widgets/shared/desk.h"

#include <QWidget>

class QLabel;
class QLayout;
class QLineEdit;
class QMenu;

namespace tapeyard {

class DataActions;
class FloorActions;
class FloorView;
class HeatLegend;

/// The Floor screen: the view with its toolbar, and the inspector beside it.
class FloorPage : public QWidget {
    Q_OBJECT

public:
    FloorPage(Desk& desk, const DataActions& dataActions, QWidget* parent = nullptr);

    /// Puts the cursor in the search field.
    void beginFinding();

    void fillMenus(QMenu& cassette, QMenu& site, QMenu& view);

signals:
    /// The one key serves whichever screen shows.
    void findWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeToolbar();
    void refresh();
    void refreshZoomActions();
    void find();
    void goBack();

    Desk& desk_;
    FloorActions* actions_;
    FloorView* view_;
    HeatLegend* legend_;
    QLabel* summary_;
    QLineEdit* search_;
    QAction* find_;
    QAction* zoomIn_;
    QAction* zoomOut_;
    QAction* fit_;
};

} // namespace tapeyard
