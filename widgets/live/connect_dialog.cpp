#include "widgets/live/connect_dialog.h"

#include "input/input_error.h"
#include "scsi/virtual/address.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QThreadPool>
#include <QTreeWidget>

namespace tapeyard {

namespace {

QString dataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/tapeyard";
}

QString nameOf(const scsi::FoundDevice& device)
{
    const scsi::Identity& identity = device.identity;
    return QStringList{identity.vendor, identity.product, identity.serial}.join(u' ').simplified();
}

QLineEdit* field(const char* name, const QString& hint)
{
    auto* made = new QLineEdit;
    made->setObjectName(name);
    made->setPlaceholderText(hint);
    made->setAccessibleName(hint);
    return made;
}

} // namespace

template <typename Work, typename Done>
void ConnectDialog::inBackground(const Work& work, const Done& done)
{
    QThreadPool::globalInstance()->start([work, done, dialog = QPointer(this), job = ++jobs_] {
        const auto deliver = [result = work(), done, dialog, job] {
            if (dialog && dialog->jobs_ == job)
                done(result);
        };
        QMetaObject::invokeMethod(qApp, deliver, Qt::QueuedConnection);
    });
}

ConnectDialog::ConnectDialog(QWidget* parent, QString root)
    : QDialog(parent), root_(std::move(root)), address_(field("address", tr("This computer, or an iSCSI host"))),
      user_(field("user", tr("CHAP user"))), secret_(field("secret", tr("CHAP secret"))), devices_(new QTreeWidget),
      message_(parts::paragraph("quiet")), name_(field("siteName", tr("Name"))), control_(new QComboBox),
      path_(field("sitePath", tr("Site file")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Connect to a library"));
    message_->setObjectName("connectMessage");
    message_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    devices_->setHeaderLabels({tr("Changer"), tr("Details")});
    devices_->setAccessibleName(tr("Changers that were found"));
    devices_->setSelectionMode(QAbstractItemView::NoSelection);
    devices_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    control_->setObjectName("control");
    control_->addItems({tr("Watch only: safe beside a backup program"), tr("Manual: move what I ask"),
                        tr("Automatic: also balance by itself")});
    name_->setText(tr("Tape library"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    connect_ = buttons->addButton(tr("Connect"), QDialogButtonBox::AcceptRole);
    connect_->setObjectName("connect");
    QPushButton* tryVirtual = buttons->addButton(tr("Try a virtual library"), QDialogButtonBox::ResetRole);
    tryVirtual->setObjectName("tryVirtual");
    tryVirtual->setAutoDefault(false);
    tryVirtual->setToolTip(parts::tooltip(
        tr("Takes control of two libraries that need no hardware, whatever is entered above. They are kept in %1")
            .arg(dataFolder() + "/virtual")));

    auto* form = new QFormLayout(this);
    form->addRow(tr("Look on"), makeSearchRow());
    form->addRow(devices_);
    form->addRow(message_);
    form->addRow(tr("&Name"), name_);
    form->addRow(tr("C&ontrol"), control_);
    form->addRow(tr("Site &file"), path_);
    form->addRow(buttons);
    resize(theme::scaled(900), theme::scaled(560));

    connect(devices_, &QTreeWidget::itemChanged, this, &ConnectDialog::refresh);
    connect(name_, &QLineEdit::textEdited, this, &ConnectDialog::suggestPath);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(tryVirtual, &QPushButton::clicked, this,
            [this] { finish([] { return live::prepareVirtualSite(dataFolder() + "/virtual"); }); });
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        try {
            finish([site = chosenSite(), path = path_->text()] {
                writeSiteFile(path, site);
                return path;
            });
        } catch (const InputError& error) {
            say(error.message(), true);
        }
    });
    suggestPath();
    search();
}

QLayout* ConnectDialog::makeSearchRow()
{
    secret_->setEchoMode(QLineEdit::Password);
    auto* button = new QPushButton(tr("&Search"));
    button->setObjectName("searchDevices");
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, &ConnectDialog::search);
    auto* row = new QHBoxLayout;
    for (const auto& [part, stretch] : {std::pair(address_, 3), {user_, 1}, {secret_, 1}}) {
        row->addWidget(part, stretch);
        // Searching disables Connect, so the same Enter cannot go on to press it.
        connect(part, &QLineEdit::returnPressed, this, &ConnectDialog::search);
    }
    row->addWidget(button);
    return row;
}

void ConnectDialog::search()
{
    QString address = address_->text().trimmed();
    const QString scheme = "iscsi://";
    if (address.startsWith(u'/'))
        address.clear();
    if (!address.isEmpty() && !scsi::isVirtual(address)) {
        const QString credentials = user_->text().isEmpty() ? QString() : user_->text() + u'%' + secret_->text() + u'@';
        address = scheme + credentials + (address.startsWith(scheme) ? address.mid(scheme.size()) : address);
    }
    survey_ = {};
    devices_->clear();
    refresh();
    say(tr("Searching…"), false);
    inBackground([address, root = root_] { return live::Survey::of(address, root); },
                 [this](const live::Survey& survey) { showSurvey(survey); });
}

void ConnectDialog::showSurvey(const live::Survey& survey)
{
    survey_ = survey;
    QStringList problems = survey.problems;
    for (const live::Survey::Changer& changer : survey.changers) {
        addChanger(changer);
        if (!changer.device.problem.isEmpty())
            problems << changer.device.problem;
    }
    problems.removeDuplicates();
    devices_->expandAll();
    refresh();
    if (!problems.isEmpty())
        say(problems.join(u'\n'), true);
    else if (survey.changers.empty())
        say(tr("No changer was found. Type an iSCSI host above, or try a virtual library."), false);
    else
        say(tr("Connecting moves nothing. It writes the site file below, and opens it."), false);
    if (connect_->isEnabled())
        connect_->setFocus();
}

void ConnectDialog::addChanger(const live::Survey::Changer& changer)
{
    const scsi::Geometry& geometry = changer.geometry;
    const QStringList facts{tr("%Ln slot(s)", nullptr, geometry.storage.count),
                            tr("%Ln drive(s)", nullptr, geometry.drives.count),
                            tr("%Ln port(s)", nullptr, geometry.ports.count), scsi::redacted(changer.device.address)};
    const bool isUsable = changer.device.problem.isEmpty();
    auto* item = new QTreeWidgetItem(devices_, {nameOf(changer.device), isUsable ? facts.join(" · ") : facts.back()});
    item->setCheckState(0, isUsable ? Qt::Checked : Qt::Unchecked);
    item->setDisabled(!isUsable);

    for (const scsi::DrivePairing& pairing : changer.drives) {
        auto* row = new QTreeWidgetItem(item, {tr("Drive %1").arg(item->childCount())});
        auto* choice = new QComboBox;
        choice->setAccessibleName(row->text(0));
        choice->addItem(tr("Not known: choose it, or leave ejecting to the changer"), QString());
        for (const scsi::FoundDevice& drive : survey_.drives)
            choice->addItem(tr("%1 · %2").arg(nameOf(drive), scsi::redacted(drive.address)), drive.address);
        choice->setCurrentIndex(std::max(0, choice->findData(pairing.address)));
        choice->setToolTip(
            parts::tooltip(pairing.address.isEmpty() ? pairing.problem : tr("Paired by its serial number")));
        devices_->setItemWidget(row, 1, choice);
    }
}

void ConnectDialog::suggestPath()
{
    static const QRegularExpression unsafe(R"([^\w-]+)", QRegularExpression::UseUnicodePropertiesOption);
    const QString stem = dataFolder() + "/sites/" + name_->text().toLower().replace(unsafe, "-");
    QString path = stem + ".toml";
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + u'-' + QString::number(number) + ".toml";
    path_->setText(path);
}

void ConnectDialog::refresh()
{
    bool anyTicked = false;
    for (int index = 0; index < devices_->topLevelItemCount(); ++index)
        anyTicked = anyTicked || devices_->topLevelItem(index)->checkState(0) == Qt::Checked;
    connect_->setEnabled(anyTicked);
    connect_->setToolTip(anyTicked ? QString() : tr("Tick a changer first."));
}

/// Pairing by serial number survives devices changing their names, so a list is written only for the operator's own
/// choices.
QStringList ConnectDialog::chosenDrives(const QTreeWidgetItem& item, const live::Survey::Changer& changer) const
{
    QStringList drives;
    bool changed = false;
    for (int index = 0; index < item.childCount(); ++index) {
        drives << qobject_cast<QComboBox*>(devices_->itemWidget(item.child(index), 1))->currentData().toString();
        changed = changed || drives.back() != changer.drives[index].address;
    }
    if (changed && (drives.contains(QString()) || QStringList(drives).removeDuplicates() > 0))
        throw InputError(tr("Choose a different drive for each of those of %1, or leave them as they were found.")
                             .arg(item.text(0)));
    return changed ? drives : QStringList();
}

NewSite ConnectDialog::chosenSite() const
{
    NewSite site{name_->text(), static_cast<Control>(control_->currentIndex())};
    for (int index = 0; index < devices_->topLevelItemCount(); ++index) {
        const QTreeWidgetItem& item = *devices_->topLevelItem(index);
        const live::Survey::Changer& changer = survey_.changers[index];
        if (item.checkState(0) == Qt::Checked)
            site.archivers.emplace_back(QString("L%1").arg(site.archivers.size() + 1),
                                        ArchiverHardware{changer.device.address, chosenDrives(item, changer)});
    }
    return site;
}

void ConnectDialog::finish(const std::function<QString()>& write)
{
    const auto attempt = [write]() -> std::pair<QString, QString> {
        try {
            return {write(), {}};
        } catch (const InputError& error) {
            return {{}, error.message()};
        }
    };
    inBackground(attempt, [this](const std::pair<QString, QString>& outcome) {
        const auto& [path, problem] = outcome;
        if (!problem.isEmpty())
            return say(problem, true);
        accept();
        emit siteReady(path);
    });
}

void ConnectDialog::say(const QString& text, bool isProblem)
{
    message_->setText(text);
    parts::setRole(*message_, isProblem ? "problem" : "quiet");
}

} // namespace tapeyard
