#pragma once

#include <QCoreApplication>

class QWidget;

namespace tapeyard {

class Help {
    Q_DECLARE_TR_FUNCTIONS(Help)

public:
    /// How to read the floor, and the gestures and keys that no menu shows.
    static void showGuide(QWidget* parent);
    /// Lists every key that the menus have.
    static void showShortcuts(const QWidget& menus, QWidget* parent);
    static void showAbout(QWidget* parent);
};

} // namespace tapeyard
