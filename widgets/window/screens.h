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

    enum class Panels { Shown, Hidden };

    /// `name` is what `--page` takes, and that of its icon.
    void add(const QString& name, const QString& title, QWidget* screen, Panels panels = Panels::Shown);
    /// A strip below the screens that are about the running site.
    void addPanel(QWidget* panel);
    QString current() const;
    QStringList names() const;
    void showScreen(const QString& name);
    void fillMenu(QMenu& menu) const;

signals:
    void shown(const QString& name);

private:
    QWidget* panels_;
    QBoxLayout* rail_;
    QStackedWidget* stack_;
    QActionGroup* choices_;
};

} // namespace tapeyard
