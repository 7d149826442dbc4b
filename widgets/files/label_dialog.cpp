#include "widgets/files/label_dialog.h"

#include "input/input_error.h"
#include "widgets/shared/parts.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace tapeyard {

LabelDialog::LabelDialog(const QStringList& barcodes, QWidget* parent)
    : JobDialog(tr("Label"),
                tr("Files are written only to cassettes that Tapeyard has labelled. Each is read first, and left alone "
                   "unless it is blank."),
                tr("&Label"), parent),
      barcodes_(addList("barcodes", tr("&Barcodes"), barcodes)), again_(new QLineEdit)
{
    again_->setObjectName("again");
    again_->setPlaceholderText(tr("Leave this empty, unless all that is on the cassette is to be lost"));
    form().addRow(parts::paragraph("quiet", tr("To erase one that is not blank, type its barcode again.")));
    form().addRow(tr("&Erase"), again_);
    barcodes_->setFocus();
}

live::StartJob LabelDialog::job() const
{
    live::StartJob job{.kind = JobKind::Label, .forcedBarcode = again_->text().trimmed()};
    for (const QString& line : linesOf(*barcodes_))
        job.operands << line.trimmed();
    if (job.operands.isEmpty())
        throw InputError(tr("Give at least one barcode."));
    if (!job.forcedBarcode.isEmpty() && job.operands != QStringList{job.forcedBarcode})
        throw InputError(tr("To erase a cassette, give its barcode alone, and type it again exactly."));
    return job;
}

} // namespace tapeyard
