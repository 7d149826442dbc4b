#pragma once

#include "control/comparison.h"

#include <QFrame>

class QCheckBox;
class QLineEdit;
class QSpinBox;

namespace tapeyard {

/// Where the operator says what to compare.
class CompareForm : public QWidget {
    Q_OBJECT

public:
    explicit CompareForm(QWidget* parent = nullptr);

    /// Suggests what suits this run: its own policy, and fewer runs where each is long.
    void suggestFor(const Run& run);
    /// Ticks just these, and offers the changes, which are written as SiteChange::parse() takes them.
    void propose(const QStringList& policies, const QStringList& changes, const QString& loads);
    /// Throws an InputError that names the field.
    ComparisonPlan plan(const RunOptions& base) const;

signals:
    void changed();
    /// Enter was pressed in a field.
    void submitted();

private:
    QWidget* makeBoxes(const QList<std::pair<QString, QString>>& choices, QList<QCheckBox*>& boxes, int columns);
    void withdrawProposals();

    QList<QCheckBox*> policies_;
    QList<QCheckBox*> changes_;
    QList<QCheckBox*> proposed_;
    QWidget* proposals_;
    QLineEdit* ownChange_;
    QLineEdit* loads_;
    QSpinBox* seeds_;
};

} // namespace tapeyard
