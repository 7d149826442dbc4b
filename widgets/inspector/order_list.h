#pragma once

#include "widgets/shared/desk.h"

#include <QFrame>

#include <array>

class QLabel;
class QPushButton;

namespace tapeyard {

/// The operator's moves that are under way, each with what it is waiting for and a way to cancel it.
class OrderList : public QFrame {
    Q_OBJECT

public:
    explicit OrderList(Desk& desk, QWidget* parent = nullptr);

    void refresh();

private:
    struct Row {
        QLabel* what = nullptr;
        QLabel* progress = nullptr;
        QPushButton* cancel = nullptr;
        MoveId move;
    };

    void fillRow(Row& row, const Move* move);

    Desk& desk_;
    QLabel* heading_;
    std::array<Row, 3> rows_;
};

} // namespace tapeyard
