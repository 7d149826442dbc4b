#include "widgets/window/screens.h"

#include "widgets/shared/parts.h"

#include <QActionGroup>
#include <QStackedWidget>

namespace tapeyard {

Screens::Screens(QWidget* parent)
    : QWidget(parent), rail_(new QVBoxLayout), stack_(new QStackedWidget), choices_(new QActionGroup(this))
{
    rail_->setSpacing(4);
    rail_->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 8, 10, 8);
    layout->addLayout(rail_);
    layout->addWidget(stack_, 1);
}

void Screens::add(const QString& name, const QString& title, QWidget* screen)
{
    const int index = stack_->addWidget(screen);
    QAction* choice =
        parts::action(this, qPrintable(name + "Screen"), title, Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index));
    choice->setData(name);
    choice->setCheckable(true);
    choices_->addAction(choice);
    parts::enableUnless(*choice, {});

    QPushButton* button = parts::button(choice, "rail");
    button->setCheckable(true);
    button->setAutoExclusive(true);
    rail_->insertWidget(index, button);
    connect(choice, &QAction::toggled, button, &QPushButton::setChecked);
    connect(choice, &QAction::triggered, this, [this, screen] {
        stack_->setCurrentWidget(screen);
        setFocusProxy(screen);
        screen->setFocus();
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
