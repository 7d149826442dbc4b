#pragma once

#include "widgets/shared/desk.h"

#include <QFrame>

#include <vector>

class QComboBox;
class QGridLayout;
class QLabel;
class QMenu;
class QPushButton;

namespace tapeyard {

/// Below the floor of a real site: what is wrong or waits for a person, each with its remedy; the level of control;
/// and the button that stops all movement.
class LivePanel : public QFrame {
    Q_OBJECT

public:
    explicit LivePanel(Desk& desk, QWidget* parent = nullptr);

    void fillMenu(QMenu& menu);

signals:
    void controlChosen(tapeyard::Control control);

private:
    struct Row {
        QLabel* text;
        QPushButton* show;
        QPushButton* remedy;
    };

    void takeSite();
    void refresh();
    void addRow();
    void fillRow(const Row& row, const Concern* concern) const;
    void applyRemedy(const Concern& concern);
    void askToRun(WagonId wagon);
    void askToForce(const live::Errand& errand, const QString& reason);
    void chooseControl(Control control);

    Desk& desk_;
    QAction* stop_;
    QComboBox* control_;
    QLabel* calm_;
    QGridLayout* grid_;
    std::vector<Row> rows_;
    std::vector<Concern> concerns_;
};

} // namespace tapeyard
