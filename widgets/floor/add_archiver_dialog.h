#pragma once

#include "control/snapshot.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace tapeyard {

/// Asks what archiver to add to a simulated site, and where.
class AddArchiverDialog : public QDialog {
    Q_OBJECT

public:
    /// It suggests one like `neighbour` or, if that is null, like the last.
    AddArchiverDialog(const Snapshot& snapshot, ArchiverId neighbour, QWidget* parent);

    AddArchiver addition() const;

private:
    QLineEdit* name_;
    QComboBox* neighbour_;
    QSpinBox* slots_;
    QSpinBox* drives_;
};

} // namespace tapeyard
