#pragma once

#include <QDialog>

class QComboBox;

namespace tapeyard {

/// Shows the first rows of a trace that has no usable header, and asks what each column holds. Deletes itself.
class ColumnsDialog : public QDialog {
    Q_OBJECT

public:
    ColumnsDialog(const QString& path, const QList<QStringList>& rows, QWidget* parent);

    /// As --columns takes them.
    QString columns() const;

private:
    QList<QComboBox*> choices_;
};

} // namespace tapeyard
