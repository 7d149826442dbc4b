#pragma once

#include "widgets/shared/desk.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QLineEdit;
class QStackedLayout;
class QTableView;

namespace tapeyard {

class CatalogueModel;
class DataActions;

/// The Files screen: a real site's catalogue, and its jobs.
class FilesPage : public QWidget {
    Q_OBJECT

public:
    FilesPage(Desk& desk, DataActions& actions, QWidget* parent = nullptr);

    QLineEdit* searchField() const { return search_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeToolbar();
    void takeSnapshot();
    void search();
    void describe();
    void takeSelection();

    Desk& desk_;
    DataActions& actions_;
    CatalogueModel* model_;
    QLineEdit* search_;
    QLabel* summary_;
    QLabel* empty_;
    QTableView* table_;
    QStackedLayout* listing_;
    QTimer typing_;
    QString database_;
    std::vector<qlonglong> endedJobs_; ///< When these change, so may have the catalogue.
    bool isStale_ = true;
};

} // namespace tapeyard
