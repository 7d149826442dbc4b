#pragma once

#include "widgets/shared/background.h"

#include <QVariantAnimation>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QSlider;

namespace tapeyard {

class ColumnList;
class DataActions;
class Desk;
class WrapLane;

/// Races the head through the three arrangements of a dataset.
class ColumnsView : public QWidget {
    Q_OBJECT

public:
    ColumnsView(Desk& desk, DataActions& jobs);

    /// Reads the site's datasets again.
    void reload();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeSidePanel();
    QWidget* makeColumnTable();
    void connectParts();
    void chooseDataset();
    void study();
    void togglePlaying();
    void showTime();
    void refresh();

    Desk& desk_;
    DataActions& jobs_;
    QComboBox* datasets_;
    ColumnList* columns_;
    QCheckBox* naive_;
    QCheckBox* byUse_;
    QLabel* remark_;
    QLabel* verdict_;
    QSlider* slider_;
    std::array<WrapLane*, 3> lanes_{};
    QAction* play_;
    QAction* write_;
    QAction* read_;
    Background* listing_;
    Background* loading_;
    Background* studying_;
    QVariantAnimation animation_;
    Duration longest_{};
};

} // namespace tapeyard
