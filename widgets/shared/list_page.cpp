#include "widgets/shared/list_page.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/summary_label.h"
#include "widgets/shared/theme.h"
#include "widgets/shared/toast.h"

#include <QLineEdit>

namespace tapeyard {

ListPage::ListPage(const char* name, Desk& desk, std::chrono::milliseconds interval, QWidget* parent)
    : QWidget(parent), desk_(desk), summary_(new SummaryLabel), controls_(new QHBoxLayout)
{
    setObjectName(name);
    summary_->setObjectName(objectName() + "Summary");
    auto* pane = new QWidget;
    column_ = new QVBoxLayout(pane);
    column_->setContentsMargins({});
    column_->addWidget(summary_);
    column_->addLayout(controls_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(pane, 1);

    pause_.setSingleShot(true);
    pause_.setInterval(interval);
    connect(&pause_, &QTimer::timeout, this, [this] {
        if (isBehind_)
            refreshSoon();
    });
    connect(&desk, &Desk::snapshotChanged, this, &ListPage::refreshSoon);
    // What is listed must never outlast the site that its ids belong to.
    connect(&desk, &Desk::siteChanged, &pause_, &QTimer::stop);
    auto* toast = new Toast(pane);
    toast->setObjectName("pageToast");
    toast->lieOver(summary_);
    connect(&desk, &Desk::notice, toast, &Toast::say);
}

void ListPage::refreshSoon()
{
    isBehind_ = true;
    if (!isVisible() || pause_.isActive())
        return;
    isBehind_ = false;
    pause_.start();
    refresh();
}

void ListPage::showEvent(QShowEvent* /*event*/)
{
    summary_->setMinimumHeight(theme::scaled(28));
    refresh();
}

void ListPage::setSummary(const QString& text)
{
    summary_->setText(text);
}

QLineEdit* ListPage::addSearchField(const QString& hint)
{
    search_ = new QLineEdit;
    search_->setObjectName(objectName() + "Search");
    search_->setPlaceholderText(hint);
    search_->setAccessibleName(hint);
    controls_->addWidget(search_, 1);
    return search_;
}

void ListPage::addControl(QWidget* control)
{
    controls_->addWidget(control);
}

void ListPage::addButtons(const QList<QAction*>& actions)
{
    for (QAction* action : actions)
        controls_->addWidget(parts::button(action));
    if (!search_)
        controls_->addStretch();
}

void ListPage::setBody(QWidget* body)
{
    column_->addWidget(body, 1);
}

void ListPage::addSidePanel(QWidget* panel)
{
    layout()->addWidget(panel);
}

} // namespace tapeyard
