#pragma once

#include "widgets/files/job_dialog.h"

namespace tapeyard {

class LabelDialog : public JobDialog {
    Q_OBJECT

public:
    LabelDialog(const QStringList& barcodes, QWidget* parent);

private:
    live::StartJob job() const override;

    QPlainTextEdit* barcodes_;
    QLineEdit* again_;
};

} // namespace tapeyard
