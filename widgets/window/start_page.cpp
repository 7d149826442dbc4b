#include "widgets/window/start_page.h"

#include "widgets/shared/parts.h"
#include "widgets/window/file_menu.h"

namespace tapeyard {

namespace {

void addCards(QLayout& column, const QList<QAction*>& actions)
{
    for (QAction* action : actions) {
        QPushButton* card = parts::button(action, "card");
        card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        QLabel* remark = parts::paragraph("small", action->statusTip());
        remark->setContentsMargins(4, 0, 0, 6);
        column.addWidget(card);
        column.addWidget(remark);
    }
}

} // namespace

StartPage::StartPage(const FileMenu& files, QWidget* parent)
    : QWidget(parent), files_(files), columns_(new QHBoxLayout(this)), recent_(new QWidget)
{
    setObjectName("start");
    columns_->setContentsMargins({});
    addCards(*addColumn(tr("Your own site")), files.beginnings());
    addColumn(tr("Recent"))->addWidget(recent_);
    addCards(*addColumn(tr("Simulated examples")), files.examples());
    (new QVBoxLayout(recent_))->setContentsMargins({});
    recent_->layout()->setSpacing(3);
    connect(&files, &FileMenu::recentChanged, this, &StartPage::listRecent);
    listRecent();
}

QBoxLayout* StartPage::addColumn(const QString& heading)
{
    auto* frame = new QFrame;
    frame->setObjectName("startColumn");
    columns_->addWidget(frame, 1);
    auto* whole = new QVBoxLayout(frame);
    auto* column = new QVBoxLayout;
    whole->setContentsMargins({});
    whole->addWidget(parts::label("title", heading));
    whole->addSpacing(6);
    whole->addLayout(column);
    whole->addStretch();
    column->setSpacing(3);
    return column;
}

void StartPage::listRecent()
{
    for (QWidget* former : recent_->findChildren<QWidget*>()) {
        former->hide();
        former->deleteLater();
    }
    addCards(*recent_->layout(), files_.recent());
    if (files_.recent().isEmpty())
        recent_->layout()->addWidget(
            parts::paragraph("quiet", tr("The sites and traces that you open will be listed here.")));
}

} // namespace tapeyard
