#include "widgets/layout/layout_page.h"

#include "widgets/layout/columns_view.h"
#include "widgets/layout/plan_parts.h"
#include "widgets/layout/second_layout_view.h"
#include "widgets/layout/striping_view.h"
#include "widgets/shared/desk.h"

#include <QTabBar>

namespace tapeyard {

LayoutPage::LayoutPage(Desk& desk, DataActions& jobs)
    : desk_(desk), columns_(new ColumnsView(desk, jobs)), second_(new SecondLayoutView(desk, jobs)),
      striping_(new StripingView)
{
    setObjectName("layoutPage");
    addTab(columns_, tr("Columns"));
    addTab(second_, tr("Second layout"));
    addTab(striping_, tr("Striping"));
    tabBar()->setFocusPolicy(Qt::StrongFocus);
    connect(&desk, &Desk::presentChanged, this, &LayoutPage::takeSnapshot);
}

void LayoutPage::fillMenu(QMenu& menu)
{
    for (int index = 0; index < count(); ++index) {
        const auto showTab = [this, index] {
            emit wantsToShow();
            setCurrentIndex(index);
        };
        menu.addSeparator();
        menu.addAction(tabText(index), this, showTab);
        for (QAction* action : widget(index)->actions()) {
            menu.addAction(action);
            connect(action, &QAction::triggered, this, showTab);
        }
    }
}

void LayoutPage::showEvent(QShowEvent* event)
{
    QTabWidget::showEvent(event);
    if (isStale_)
        reload();
}

void LayoutPage::takeSnapshot()
{
    std::pair<QString, qlonglong> now{databaseOn(desk_), 0};
    for (const JobStatus& job : now.first.isEmpty() ? std::span<const JobStatus>() : desk_.present()->live->jobs) {
        const bool adds =
            job.kind == JobKind::Archive || job.kind == JobKind::WriteColumns || job.kind == JobKind::Rebuild;
        if (adds && job.hasEnded())
            now.second = std::max(now.second, job.id);
    }
    isStale_ = std::exchange(known_, now) != now || isStale_;
    if (isStale_ && isVisible())
        reload();
}

void LayoutPage::reload()
{
    isStale_ = false;
    columns_->reload();
    second_->reload();
    striping_->replan();
}

} // namespace tapeyard
