#include "widgets/shared/parts.h"

#include "widgets/shared/theme.h"

#include <QAction>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QStyle>
#include <QVBoxLayout>

namespace tapeyard::parts {

namespace {

/// Where none was given, Qt makes one up that keeps a Japanese mnemonic.
QString shortText(const QAction& action)
{
    const QString given = action.iconText();
    return given == action.text().remove(u'&') ? withoutMnemonic(action.text()) : given;
}

} // namespace

QString withoutMnemonic(QString text)
{
    static const QRegularExpression mnemonic(R"(\(&[^&]\)|&(.))");
    return text.replace(mnemonic, R"(\1)");
}

QLabel* label(const char* role, const QString& text)
{
    auto* made = new QLabel;
    made->setTextFormat(Qt::PlainText);
    made->setProperty("role", role);
    made->setText(text);
    return made;
}

QLabel* paragraph(const char* role, const QString& text)
{
    QLabel* made = label(role, text);
    made->setWordWrap(true);
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    made->setSizePolicy(policy);
    return made;
}

QScrollArea* scroller(QWidget* content, Qt::FocusPolicy focus)
{
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(focus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

void setRole(QWidget& widget, const char* role)
{
    if (widget.property("role") == role)
        return;
    widget.setProperty("role", role);
    widget.style()->unpolish(&widget);
    widget.style()->polish(&widget);
}

QAction* action(QWidget* owner, const char* name, const QString& text, const QKeySequence& shortcut)
{
    QAction* made = owner->addAction(text, shortcut);
    made->setObjectName(name);
    made->setShortcutVisibleInContextMenu(true);
    return made;
}

QPushButton* button(QAction* action, const char* role)
{
    auto* made = new QPushButton;
    made->setObjectName(action->objectName() + "Button");
    made->setProperty("role", role);
    made->setFocusPolicy(Qt::TabFocus);
    const auto follow = [=] {
        made->setIcon(action->icon());
        const bool hasRoom = made->property("role") == "rail" || made->property("role") == "card";
        const QString text = hasRoom ? withoutMnemonic(action->text()) : shortText(*action);
        made->setText(hasRoom || action->icon().isNull() ? menuText(text) : QString());
        made->setAccessibleName(withoutMnemonic(action->text()));
        made->setEnabled(action->isEnabled());
        made->setToolTip(action->toolTip());
    };
    follow();
    QObject::connect(action, &QAction::changed, made, follow);
    QObject::connect(made, &QPushButton::clicked, action, &QAction::trigger);
    return made;
}

void enableUnless(QAction& action, const QString& obstacle)
{
    action.setEnabled(obstacle.isEmpty());
    QString hint = action.statusTip().isEmpty() ? withoutMnemonic(action.text()) : action.statusTip();
    if (!action.shortcut().isEmpty())
        hint = QObject::tr("%1 (%2)").arg(hint, action.shortcut().toString(QKeySequence::NativeText));
    action.setToolTip(tooltip(obstacle.isEmpty() ? hint : obstacle));
}

QString tooltip(const QString& text)
{
    return text.isEmpty() ? text : "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

QString menuText(QString text)
{
    return text.replace(u'&', "&&");
}

void showMessage(QWidget* parent, const QString& title, const QString& text)
{
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setTextInteractionFlags(Qt::TextSelectableByMouse);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void makeDefault(QDialogButtonBox& buttons, QPushButton& button)
{
    for (QPushButton* other : buttons.findChildren<QPushButton*>())
        other->setAutoDefault(other == &button);
    button.setDefault(true);
}

void confirm(QWidget* parent, const QString& title, const QString& text, const QString& yes,
             const std::function<void()>& agreed)
{
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, text, QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* agree = box->addButton(yes, QMessageBox::AcceptRole);
    agree->setObjectName("agree");
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(agree, &QPushButton::clicked, parent, agreed);
    box->open();
}

void askWhereToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                    const std::function<void(const QString&)>& chosen)
{
    auto* dialog = new QFileDialog(parent, title, suggestion, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

void askWhatToOpen(QWidget* parent, const QString& title, const QString& filter, const QString& folder,
                   const std::function<void(const QString&)>& chosen)
{
    auto* dialog = new QFileDialog(parent, title, folder, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

void askForText(QWidget* parent, const QString& title, const QString& prompt, const QString& text,
                const std::function<QString(const QString&)>& take)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setMinimumWidth(theme::scaled(460));
    auto* field = new QLineEdit(text);
    field->setAccessibleName(prompt);
    field->selectAll();
    QLabel* complaint = paragraph("problem");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    for (QWidget* part : std::initializer_list<QWidget*>{paragraph("", prompt), field, complaint, buttons})
        layout->addWidget(part);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=] {
        complaint->setText(take(field->text()));
        if (complaint->text().isEmpty())
            dialog->accept();
    });
    dialog->open();
}

} // namespace tapeyard::parts
