#include "widgets/inspector/line_list.h"

#include "widgets/shared/parts.h"

#include <QGridLayout>
#include <QLabel>

namespace tapeyard {

LineList::LineList(Form form, QWidget* parent) : QWidget(parent), form_(form), grid_(new QGridLayout(this))
{
    grid_->setContentsMargins({});
    grid_->setHorizontalSpacing(12);
    grid_->setVerticalSpacing(form == Form::Facts ? 4 : 0);
    grid_->setColumnStretch(form == Form::Facts ? 1 : 0, 1);
}

void LineList::addRow()
{
    const int row = static_cast<int>(rows_.size());
    if (form_ == Form::Facts) {
        const auto [name, value] = rows_.emplace_back(parts::label("quiet"), parts::paragraph());
        grid_->addWidget(name, row, 0, Qt::AlignTop);
        grid_->addWidget(value, row, 1);
    } else {
        const auto [event, reason] = rows_.emplace_back(parts::paragraph("event"), parts::paragraph("small"));
        grid_->addWidget(event, 2 * row, 0);
        grid_->addWidget(reason, 2 * row + 1, 0);
    }
}

void LineList::setLines(const QList<Description::Line>& lines)
{
    while (std::ssize(rows_) < lines.size())
        addRow();
    for (qsizetype index = 0; index < std::ssize(rows_); ++index) {
        const Description::Line line = lines.value(index);
        for (const auto& [label, text] : {std::pair(rows_[index].first, line.lead), {rows_[index].second, line.rest}}) {
            label->setText(text);
            label->setVisible(!text.isEmpty());
        }
    }
    setVisible(!lines.isEmpty());
}

} // namespace tapeyard
