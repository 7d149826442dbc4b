#include "widgets/settings/settings_dialog.h"

#include "input/input_error.h"
#include "widgets/alarms/alarm_notifier.h"
#include "widgets/settings/tuning_form.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/preferences.h"
#include "widgets/shared/theme.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QTabWidget>

namespace tapeyard {

SettingsDialog::SettingsDialog(Desk& desk, AlarmNotifier& notifier, QWidget* parent)
    : QDialog(parent), desk_(desk), form_(new TuningForm(desk.present()->tuning, this)),
      notifies_(new QCheckBox(tr("&Notify the desktop of each new alarm"))),
      command_(new QLineEdit(preferences::get(preferences::alarmCommand).toString())),
      metrics_(new QLineEdit(preferences::get(preferences::metricsFile).toString())), reason_(new QLineEdit),
      verdict_(parts::paragraph("quiet"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Settings"));
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->addTab(form_->policyPage(), tr("&Policy"));
    tabs->addTab(form_->limitsPage(), tr("A&larms and history"));
    tabs->addTab(makeConsolePage(notifier), tr("&This console"));
    reason_->setObjectName("settingsReason");
    reason_->setPlaceholderText(tr("For the log"));
    verdict_->setObjectName("settingsVerdict");
    verdict_->setMinimumHeight(theme::scaled(40));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    apply_ = buttons->addButton(tr("&Apply"), QDialogButtonBox::AcceptRole);
    apply_->setObjectName("applySettings");
    parts::makeDefault(*buttons, *apply_);

    auto* layout = new QFormLayout(this);
    layout->addRow(tabs);
    layout->addRow(verdict_);
    layout->addRow(tr("&Reason"), reason_);
    layout->addRow(buttons);

    connect(form_, &TuningForm::edited, this, &SettingsDialog::describe);
    connect(&desk, &Desk::siteChanged, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &SettingsDialog::apply);
    describe();
}

QWidget* SettingsDialog::makeConsolePage(AlarmNotifier& notifier)
{
    notifies_->setChecked(preferences::get(preferences::notifiesDesktop).toBool());
    command_->setObjectName("alarmCommand");
    command_->setPlaceholderText("/usr/local/bin/page-operator {priority} {text}");
    metrics_->setPlaceholderText("/var/lib/prometheus/node-exporter/tapeyard.prom");
    auto* tryOut = new QPushButton(tr("&Send a test alarm"));
    tryOut->setObjectName("testAlarm");
    tryOut->setAutoDefault(false);
    tryOut->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    QLabel* outcome = parts::paragraph("quiet");
    outcome->setObjectName("testOutcome");

    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->addRow(
        parts::paragraph("quiet", tr("These are yours, whichever real site is open. A simulated site sends nothing.")));
    form->addRow(notifies_);
    form->addRow(tr("&Command for each new alarm"), command_);
    form->addRow(
        QString(),
        parts::paragraph("quiet", tr("It runs without a shell. {priority}, {key}, {text} and {site} are filled in.")));
    form->addRow(QString(), tryOut);
    form->addRow(QString(), outcome);
    form->addRow(tr("Prometheus &metrics file"), metrics_);
    form->addRow(QString(), parts::paragraph("quiet", tr("It is replaced every 15 seconds.")));

    connect(tryOut, &QPushButton::clicked, &notifier, [=, this, &notifier] {
        outcome->setText(notifies_->isChecked() || !command_->text().trimmed().isEmpty()
                             ? QString()
                             : tr("Tick the box or give a command first."));
        notifier.tryOut(notifies_->isChecked(), command_->text());
    });
    connect(&notifier, &AlarmNotifier::outcome, outcome,
            [outcome](const QString& text) { outcome->setText((outcome->text() + u'\n' + text).trimmed()); });
    return page;
}

void SettingsDialog::describe()
{
    const bool isLive = desk_.present() && desk_.present()->live;
    QString text = isLive
                       ? tr("Changes apply at once, are logged, and last until the site file's own value changes. "
                            "Migration and replication run only under automatic control.")
                       : tr("Changes apply from this moment of the run, and are logged. The site file stays as it is.");
    bool isValid = true;
    try {
        if (const Tuning::Keys changes = form_->changes(); !changes.empty())
            text = tr("To be changed: %1").arg(Tuning::textOf(changes));
    } catch (const InputError& error) {
        text = error.message();
        isValid = false;
    }
    verdict_->setText(text);
    parts::setRole(*verdict_, isValid ? "quiet" : "problem");
    apply_->setEnabled(isValid);
}

void SettingsDialog::apply()
{
    preferences::set(preferences::notifiesDesktop, notifies_->isChecked());
    preferences::set(preferences::alarmCommand, command_->text());
    preferences::set(preferences::metricsFile, metrics_->text().trimmed());
    if (const Tuning::Keys changes = form_->changes(); !changes.empty() && desk_.session())
        desk_.session()->retune(changes, reason_->text());
    accept();
}

} // namespace tapeyard
