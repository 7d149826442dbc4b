#pragma once

#include "widgets/files/job_dialog.h"

namespace tapeyard {

class ArchiveDialog : public JobDialog {
    Q_OBJECT

public:
    ArchiveDialog(const QStringList& paths, QWidget* parent);

private:
    live::StartJob job() const override;
    void browse(bool forFolder);
    void preview();

    QPlainTextEdit* paths_;
    QLineEdit* base_ = nullptr;
    QLineEdit* category_ = nullptr;
    QLineEdit* time_ = nullptr;
    QLabel* preview_;
};

} // namespace tapeyard
