#include "widgets/inspector/replicate_dialog.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QTreeWidget>

namespace tapeyard {

ReplicateDialog::ReplicateDialog(const Snapshot& snapshot, QWidget* parent)
    : QDialog(parent), cassette_(snapshot.details->cassette), files_(new QTreeWidget)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Replicate from %1").arg(snapshot.narrator().name(cassette_)));
    resize(theme::scaled(680), theme::scaled(480));
    list(snapshot);

    const Details& details = *snapshot.details;
    const auto hot = static_cast<int>(std::ranges::count_if(details.files, [&](const Details::File& file) {
        return !file.isReplica && !file.hasLastingCopy && file.accesses >= details.hotAfter;
    }));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* selected = buttons->addButton(tr("Copy the &selected file"), QDialogButtonBox::AcceptRole);
    QPushButton* allHot = buttons->addButton(tr("Copy the &hot files (%L1)").arg(hot), QDialogButtonBox::ActionRole);
    selected->setObjectName("copySelected");
    parts::makeDefault(*buttons, *selected);
    allHot->setObjectName("copyHot");
    allHot->setEnabled(hot > 0);
    allHot->setToolTip(parts::tooltip(tr(
        "Those that have been read at least %Ln time(s), and have no lasting copy yet.", nullptr, details.hotAfter)));

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(parts::paragraph(
        "", tr("A copy goes to another cassette, in another archiver if one has room. It is never recycled.")));
    layout->addWidget(files_, 1);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &ReplicateDialog::copySelected);
    connect(files_, &QTreeWidget::itemDoubleClicked, this, &ReplicateDialog::copySelected);
    connect(allHot, &QPushButton::clicked, this, [this] {
        emit chosen({cassette_});
        accept();
    });
}

void ReplicateDialog::list(const Snapshot& snapshot)
{
    std::vector<const Details::File*> originals;
    for (const Details::File& file : snapshot.details->files) {
        if (!file.isReplica && file.record.size > Bytes{})
            originals.push_back(&file);
    }
    std::ranges::stable_sort(originals, std::greater(), &Details::File::accesses);
    constexpr std::size_t mostListed = 5000;
    originals.resize(std::min(originals.size(), mostListed));

    const Narrator narrator = snapshot.narrator();
    files_->setAccessibleName(tr("Files"));
    files_->setRootIsDecorated(false);
    files_->setUniformRowHeights(true);
    files_->setHeaderLabels({tr("File"), tr("Size"), tr("Reads"), tr("Copies on")});
    for (const Details::File* file : originals) {
        QStringList copies;
        for (const CassetteId cassette : file->copiesOn)
            copies << narrator.name(cassette);
        auto* item = new QTreeWidgetItem(files_, {narrator.name(file->id), Figure::size(file->record.size),
                                                  Figure::count(file->accesses), copies.join(", ")});
        item->setData(0, Qt::UserRole, file->id.index());
    }
    files_->header()->setStretchLastSection(false);
    files_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    files_->setCurrentItem(files_->topLevelItem(0));
}

void ReplicateDialog::copySelected()
{
    if (const QTreeWidgetItem* item = files_->currentItem())
        emit chosen({cassette_, FileId(item->data(0, Qt::UserRole).toUInt())});
    accept();
}

} // namespace tapeyard
