#include "widgets/window/look_menu.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/preferences.h"
#include "widgets/shared/theme.h"
#include "widgets/wall/wall_window.h"

#include <QActionGroup>
#include <QScreen>

namespace tapeyard {

LookMenu::LookMenu(QMenu& menu, Desk& desk, QWidget* window) : QObject(window), desk_(desk), window_(window)
{
    QAction* light = parts::action(window, "lightTheme", tr("&Light theme"), Qt::CTRL | Qt::SHIFT | Qt::Key_L);
    light->setCheckable(true);
    light->setChecked(theme::look() == theme::Look::Light);
    connect(light, &QAction::toggled, this, [this](bool isLight) {
        preferences::set(preferences::lightTheme, isLight);
        theme::setLook(isLight ? theme::Look::Light : theme::Look::Dark);
        theme::apply(*window_, theme::scale());
        if (wall_)
            theme::apply(*wall_, theme::scale());
    });
    menu.addAction(light);
    addLanguages(*menu.addMenu(tr("Lan&guage")));
    menu.addSeparator();
    menu.addAction(tr("F&ull screen"), Qt::Key_F11, window,
                   [window] { window->setWindowState(window->windowState() ^ Qt::WindowFullScreen); });

    QAction* wall = parts::action(window, "showWall", tr("&Wall display"), Qt::SHIFT | Qt::Key_F11);
    wall->setStatusTip(tr("The site in large letters, on another screen if there is one. Escape closes it."));
    parts::enableUnless(*wall, {});
    connect(wall, &QAction::triggered, this, [this] {
        QList<QScreen*> others = QApplication::screens();
        others.removeAll(window_->screen());
        openWall(others.value(0, window_->screen()));
    });
    menu.addAction(wall);
    QMenu* screens = menu.addMenu(tr("Wall display o&n"));
    connect(screens, &QMenu::aboutToShow, this, [this, screens] { listScreens(*screens); });
    connect(&desk, &Desk::colouringChanged, this, &LookMenu::followSession);
}

LookMenu::~LookMenu() = default;

void LookMenu::addLanguages(QMenu& menu)
{
    auto* group = new QActionGroup(this);
    // Each in its own words, for whoever cannot read the present one.
    for (const auto& [code, name] : {std::pair<QString, QString>({}, tr("That of the system")),
                                     {"de", "Deutsch"},
                                     {"en", "English"},
                                     {"ja", "日本語"}}) {
        QAction* choice = group->addAction(menu.addAction(name, this, [this, chosen = code] {
            preferences::set(preferences::language, chosen);
            parts::showMessage(window_, tr("Language"), tr("The language changes when Tapeyard is next started."));
        }));
        choice->setCheckable(true);
        choice->setChecked(preferences::get(preferences::language).toString() == code);
    }
}

void LookMenu::listScreens(QMenu& menu)
{
    menu.clear();
    for (QScreen* screen : QApplication::screens()) {
        const QString name =
            tr("%1, %2 × %3")
                .arg(screen->name(), QString::number(screen->size().width()), QString::number(screen->size().height()));
        menu.addAction(parts::menuText(name), screen, [this, screen] { openWall(screen); });
    }
}

void LookMenu::openWall(QScreen* screen)
{
    wall_ = std::make_unique<WallWindow>();
    followSession();
    wall_->setScreen(screen);
    wall_->setGeometry(screen->geometry());
    wall_->showFullScreen();
    if (screen != window_->screen())
        window_->activateWindow();
}

void LookMenu::followSession()
{
    if (!wall_)
        return;
    wall_->desk().setColouring(desk_.colouring());
    if (wall_->desk().session() != desk_.session())
        wall_->mirror(desk_.session());
}

void LookMenu::closeWall()
{
    wall_.reset();
}

} // namespace tapeyard
