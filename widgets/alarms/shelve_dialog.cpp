#include "widgets/alarms/shelve_dialog.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace tapeyard {

ShelveDialog::ShelveDialog(Session& session, const QStringList& keys, QWidget* parent) : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Shelve %Ln alarm(s)", nullptr, static_cast<int>(keys.size())));
    setMinimumWidth(theme::scaled(460));
    auto* time = new QComboBox;
    for (const int hours : {1, 4, 8})
        time->addItem(tr("%Ln hour(s)", nullptr, hours), hours);
    for (const int days : {1, 3, 7, 30})
        time->addItem(tr("%Ln day(s)", nullptr, days), 24 * days);
    time->setCurrentIndex(2);
    auto* reason = new QLineEdit;
    reason->setPlaceholderText(tr("For whoever has the next shift"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* shelve = buttons->addButton(tr("Shelve"), QDialogButtonBox::AcceptRole);
    shelve->setEnabled(false);
    parts::makeDefault(*buttons, *shelve);

    auto* form = new QFormLayout(this);
    form->addRow(parts::paragraph("", tr("A shelved alarm does not count, and is not shown on the Floor. If its cause "
                                         "is still there when the time is up, it must be acknowledged again.")));
    form->addRow(tr("&For"), time);
    form->addRow(tr("&Reason"), reason);
    form->addRow(buttons);
    reason->setFocus();

    connect(reason, &QLineEdit::textChanged, shelve,
            [shelve](const QString& text) { shelve->setEnabled(!text.trimmed().isEmpty()); });
    connect(&session, &QObject::destroyed, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, &session, [=, this, &session] {
        session.handle({AlarmEvent::Kind::Shelved, keys, time->currentData().toInt() * 1h}, reason->text());
        accept();
    });
}

} // namespace tapeyard
