#pragma once

#include <QLabel>
#include <QTimer>

namespace tapeyard {

/// A passing message at the foot of its parent. It takes no focus and no clicks.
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
