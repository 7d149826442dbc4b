#pragma once

#include "widgets/inspector/description.h"

#include <QWidget>

#include <vector>

class QGridLayout;
class QLabel;

namespace tapeyard {

/// Pairs of texts that change many times a second. The labels are kept and reused, so nothing flickers.
class LineList : public QWidget {
    Q_OBJECT

public:
    enum class Form {
        Facts,  ///< A quiet name, with its value beside it.
        Events, ///< What happened, with a quiet reason below.
    };

    explicit LineList(Form form, QWidget* parent = nullptr);

    void setLines(const QList<Description::Line>& lines);

private:
    void addRow();

    Form form_;
    QGridLayout* grid_;
    std::vector<std::pair<QLabel*, QLabel*>> rows_;
};

} // namespace tapeyard
