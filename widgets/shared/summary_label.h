#pragma once

#include <QLabel>

namespace tapeyard {

/// One quiet line of plain text, which never makes its parent wider and ends in an ellipsis if it is cut.
class SummaryLabel : public QLabel {
public:
    SummaryLabel();

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace tapeyard
