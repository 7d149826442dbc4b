#pragma once

#include "tape/records.h"
#include "widgets/files/job_dialog.h"

class QCheckBox;
class QComboBox;

namespace tapeyard {

class RecallDialog : public JobDialog {
    Q_OBJECT

public:
    /// `versions` are offered if one file is to be recalled.
    RecallDialog(const QStringList& names, const std::vector<tape::FileInfo>& versions, const QString& folder,
                 QWidget* parent);

private:
    live::StartJob job() const override;

    QPlainTextEdit* names_;
    QLineEdit* category_;
    QLineEdit* from_;
    QLineEdit* before_;
    QLineEdit* folder_;
    QComboBox* version_;
    QCheckBox* overwrite_;
};

} // namespace tapeyard
