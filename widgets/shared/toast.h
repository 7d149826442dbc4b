#pragma once

#include <QLabel>
#include <QTimer>

namespace tapeyard {

/// A passing message in the top left corner of its parent. It takes no focus and no clicks, and an empty text hides it.
class Toast : public QLabel {
    Q_OBJECT

public:
    explicit Toast(QWidget* parent);

    void say(const QString& text, bool isProblem);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QTimer timer_;
};

} // namespace tapeyard
