#pragma once

#include "control/snapshot.h"

#include <QDialog>

class QPushButton;
class QTreeWidget;

namespace tapeyard {

/// Lists the inspected cassette's files, the most read first, and asks which of them to copy to other cassettes.
class ReplicateDialog : public QDialog {
    Q_OBJECT

public:
    ReplicateDialog(const Snapshot& snapshot, QWidget* parent);

signals:
    void chosen(const tapeyard::Replicate& wish);

private:
    void list(const Snapshot& snapshot);
    void copySelected();

    CassetteId cassette_;
    QTreeWidget* files_;
};

} // namespace tapeyard
