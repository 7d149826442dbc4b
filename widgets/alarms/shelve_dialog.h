#pragma once

#include "control/session.h"

#include <QDialog>

namespace tapeyard {

/// Asks for how long and why, and shelves the alarms.
class ShelveDialog : public QDialog {
    Q_OBJECT

public:
    ShelveDialog(Session& session, const QStringList& keys, QWidget* parent);
};

} // namespace tapeyard
