#pragma once

#include "live/errands.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace tapeyard {

/// Asks for a job's particulars, and stays open, saying why, while they will not do.
class JobDialog : public QDialog {
    Q_OBJECT

signals:
    void jobReady(const tapeyard::live::StartJob& job);

protected:
    JobDialog(const QString& title, const QString& explanation, const QString& yes, QWidget* parent);

    /// Throws an InputError.
    virtual live::StartJob job() const = 0;

    QFormLayout& form() { return *form_; }
    /// A field of one name to a line.
    QPlainTextEdit* addList(const char* name, const QString& label, const QStringList& lines = {});
    QLineEdit* addText(const char* name, const QString& label, const QString& text = {});
    /// Nothing if it is empty. Throws an InputError.
    static std::optional<Time> dateIn(const QLineEdit& field);
    /// A field with a button that browses for its value.
    QLineEdit* addFolder(const char* name, const QString& label, const QString& folder);
    static QStringList linesOf(const QPlainTextEdit& list);
    /// Takes `~` for the home folder. Throws an InputError unless the path is then absolute.
    static QString absolutePath(const QString& text);

private:
    void submit();

    QFormLayout* form_;
    QLabel* complaint_;
};

} // namespace tapeyard
