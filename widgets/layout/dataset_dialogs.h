#pragma once

#include "widgets/files/job_dialog.h"

class QCheckBox;

namespace tapeyard {

class WriteDatasetDialog : public JobDialog {
    Q_OBJECT

public:
    WriteDatasetDialog(const QString& dataset, QWidget* parent);

private:
    live::StartJob job() const override;

    QLineEdit* name_;
    QLineEdit* folder_;
};

class ReadDatasetDialog : public JobDialog {
    Q_OBJECT

public:
    ReadDatasetDialog(QString dataset, QStringList columns, QWidget* parent);

private:
    live::StartJob job() const override;

    QString dataset_;
    QStringList columns_;
    QLineEdit* folder_;
    QCheckBox* whole_;
    QCheckBox* overwrite_;
};

} // namespace tapeyard
