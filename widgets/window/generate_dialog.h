#pragma once

#include "control/run.h"

#include <QDialog>

class QDoubleSpinBox;
class QSpinBox;

namespace tapeyard {

/// Asks for a Poisson workload with x/y locality. Deletes itself.
class GenerateDialog : public QDialog {
    Q_OBJECT

public:
    GenerateDialog(const Run& run, QWidget* parent);

    /// The run's options, with this workload in place of its requests.
    RunOptions options() const;

private:
    RunOptions options_;
    QDoubleSpinBox* rate_;
    QSpinBox* requests_;
    QSpinBox* hotRequests_;
    QSpinBox* hotCassettes_;
    QSpinBox* seed_;
};

} // namespace tapeyard
