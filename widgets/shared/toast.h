#pragma once

#include <QLabel>
#include <QTimer>

namespace tapeyard {

/// A passing message in the top left corner of its parent. It takes no focus and no clicks, and an empty text hides it.
class Toast : public QLabel {
    Q_OBJECT

public:
    explicit Toast(QWidget* parent);

    /// Covers the whole of that label's text, so that the end of it is not left showing.
    void lieOver(const QLabel* summary) { summary_ = summary; }
    /// Wraps rather than cover this control, which lies to its right.
    void keepClearOf(const QWidget* control) { control_ = control; }
    void say(const QString& text, bool isProblem);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    const QLabel* summary_ = nullptr;
    const QWidget* control_ = nullptr;
    QTimer timer_;
};

} // namespace tapeyard
