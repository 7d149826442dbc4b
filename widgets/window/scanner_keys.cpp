#include "widgets/window/scanner_keys.h"

#include <QLineEdit>

namespace tapeyard {

namespace {

bool startsABarcode(const QKeyEvent& key)
{
    const bool isPlain = !(key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier));
    const QChar first = key.text().isEmpty() ? QChar() : key.text().front();
    return isPlain && (first.isDigit() || (first.isUpper() && key.modifiers().testFlag(Qt::ShiftModifier)));
}

} // namespace

ScannerKeys::ScannerKeys(QWidget* window, std::function<QLineEdit*()> fieldForScan)
    : QObject(window), window_(window), fieldForScan_(std::move(fieldForScan))
{
    QApplication::instance()->installEventFilter(this);
}

bool ScannerKeys::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::FocusOut && watched == scanning_)
        scanning_ = nullptr;
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* widget = qobject_cast<QWidget*>(watched);
    const auto* key = static_cast<QKeyEvent*>(event);
    if (!widget || widget->window() != window_)
        return false;

    if (watched == scanning_ && event->type() == QEvent::KeyPress && key->key() == Qt::Key_Tab) {
        emit scanning_->returnPressed();
        return true;
    }
    const QWidget* focus = window_->focusWidget();
    if ((focus && focus->testAttribute(Qt::WA_InputMethodEnabled) && !focus->inherits("QAbstractItemView")) ||
        !startsABarcode(*key))
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress) {
        QLineEdit* field = fieldForScan_();
        field->setFocus();
        field->setText(key->text());
        scanning_ = field;
    }
    return true;
}

} // namespace tapeyard
