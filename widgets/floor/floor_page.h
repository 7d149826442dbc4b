#pragma once

#include "widgets/shared/desk.h"

#include <QWidget>

class QActionGroup;
class QComboBox;
class QLabel;
class QLayout;
class QMenu;

namespace tapeyard {

class DataActions;
class FloorActions;
class FloorView;
class ColourLegend;
class Finder;

/// The Floor screen: the view with its toolbar, and the inspector beside it.
class FloorPage : public QWidget {
    Q_OBJECT

public:
    FloorPage(Desk& desk, const DataActions& dataActions, QWidget* parent = nullptr);

    const FloorActions& floorActions() const { return *actions_; }
    void reveal(const Subject& subject);

    void fillMenus(QMenu& cassette, QMenu& site, QMenu& view);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeToolbar();
    void refresh();
    void refreshZoomActions();
    void makeColourings();
    void goBack();

    Desk& desk_;
    FloorActions* actions_;
    FloorView* view_;
    ColourLegend* legend_;
    QComboBox* colouring_;
    QActionGroup* colourings_;
    QLabel* summary_;
    Finder* search_;
    QAction* zoomIn_;
    QAction* zoomOut_;
    QAction* fit_;
};

} // namespace tapeyard
