#include "widgets/files/recall_dialog.h"

#include "input/input_error.h"
#include "words/figures.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace tapeyard {

RecallDialog::RecallDialog(const QStringList& names, const std::vector<tape::FileInfo>& versions, const QString& folder,
                           QWidget* parent)
    : JobDialog(tr("Recall"),
                tr("Each file keeps its path below the folder, and appears only once every byte has been checked. A "
                   "folder's name recalls all that is in it."),
                tr("&Recall"), parent),
      names_(addList("names", tr("&Files and folders"), names)), category_(addText("category", tr("Or a cate&gory"))),
      from_(addText("from", tr("Fro&m"))), before_(addText("before", tr("&Before"))),
      folder_(addFolder("target", tr("&Into"), folder)), version_(new QComboBox),
      overwrite_(new QCheckBox(tr("Re&place files that are already there")))
{
    version_->setObjectName("version");
    version_->addItem(tr("The newest"));
    for (std::size_t index = 1; index < versions.size(); ++index) {
        const tape::FileInfo& file = versions[index];
        version_->addItem(
            tr("%1, of %2, %3")
                .arg(Figure::count(file.version), Calendar::local().moment(file.archived), Figure::size(file.size)),
            file.version);
    }
    overwrite_->setObjectName("overwrite");
    form().addRow(tr("&Version"), version_);
    form().addRow(QString(), overwrite_);
    // The versions are those of the one file that was selected.
    connect(names_, &QPlainTextEdit::textChanged, this, [this] {
        while (version_->count() > 1)
            version_->removeItem(1);
        form().setRowVisible(version_, false);
    });
    const auto showPeriod = [this] {
        const bool byCategory = !category_->text().trimmed().isEmpty();
        names_->setEnabled(!byCategory);
        for (QLineEdit* field : {from_, before_}) {
            field->setPlaceholderText(tr("Optional; such as 2026-03-01, in UTC"));
            form().setRowVisible(field, byCategory);
        }
        form().setRowVisible(version_, !byCategory && version_->count() > 1);
    };
    connect(category_, &QLineEdit::textChanged, this, showPeriod);
    showPeriod();
    if (!names.isEmpty())
        folder_->setFocus();
}

live::StartJob RecallDialog::job() const
{
    const QString category = category_->text().trimmed();
    if (category.isEmpty() && linesOf(*names_).isEmpty())
        throw InputError(tr("Name at least one file or folder."));
    if (folder_->text().isEmpty())
        throw InputError(tr("Say which folder they are to go into."));
    if (!category.isEmpty()) {
        return {.kind = JobKind::Recall,
                .folder = absolutePath(folder_->text()),
                .overwrite = overwrite_->isChecked(),
                .category = category,
                .period = {dateIn(*from_).value_or(Time::min()), dateIn(*before_).value_or(Time::max())}};
    }
    return {.kind = JobKind::Recall,
            .operands = linesOf(*names_),
            .folder = absolutePath(folder_->text()),
            .overwrite = overwrite_->isChecked(),
            .version = version_->currentIndex() > 0 ? std::optional(version_->currentData().toInt()) : std::nullopt};
}

} // namespace tapeyard
