#include "widgets/shared/parts.h"

#include <QAction>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QStyle>

namespace tapeyard::parts {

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
        made->setText(action->icon().isNull() ? menuText(action->iconText()) : QString());
        made->setAccessibleName(action->text().remove(u'&'));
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
    QString hint = action.statusTip().isEmpty() ? action.text().remove(u'&') : action.statusTip();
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

} // namespace tapeyard::parts
