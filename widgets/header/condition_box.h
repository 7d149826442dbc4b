#pragma once

#include "widgets/shared/desk.h"

#include <QLabel>

namespace tapeyard {

/// What is amiss now, in two lines, whichever screen shows. It is hidden while nothing is.
class ConditionBox : public QLabel {
    Q_OBJECT

public:
    explicit ConditionBox(const Desk& desk, QWidget* parent = nullptr);

signals:
    void clicked();

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    static QStringList aboutFreshness(const Snapshot& snapshot);
    static QStringList aboutOperations(const Snapshot& snapshot);
    void refresh();

    const Desk& desk_;
};

} // namespace tapeyard
