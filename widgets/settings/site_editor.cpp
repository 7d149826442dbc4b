#include "widgets/settings/site_editor.h"

#include "control/output_file.h"
#include "site/drive_models.h"
#include "site/policy_keys.h"
#include "site/site_file.h"
#include "site/site_writer.h"
#include "widgets/settings/section_table.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"
#include "words/figures.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>

namespace tapeyard {

namespace {

SiteSettings startingSettings(const QString& path)
{
    if (!path.isEmpty()) {
        SiteSettings settings = readSiteSettings(path);
        // It may be saved in another folder.
        if (const QString inventory = interpretSite(settings, path).inventory; !inventory.isEmpty())
            settings.general.settings["inventory"].items = {QFileInfo(inventory).absoluteFilePath().toStdString()};
        return settings;
    }
    SiteSettings settings{.archivers = {{}}};
    for (const QString& assignment : QStringList{
             "name=" + SiteEditor::tr("New site"), "drive.model=lto-9", "workload.rate=60/h", "workload.requests=10000",
             "archiver.name=A", "archiver.count=4", "archiver.slots=120", "archiver.drives=2", "archiver.ports=4"})
        settings.override(assignment, {});
    return settings;
}

} // namespace

SiteEditor::SiteEditor(const QString& path, QWidget* parent)
    : QDialog(parent), path_(path), settings_(startingSettings(path)),
      archivers_(new SectionTable("archiverRows", tr("Archivers"), tr("Archivers, row %1"),
                                  {{tr("Name"), "archiver.name", ""},
                                   {tr("How many"), "archiver.count", ""},
                                   {tr("Slots"), "archiver.slots", "100"},
                                   {tr("Drives"), "archiver.drives", "2"},
                                   {tr("Ports"), "archiver.ports", "0"}},
                                  settings_.archivers)),
      wagons_(new SectionTable("wagonRows", tr("Wagons; with none, the archivers form a chain"), tr("Wagons, row %1"),
                               {{tr("From"), "wagon.between", ""}, {tr("To"), "wagon.between", ""}}, settings_.wagons)),
      verdict_(parts::paragraph())
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(path.isEmpty() ? tr("New simulated site") : tr("Edit the simulated site"));
    resize(theme::scaled(1100), theme::scaled(680));
    verdict_->setObjectName("siteVerdict");
    verdict_->setMinimumHeight(theme::scaled(40));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    save_ = buttons->addButton(tr("&Save and open…"), QDialogButtonBox::ActionRole);
    save_->setObjectName("saveSite");
    save_->setProperty("role", "primary");
    for (QAbstractButton* button : buttons->buttons())
        static_cast<QPushButton*>(button)->setAutoDefault(false);

    auto* machines = new QVBoxLayout;
    machines->addWidget(archivers_);
    machines->addWidget(wagons_);
    auto* halves = new QHBoxLayout;
    halves->setSpacing(theme::scaled(16));
    halves->addWidget(makeKeys(), 5);
    halves->addLayout(machines, 6);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(halves, 1);
    layout->addWidget(verdict_);
    if (!path.isEmpty())
        layout->addWidget(parts::paragraph(
            "quiet", tr("Timed events are kept. Comments are not, so save a commented file under a new name.")));
    layout->addWidget(buttons);

    for (const SectionTable* table : {archivers_, wagons_})
        connect(table, &SectionTable::edited, this, &SiteEditor::check);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(save_, &QPushButton::clicked, this, [this] {
        const bool isOwnFile = path_.endsWith(".toml") && !path_.startsWith(u':');
        parts::askWhereToSave(this, tr("Save the site"), tr("Sites (*.toml)"), isOwnFile ? path_ : "site.toml",
                              [this](const QString& chosen) { saveAs(chosen); });
    });
    check();
}

QWidget* SiteEditor::makeKeys()
{
    QStringList models;
    for (const DriveModel& model : driveModels())
        models << QString::fromUtf8(model.name);
    auto* keys = new QWidget;
    auto* form = new QFormLayout(keys);
    form->setContentsMargins(0, 0, 6, 0);
    addKey(*form, "name", tr("Name"), {});
    addKey(*form, "drive.model", tr("Drive model"), {}, models);
    addKey(*form, "policy.preset", tr("Policy"), {}, policyChoices("policy.preset"));
    addKey(*form, "workload.rate", tr("Rate of requests"), "60/h");
    addKey(*form, "workload.requests", tr("Number of requests"), "10000");
    addKey(*form, "cache.size", tr("Disk cache"), "40GB");
    addKey(*form, "transport.robot_move", tr("Robot's time to a cassette"), "3s");
    addKey(*form, "transport.robot_carry", tr("Robot's time to carry it"), "8s");
    addKey(*form, "transport.wagon_travel", tr("Wagon's trip"), "15s");
    bool isFirst = true;
    for (const auto& [key, setting] : settings_.general.settings) {
        if (fields_.contains(key) || key == "format")
            continue;
        if (std::exchange(isFirst, false))
            form->addRow(parts::label("heading", tr("The file's other keys")));
        addKey(*form, key, key, {});
    }
    auto* scroller = new QScrollArea;
    scroller->setWidget(keys);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    return scroller;
}

void SiteEditor::addKey(QFormLayout& form, const QString& key, const QString& label, const QString& example,
                        const QStringList& choices)
{
    QStringList items;
    if (const auto setting = settings_.general.settings.find(key); setting != settings_.general.settings.end()) {
        for (const std::string& item : setting->second.items)
            items << QString::fromStdString(item);
    }
    QWidget* editor = nullptr;
    if (choices.isEmpty()) {
        auto* field = new QLineEdit(items.join(", "));
        field->setPlaceholderText(example.isEmpty() ? example : tr("such as %1").arg(example));
        connect(field, &QLineEdit::textChanged, this, &SiteEditor::check);
        fields_[key] = [field] { return field->text().trimmed(); };
        editor = field;
    } else {
        auto* choice = new QComboBox;
        choice->addItem(tr("the default"));
        choice->addItems(choices);
        choice->setCurrentIndex(static_cast<int>(choices.indexOf(items.value(0).toLower())) + 1);
        connect(choice, &QComboBox::currentIndexChanged, this, &SiteEditor::check);
        fields_[key] = [choice] { return choice->currentIndex() > 0 ? choice->currentText() : QString(); };
        editor = choice;
    }
    editor->setObjectName(key);
    editor->setAccessibleName(label);
    form.addRow(parts::label("", label), editor);
}

SiteSettings SiteEditor::edited() const
{
    SiteSettings site{{.place = tr("The site")}, archivers_->sections(), wagons_->sections(), settings_.events};
    site.general.settings["format"] = {{std::to_string(SiteFile::format)}};
    for (const auto& [key, read] : fields_) {
        if (read().isEmpty())
            continue;
        const auto former = settings_.general.settings.find(key);
        Setting& setting = site.general.settings[key] = {
            .isList = former != settings_.general.settings.end() && former->second.isList, .place = site.general.place};
        for (const QString& item : setting.isList ? read().split(u',') : QStringList{read()})
            setting.items.push_back(item.trimmed().toStdString());
    }
    return site;
}

void SiteEditor::check()
{
    bool isValid = true;
    try {
        const SiteSpec spec = interpretSite(edited(), path_).spec;
        int slotCount = 0;
        int drives = 0;
        for (const ArchiverSpec& archiver : spec.archivers) {
            slotCount += archiver.storage;
            drives += archiver.drives;
        }
        verdict_->setText(QStringList{tr("%Ln archiver(s)", nullptr, static_cast<int>(spec.archivers.size())),
                                      tr("%Ln slot(s)", nullptr, slotCount), tr("%Ln drive(s)", nullptr, drives),
                                      tr("%Ln wagon(s)", nullptr, static_cast<int>(spec.wagons.size())),
                                      tr("room for %1").arg(Figure::size(spec.cassette.capacity * slotCount))}
                              .join(" · "));
    } catch (const InputError& error) {
        verdict_->setText(error.message());
        isValid = false;
    }
    parts::setRole(*verdict_, isValid ? "" : "problem");
    save_->setEnabled(isValid);
}

void SiteEditor::saveAs(const QString& path)
{
    try {
        OutputFile file(path);
        file.write(siteText(edited()));
        file.commit();
    } catch (const std::runtime_error& error) {
        verdict_->setText(QString::fromUtf8(error.what()));
        return parts::setRole(*verdict_, "problem");
    }
    emit saved(path);
    accept();
}

} // namespace tapeyard
