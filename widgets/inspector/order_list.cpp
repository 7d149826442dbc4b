#include "widgets/inspector/order_list.h"

#include "widgets/shared/parts.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace tapeyard {

OrderList::OrderList(Desk& desk, QWidget* parent) : QFrame(parent), desk_(desk), heading_(parts::label("quiet"))
{
    setObjectName("orderList");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(0, 1);
    grid->addWidget(heading_, 0, 0, 1, 2);
    for (Row& row : rows_) {
        row = {parts::paragraph("event"), parts::paragraph("small"), new QPushButton(tr("Cancel"))};
        row.cancel->setFocusPolicy(Qt::TabFocus);
        const int line = grid->rowCount();
        grid->addWidget(row.what, line, 0);
        grid->addWidget(row.progress, line + 1, 0);
        grid->addWidget(row.cancel, line, 1, 2, 1, Qt::AlignVCenter);
        connect(row.cancel, &QPushButton::clicked, this, [this, &row] { desk_.perform(CancelMove{row.move}); });
    }
    hide();
}

void OrderList::refresh()
{
    std::vector<const Move*> orders;
    for (const Move& move : desk_.snapshot()->yard.moves) {
        if (move.reason.kind == Reason::Kind::Operator)
            orders.push_back(&move);
    }
    setVisible(!orders.empty());
    heading_->setText(orders.size() <= rows_.size()
                          ? tr("Your moves")
                          : tr("Your latest %1 moves of %2").arg(rows_.size()).arg(orders.size()));
    const std::size_t first = orders.size() - std::min(orders.size(), rows_.size());
    for (std::size_t index = 0; index < rows_.size(); ++index)
        fillRow(rows_[index], first + index < orders.size() ? orders[first + index] : nullptr);
}

void OrderList::fillRow(Row& row, const Move* move)
{
    for (QWidget* part : std::initializer_list<QWidget*>{row.what, row.progress, row.cancel})
        part->setVisible(move != nullptr);
    if (!move)
        return;
    const Snapshot& snapshot = *desk_.snapshot();
    const Narrator narrator = snapshot.narrator();
    row.move = move->id;
    row.what->setText(tr("%1 → %2").arg(narrator.name(move->plan.cassette), narrator.name(move->plan.to)));
    row.progress->setText(narrator.progress(snapshot.yard, *move));
    const std::optional<Refusal> refusal = checkCancel(snapshot.yard, move->id, snapshot.live.has_value());
    row.cancel->setEnabled(!refusal);
    row.cancel->setToolTip(refusal ? parts::tooltip(narrator.refusal(*refusal)) : QString());
}

} // namespace tapeyard
