#include "widgets/layout/dataset_dialogs.h"

#include "columnar/datasets.h"
#include "input/input_error.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace tapeyard {

WriteDatasetDialog::WriteDatasetDialog(const QString& dataset, QWidget* parent)
    : JobDialog(tr("Write a dataset"),
                tr("The Parquet files in the folder are copied to tape, and each wrap's worth is grouped by column. "
                   "Those that the dataset has already are left out."),
                tr("&Write"), parent),
      name_(addText("datasetName", tr("&Dataset"), dataset)), folder_(addFolder("source", tr("&From"), {}))
{
}

live::StartJob WriteDatasetDialog::job() const
{
    columnar::Datasets::checkName(name_->text().trimmed());
    if (folder_->text().isEmpty())
        throw InputError(tr("Say which folder holds the files."));
    const QString folder = absolutePath(folder_->text());
    return {.kind = JobKind::WriteColumns, .operands = {folder}, .folder = folder, .dataset = name_->text().trimmed()};
}

ReadDatasetDialog::ReadDatasetDialog(QString dataset, QStringList columns, QWidget* parent)
    : JobDialog(tr("Read columns"),
                (columns.isEmpty() ? tr("The files of %1 are restored byte for byte.")
                                   : tr("The files of %1 are restored with their footers and the ticked columns. Their "
                                        "other columns cannot be read."))
                    .arg(dataset),
                tr("&Read"), parent),
      dataset_(std::move(dataset)), columns_(std::move(columns)), folder_(addFolder("target", tr("&Into"), {})),
      whole_(new QCheckBox(tr("Restore the &whole files instead"))),
      overwrite_(new QCheckBox(tr("Re&place files that are already there")))
{
    whole_->setObjectName("whole");
    form().addRow(QString(), whole_);
    form().setRowVisible(whole_, !columns_.isEmpty());
    form().addRow(QString(), overwrite_);
}

live::StartJob ReadDatasetDialog::job() const
{
    if (folder_->text().isEmpty())
        throw InputError(tr("Say which folder they are to go into."));
    return {.kind = JobKind::ReadColumns,
            .folder = absolutePath(folder_->text()),
            .overwrite = overwrite_->isChecked(),
            .dataset = dataset_,
            .columns = whole_->isChecked() ? QStringList() : columns_};
}

} // namespace tapeyard
