#pragma once

#include <QObject>

#include <memory>

class QMenu;
class QScreen;

namespace tapeyard {

class Desk;
class WallWindow;

/// The View menu's choices of theme and language, and the wall beside the window.
class LookMenu : public QObject {
    Q_OBJECT

public:
    LookMenu(QMenu& menu, Desk& desk, QWidget* window);
    ~LookMenu() override;
    Q_DISABLE_COPY_MOVE(LookMenu)

    /// Null unless it is open.
    WallWindow* wall() const { return wall_.get(); }
    /// Call when the desk has another session.
    void followSession();
    void closeWall();

private:
    void addLanguages(QMenu& menu);
    void listScreens(QMenu& menu);
    void openWall(QScreen* screen);

    Desk& desk_;
    QWidget* window_;
    std::unique_ptr<WallWindow> wall_;
};

} // namespace tapeyard
