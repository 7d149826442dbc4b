#pragma once

#include <QObject>

#include <functional>

class QLineEdit;
class QWidget;

namespace tapeyard {

/// A barcode scanner types capitals and digits, and then Enter or Tab, wherever the focus happens to be. This sends
/// them to a search field. The window's one-key shortcuts are small letters, so a scan can set none of them off.
class ScannerKeys : public QObject {
public:
    /// `fieldForScan` shows the field, and returns it.
    ScannerKeys(QWidget* window, std::function<QLineEdit*()> fieldForScan);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* window_;
    std::function<QLineEdit*()> fieldForScan_;
    QLineEdit* scanning_ = nullptr;
};

} // namespace tapeyard
