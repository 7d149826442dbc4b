#include "widgets/layout/plan_parts.h"

#include "widgets/shared/desk.h"
#include "widgets/shared/parts.h"

#include <QFormLayout>
#include <QLineEdit>

namespace tapeyard {

std::pair<QWidget*, QBoxLayout*> planSidePanel(const QString& title)
{
    auto* panel = new QFrame;
    panel->setObjectName("sidePanel");
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    column->addWidget(parts::paragraph("title", title));
    return {panel, column};
}

void arrangePlanView(QWidget& view, QWidget* sidePanel, QLayout* stage)
{
    auto* row = new QHBoxLayout(&view);
    row->setContentsMargins(0, 8, 0, 0);
    row->addWidget(sidePanel);
    row->addLayout(stage, 1);
}

QString databaseOn(const Desk& desk)
{
    return desk.present() && desk.present()->live ? desk.present()->live->database : QString();
}

PlanForm::PlanForm(std::vector<plans::Field> fields) : fields_(std::move(fields)), rows_(new QFormLayout(this))
{
    rows_->setContentsMargins({});
    typing_.setSingleShot(true);
    typing_.setInterval(250ms);
    connect(&typing_, &QTimer::timeout, this, &PlanForm::changed);
    for (const plans::Field& field : fields_) {
        QLineEdit* edit = edits_[field.key] = new QLineEdit;
        edit->setObjectName(field.key);
        edit->setAccessibleName(field.label);
        edit->setToolTip(parts::tooltip(field.help));
        standIn(field.key, {});
        // A list needs the whole width.
        if (field.example.contains(u',')) {
            rows_->addRow(parts::label("quiet", field.label));
            rows_->addRow(edit);
        } else {
            rows_->addRow(parts::label("quiet", field.label), edit);
        }
        connect(edit, &QLineEdit::textEdited, &typing_, qOverload<>(&QTimer::start));
    }
    setFocusProxy(edits_[fields_.front().key]);
}

plans::Form PlanForm::form() const
{
    plans::Form filled(fields_, plans::Form::Naming::ByLabel);
    for (const auto& [key, edit] : edits_) {
        if (!edit->isHidden() && !edit->text().trimmed().isEmpty())
            filled.set(key, edit->text().trimmed());
    }
    return filled;
}

void PlanForm::setShown(const QString& key, bool shown)
{
    int row = 0;
    QFormLayout::ItemRole role{};
    rows_->getWidgetPosition(edits_.at(key), &row, &role);
    rows_->setRowVisible(row, shown);
    if (role == QFormLayout::SpanningRole)
        rows_->setRowVisible(row - 1, shown);
}

void PlanForm::standIn(const QString& key, const QString& text)
{
    const plans::Field& field = *std::ranges::find(fields_, key, &plans::Field::key);
    QLineEdit* edit = edits_.at(key);
    edit->setText(text.isEmpty() ? field.example : QString());
    edit->setCursorPosition(0);
    const QString unsaid = field.example.isEmpty() ? tr("optional") : QString();
    edit->setPlaceholderText(!text.isEmpty() ? text : (field.fallback.isEmpty() ? unsaid : field.fallback));
}

} // namespace tapeyard
