#include "widgets/floor/add_archiver_dialog.h"

#include "engine/planning.h"
#include "widgets/shared/parts.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSpinBox>

namespace tapeyard {

namespace {

/// After A16 comes A17.
QString nextName(const Site& site)
{
    const QString last = QString::fromStdString(site.archiver(ArchiverId(site.archivers().size() - 1)).name);
    const QString digits = QRegularExpression(R"(\d{0,6}$)").match(last).captured();
    for (int number = digits.isEmpty() ? 2 : digits.toInt() + 1;; ++number) {
        QString name = last.chopped(digits.size()) + QString::number(number).rightJustified(digits.size(), u'0');
        if (!site.findArchiver(name.toStdString()))
            return name;
    }
}

} // namespace

AddArchiverDialog::AddArchiverDialog(const Snapshot& snapshot, ArchiverId neighbour, QWidget* parent)
    : QDialog(parent), name_(new QLineEdit(nextName(*snapshot.site))), neighbour_(new QComboBox), slots_(new QSpinBox),
      drives_(new QSpinBox)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Add archiver"));
    const Site& site = *snapshot.site;
    neighbour = neighbour ? neighbour : ArchiverId(site.archivers().size() - 1);
    for (const Archiver& archiver : site.archivers())
        neighbour_->addItem(QString::fromStdString(archiver.name));
    neighbour_->setCurrentIndex(static_cast<int>(neighbour.index()));
    slots_->setRange(1, mostSlots);
    slots_->setValue(site.archiver(neighbour).storage.size());
    drives_->setRange(0, mostDrivesEach);
    drives_->setValue(site.archiver(neighbour).drives.size());
    name_->selectAll();

    QLabel* complaint = parts::paragraph("problem");
    complaint->setObjectName("complaint");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Name"), name_);
    form->addRow(tr("&Wagon to"), neighbour_);
    form->addRow(tr("&Slots"), slots_);
    form->addRow(tr("&Drives"), drives_);
    form->addRow(complaint);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this,
            [this, complaint, known = snapshot.site, catalogue = snapshot.catalogue] {
                if (const std::optional<Refusal> refusal = checkAddition(*known, addition()))
                    complaint->setText(Narrator(*known, *catalogue).refusal(*refusal));
                else
                    accept();
            });
}

AddArchiver AddArchiverDialog::addition() const
{
    return {{name_->text().trimmed().toStdString(), slots_->value(), drives_->value()},
            ArchiverId(neighbour_->currentIndex())};
}

} // namespace tapeyard
