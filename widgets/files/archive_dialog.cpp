#include "widgets/files/archive_dialog.h"

#include "input/input_error.h"
#include "widgets/shared/parts.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace tapeyard {

namespace {

bool liesIn(const QString& folder, const QString& path)
{
    return path.startsWith(folder.endsWith(u'/') ? folder : folder + u'/');
}

QString commonFolder(const QStringList& paths)
{
    QString folder = QFileInfo(paths.front()).path();
    while (folder != u'/' && !std::ranges::all_of(paths, [&](const QString& path) { return liesIn(folder, path); }))
        folder = QFileInfo(folder).path();
    return folder;
}

} // namespace

ArchiveDialog::ArchiveDialog(const QStringList& paths, QWidget* parent)
    : JobDialog(tr("Archive"),
                tr("Files are copied to labelled cassettes, and stay where they are. A name that is already in the "
                   "catalogue gets a new version."),
                tr("&Archive"), parent),
      paths_(addList("paths", tr("&Files and folders"), paths)), preview_(parts::paragraph("quiet"))
{
    auto* adders = new QHBoxLayout;
    for (const bool forFolder : {false, true}) {
        auto* button = new QPushButton(forFolder ? tr("Add a fol&der…") : tr("Add f&iles…"));
        button->setAutoDefault(false);
        adders->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, forFolder] { browse(forFolder); });
    }
    adders->addStretch();
    form().addRow(QString(), adders);
    base_ = addFolder("base", tr("&Names count from"), {});
    base_->setPlaceholderText(tr("The folder that holds them all"));
    preview_->setObjectName("preview");
    form().addRow(QString(), preview_);
    category_ = addText("category", tr("Cate&gory"));
    category_->setPlaceholderText(tr("Optional; to recall or copy them by"));
    time_ = addText("time", tr("&Time"));
    time_->setPlaceholderText(tr("Such as 2026-03-01, in UTC; by default when each was modified"));
    connect(paths_, &QPlainTextEdit::textChanged, this, &ArchiveDialog::preview);
    connect(base_, &QLineEdit::textChanged, this, &ArchiveDialog::preview);
    preview();
}

live::StartJob ArchiveDialog::job() const
{
    QStringList paths;
    for (const QString& line : linesOf(*paths_))
        paths << absolutePath(line);
    if (paths.isEmpty())
        throw InputError(tr("Add at least one file or folder."));
    live::StartJob job{.kind = JobKind::Archive,
                       .folder = base_->text().isEmpty() ? commonFolder(paths) : absolutePath(base_->text()),
                       .category = category_->text().trimmed(),
                       .time = dateIn(*time_)};
    for (const QString& path : paths) {
        if (!liesIn(job.folder, path))
            throw InputError(tr("%1 does not lie in %2.").arg(path, job.folder));
        job.operands << QDir(job.folder).relativeFilePath(path);
    }
    return job;
}

void ArchiveDialog::preview()
{
    try {
        preview_->setText(tr("The first will be known as %1").arg(inQuotes(job().operands.front())));
    } catch (const InputError&) {
        // It is said when the operator is done typing.
        preview_->clear();
    }
}

void ArchiveDialog::browse(bool forFolder)
{
    auto* dialog = new QFileDialog(this, tr("Choose what to archive"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(forFolder ? QFileDialog::Directory : QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this,
            [this](const QStringList& chosen) { paths_->setPlainText((linesOf(*paths_) + chosen).join(u'\n')); });
    dialog->open();
}

} // namespace tapeyard
