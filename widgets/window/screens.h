#pragma once

#include <QWidget>

class QActionGroup;
class QBoxLayout;
class QMenu;
class QStackedWidget;

namespace tapeyard {

/// The window's screens, one of which shows, beside the rail that chooses it.
class Screens : public QWidget {
    Q_OBJECT

public:
    explicit Screens(QWidget* parent = nullptr);

    /// `name` is what `--page` takes.
    void add(const QString& name, const QString& title, QWidget* screen);
    QStringList names() const;
    void showScreen(const QString& name);
    void fillMenu(QMenu& menu) const;

private:
    QBoxLayout* rail_;
    QStackedWidget* stack_;
    QActionGroup* choices_;
};

} // namespace tapeyard
