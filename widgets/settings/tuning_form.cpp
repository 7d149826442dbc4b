#include "widgets/settings/tuning_form.h"

#include "site/policy_keys.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QMetaProperty>

namespace tapeyard {

namespace {

QString valueIn(const QWidget* editor)
{
    return editor->metaObject()->userProperty().read(editor).toString();
}

} // namespace

TuningForm::TuningForm(const Tuning& tuning, QObject* parent)
    : QObject(parent), tuning_(tuning),
      policyPage_(makePage({
          {"policy.preset", tr("Preset"), tr("Sets all that follows.")},
          {"policy.order", tr("Order"), tr("Which waiting request is served next.")},
          {"policy.dismount", tr("Dismount"), tr("When a cassette leaves its drive.")},
          {"policy.efficiency", tr("Efficiency"), tr("The share of a time slice in which data flows.")},
          {"policy.foreground", tr("Foreground migration"),
           tr("A requested cassette may go to a free drive elsewhere.")},
          {"policy.destination", tr("Destination"), tr("How that drive is chosen.")},
          {"policy.foreground_limit", tr("Foreground reach"), tr("The most wagons on its way.")},
          {"policy.background", tr("Background migration"), tr("Idle machines even out heat and free slots.")},
          {"policy.emphasis", tr("Emphasis"), tr("Which imbalance is mended first.")},
          {"policy.background_limit", tr("Background reach"), tr("The most wagons on its way.")},
          {"policy.heat_threshold", tr("Heat threshold"), tr("The difference in heat that starts it.")},
          {"policy.slot_threshold", tr("Slot threshold"), tr("The difference in free slots that starts it.")},
          {"policy.replication", tr("Replication"), tr("Hot files are copied from the cache, if the site has one.")},
          {"policy.hot_after", tr("Hot after"), tr("The reads that make a file hot.")},
      })),
      limitsPage_(makePage({
          {"alarm.queue", tr("Long queue"), tr("Waiting requests for each working drive.")},
          {"alarm.heat_spread", tr("Heat imbalance"), tr("The hottest archiver against the mean.")},
          {"alarm.free_slots", tr("Free slots"), tr("Fewer in the whole site raise an alarm. 0 turns it off.")},
          {"alarm.delay", tr("Delay"), tr("How long those three must last, as in 5min.")},
          {"alarm.stuck_move", tr("Stuck move"), tr("How long a move may get no further.")},
          {"history.retention", tr("Keep the history for"),
           tr("Of a real site, as in 90d. Older entries are deleted for good.")},
      }))
{
    show(tuning.keys());
    auto* preset = static_cast<QComboBox*>(editors_.at("policy.preset"));
    connect(preset, &QComboBox::textActivated, this, [this](const QString& name) {
        Tuning::Keys keys = tuning_.with({{"policy.preset", name}}).keys();
        std::erase_if(keys, [](const auto& entry) { return !entry.first.startsWith("policy."); });
        show(keys);
    });
}

QWidget* TuningForm::makeEditor(const QString& key)
{
    const QStringList choices = policyChoices(key);
    if (choices.isEmpty()) {
        auto* field = new QLineEdit;
        connect(field, &QLineEdit::textChanged, this, &TuningForm::edited);
        return field;
    }
    if (choices == QStringList{"false", "true"}) {
        auto* flag = new QCheckBox;
        connect(flag, &QCheckBox::toggled, this, &TuningForm::edited);
        return flag;
    }
    auto* choice = new QComboBox;
    choice->addItems(choices);
    connect(choice, &QComboBox::currentIndexChanged, this, &TuningForm::edited);
    return choice;
}

QWidget* TuningForm::makePage(const QList<Field>& fields)
{
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setVerticalSpacing(theme::scaled(4));
    grid->setHorizontalSpacing(theme::scaled(14));
    grid->setColumnStretch(2, 1);
    int row = 0;
    for (const Field& field : fields) {
        QWidget* editor = editors_[field.key] = makeEditor(field.key);
        labels_[field.key] = field.label;
        editor->setObjectName(field.key);
        editor->setAccessibleName(field.label);
        editor->setAccessibleDescription(field.help);
        editor->setToolTip(parts::tooltip(tr("In a site file: %1").arg(field.key)));
        editor->setFixedWidth(theme::scaled(150));
        grid->addWidget(parts::label("", field.label), row, 0);
        grid->addWidget(editor, row, 1);
        grid->addWidget(parts::label("quiet", field.help), row++, 2);
    }
    grid->setRowStretch(row, 1);
    return page;
}

void TuningForm::show(const Tuning::Keys& keys)
{
    for (const auto& [key, value] : keys) {
        QWidget* editor = editors_.at(key);
        editor->metaObject()->userProperty().write(editor, value);
    }
}

Tuning::Keys TuningForm::changes() const
{
    Tuning::Keys typed;
    for (const auto& [key, editor] : editors_)
        typed[key] = valueIn(editor);
    try {
        return tuning_.changesTo(tuning_.with(typed));
    } catch (const InputError& error) {
        for (const auto& [key, label] : labels_) {
            if (const qsizetype at = error.message().indexOf(key + u':'); at >= 0)
                throw InputError(label + error.message().mid(at + key.size()));
        }
        throw;
    }
}

} // namespace tapeyard
