#include "widgets/window/screens.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QActionGroup>
#include <QStackedWidget>

namespace tapeyard {

Screens::Screens(QWidget* parent)
    : QWidget(parent), panels_(new QWidget), rail_(new QVBoxLayout), stack_(new QStackedWidget),
      choices_(new QActionGroup(this))
{
    rail_->setSpacing(4);
    rail_->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 8, 10, 8);
    layout->addLayout(rail_);
    auto* body = new QVBoxLayout;
    body->setSpacing(6);
    body->addWidget(stack_, 1);
    body->addWidget(panels_);
    layout->addLayout(body, 1);
    auto* strips = new QVBoxLayout(panels_);
    strips->setContentsMargins({});
    strips->setSpacing(6);
}

void Screens::addPanel(QWidget* panel)
{
    panels_->layout()->addWidget(panel);
}

QString Screens::current() const
{
    return choices_->checkedAction()->data().toString();
}

void Screens::add(const QString& name, const QString& title, QWidget* screen, Panels panels)
{
    const int index = stack_->addWidget(screen);
    // Ctrl+0 fits the floor.
    const QKeySequence digit =
        index < 9 ? QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index)) : QKeySequence();
    QAction* choice = parts::action(this, qPrintable(name + "Screen"), title, digit);
    choice->setIcon(theme::icon(name));
    choice->setIconVisibleInMenu(false);
    choice->setData(name);
    choice->setCheckable(true);
    choices_->addAction(choice);
    parts::enableUnless(*choice, {});

    QPushButton* button = parts::button(choice, "rail");
    button->setCheckable(true);
    button->setAutoExclusive(true);
    rail_->insertWidget(index, button);
    connect(choice, &QAction::toggled, button, &QPushButton::setChecked);
    connect(choice, &QAction::triggered, this, [=, this] {
        button->setChecked(true);
        panels_->setVisible(panels == Panels::Shown);
        stack_->setCurrentWidget(screen);
        setFocusProxy(screen);
        screen->setFocus();
        emit shown(name);
    });
    if (index == 0)
        choice->trigger();
}

QStringList Screens::names() const
{
    QStringList names;
    for (const QAction* choice : choices_->actions())
        names << choice->data().toString();
    return names;
}

void Screens::showScreen(const QString& name)
{
    choices_->actions().at(names().indexOf(name))->trigger();
}

void Screens::fillMenu(QMenu& menu) const
{
    menu.addActions(choices_->actions());
}

} // namespace tapeyard
