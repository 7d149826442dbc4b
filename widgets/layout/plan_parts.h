#pragma once

#include "plans/form.h"

#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QFormLayout;
class QLineEdit;

/// What the three views of the Layout screen have in common.
namespace tapeyard {

class Desk;

std::pair<QWidget*, QBoxLayout*> planSidePanel(const QString& title);
void arrangePlanView(QWidget& view, QWidget* sidePanel, QLayout* stage);
/// Empty unless the open site is real.
QString databaseOn(const Desk& desk);

/// A planner's fields, filled in with its paper's example.
class PlanForm : public QWidget {
    Q_OBJECT

public:
    explicit PlanForm(std::vector<plans::Field> fields);

    /// Of the fields that are shown and not empty.
    plans::Form form() const;
    void setShown(const QString& key, bool shown);
    /// Empties a field, and says what then counts. With no text, the example comes back.
    void standIn(const QString& key, const QString& text);

signals:
    /// Once the typing has paused.
    void changed();

private:
    std::vector<plans::Field> fields_;
    std::map<QString, QLineEdit*> edits_;
    QFormLayout* rows_;
    QTimer typing_;
};

} // namespace tapeyard
