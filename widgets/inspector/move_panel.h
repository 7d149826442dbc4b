#pragma once

#include "widgets/shared/desk.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QPushButton;

namespace tapeyard {

/// The drafted move, however it was begun: its destination, which can be typed, its route and time, and the buttons
/// that confirm or drop it. Hidden while there is no draft.
class MovePanel : public QFrame {
    Q_OBJECT

public:
    explicit MovePanel(Desk& desk, QWidget* parent = nullptr);

    void refresh();

private:
    void takeDraft();
    void takeTyping(const QString& text);

    Desk& desk_;
    QLabel* heading_;
    QLineEdit* destination_;
    QLabel* headline_;
    QLabel* verdict_;
    QLabel* notes_;
    QPushButton* confirm_;
    QString typingError_;
    bool typing_ = false;
};

} // namespace tapeyard
