#pragma once

#include "widgets/shared/desk.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace tapeyard {

class AlarmNotifier;
class TuningForm;

/// The open site's policy and limits, and how this console passes alarms and figures on.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    /// A site must be open.
    SettingsDialog(Desk& desk, AlarmNotifier& notifier, QWidget* parent);

private:
    QWidget* makeConsolePage(AlarmNotifier& notifier);
    void describe();
    void apply();

    Desk& desk_;
    TuningForm* form_;
    QCheckBox* notifies_;
    QLineEdit* command_;
    QLineEdit* metrics_;
    QLineEdit* reason_;
    QLabel* verdict_;
    QPushButton* apply_ = nullptr;
};

} // namespace tapeyard
