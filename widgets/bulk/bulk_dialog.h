#pragma once

#include "control/bulk/dry_run.h"
#include "widgets/shared/desk.h"

#include <QDialog>
#include <QTimer>

class QCheckBox;
class QComboBox;
class QLabel;
class QPlainTextEdit;

namespace tapeyard {

class Background;
class ListView;

/// Takes a list of moves, and shows its dry run. Nothing moves until that is accepted.
class BulkDialog : public QDialog {
    Q_OBJECT

public:
    /// With no `given` moves, the operator pastes or opens a list. A given one with no destination gets the chosen one.
    BulkDialog(Desk& desk, const QString& title, std::vector<ListedMove> given, QWidget* parent);

    /// Reads a file into the list.
    void load(const QString& path);

signals:
    void planned(const tapeyard::DryRun& plan);

private:
    ListView* makePlanView();
    QWidget* makeSource();
    void invalidate();
    void tryOut();
    void takePlan(DryRun plan);
    void refreshStart();

    Desk& desk_;
    std::vector<ListedMove> given_;
    DryRun plan_;
    Background* trying_;
    Background* loading_;
    QPlainTextEdit* text_;
    QComboBox* destination_;
    ListView* steps_;
    QLabel* verdict_;
    QCheckBox* skip_;
    QPushButton* start_ = nullptr;
    QTimer typing_;
};

} // namespace tapeyard
