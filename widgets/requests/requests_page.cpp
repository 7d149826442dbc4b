#include "widgets/requests/requests_page.h"

#include "engine/planning.h"
#include "widgets/requests/activity_view.h"
#include "widgets/shared/list_view.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QSplitter>

namespace tapeyard {

RequestsPage::RequestsPage(Desk& desk, QWidget* parent)
    : ListPage("requests", desk, 200ms, parent), raise_(parts::action(this, "raiseRequest", tr("&Raise"))),
      cancel_(parts::action(this, "cancelRequest", tr("&Cancel…"))),
      show_(parts::action(this, "showRequest", tr("Show its cassette on the &Floor"))), list_(makeList()),
      activity_(new ActivityView(desk))
{
    cancel_->setIconText(tr("Cancel…"));
    show_->setIconText(tr("Show on the Floor"));
    raise_->setStatusTip(tr("Serve it before all others in its archiver"));
    addButtons({raise_, cancel_, show_});
    auto* halves = new QSplitter(Qt::Vertical);
    halves->setChildrenCollapsible(false);
    halves->addWidget(list_);
    halves->addWidget(activity_);
    halves->setSizes({4000, 6000});
    setBody(halves);
    setFocusProxy(list_);
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->addActions({raise_, cancel_, show_});

    connect(raise_, &QAction::triggered, this,
            [this] { this->desk().perform(RaiseRequest{requestAt(list_->currentRow()).id}); });
    connect(cancel_, &QAction::triggered, this, &RequestsPage::cancelCurrent);
    connect(show_, &QAction::triggered, this,
            [this] { emit this->desk().floorWanted(requestAt(list_->currentRow()).data.cassette); });
    connect(list_, &ListView::activated, show_, &QAction::trigger);
    connect(list_, &ListView::chosen, this, &RequestsPage::refreshActions);
    refreshActions();
}

ListView* RequestsPage::makeList()
{
    const auto of = [this](auto text) { return [this, text](int row) { return text(requestAt(row)); }; };
    return new ListView(
        "requestList", tr("Requests"),
        {{tr("No."), "000000",
          of([](const Request& one) { return one.id ? QString::number(one.id.index() + 1) : QString(); }),
          Qt::AlignRight},
         {tr("Age"), Figure::duration(59min + 59s),
          [this](int row) {
              const Time end = finishedAt(row) ? finishedAt(row)->at : shown_->now;
              return Figure::duration(end - requestAt(row).demand.arrival);
          },
          Qt::AlignRight},
         {tr("Kind"), tr("replica"), of([this](const Request& one) { return kindOf(one); })},
         {tr("File"), QString(26, u'n'), of([this](const Request& one) {
              return one.demand.file ? shown_->narrator().name(one.demand.file) : QString();
          })},
         {tr("Size"), "000.0 MB",
          of([](const Request& one) { return one.data.size > Bytes{} ? Figure::size(one.data.size) : QString(); }),
          Qt::AlignRight},
         {tr("Cassette"), "MMM000L8", of([this](const Request& one) {
              return one.data.cassette ? shown_->narrator().name(one.data.cassette) : QString();
          })},
         {tr("Where it stands"),
          {},
          [this](int row) { return standingAt(row); },
          Qt::AlignLeft,
          [this](int row) {
              return finishedAt(row) ? theme::quietText : (waitingAt(row) ? QColor() : theme::accent);
          }}});
}

void RequestsPage::fillMenu(QMenu& menu) const
{
    menu.addActions({raise_, cancel_, show_});
    menu.addSeparator();
    activity_->fillMenu(menu);
}

const WaitingRequest* RequestsPage::waitingAt(int row) const
{
    return row < std::ssize(shown_->digest->waiting) ? &shown_->digest->waiting[row] : nullptr;
}

const FinishedRequest* RequestsPage::finishedAt(int row) const
{
    const auto index = row - std::ssize(shown_->digest->waiting) - std::ssize(serving_);
    return index >= 0 ? &shown_->digest->finished[index] : nullptr;
}

const Request& RequestsPage::requestAt(int row) const
{
    if (const FinishedRequest* finished = finishedAt(row))
        return finished->request;
    return waitingAt(row) ? waitingAt(row)->request : *shown_->yard.drives[driveAt(row)].request;
}

QString RequestsPage::kindOf(const Request& request) const
{
    switch (request.purpose) {
    case Purpose::HotReplica: return tr("replica");
    case Purpose::CopySource:
    case Purpose::LastingCopy: return tr("copy");
    case Purpose::Visit: return tr("job");
    default: return request.demand.operation == Operation::Write ? tr("write") : tr("read");
    }
}

QString RequestsPage::standingAt(int row) const
{
    const Narrator narrator = shown_->narrator();
    if (const FinishedRequest* finished = finishedAt(row)) {
        const QString at = shown_->calendar.moment(finished->at);
        return finished->drive ? tr("Finished in %1: %2").arg(narrator.name(Place(finished->drive)), at)
                               : tr("Finished from the cache: %1").arg(at);
    }
    const WaitingRequest* waiting = waitingAt(row);
    if (!waiting)
        return tr("%1: %2").arg(narrator.name(Place(driveAt(row))), Narrator::state(shown_->yard.drives[driveAt(row)]));
    return (waiting->standing == WaitingRequest::Standing::Raised ? tr("Raised, and waits: %1") : tr("Waits: %1"))
        .arg(narrator.wait(shown_->yard, *waiting));
}

void RequestsPage::follow(bool requests)
{
    Interest interest = desk().interest();
    interest.requests = requests;
    desk().follow(interest);
    refreshActions();
}

void RequestsPage::showEvent(QShowEvent* event)
{
    follow(true);
    ListPage::showEvent(event);
}

void RequestsPage::hideEvent(QHideEvent* /*event*/)
{
    follow(false);
}

void RequestsPage::refresh()
{
    shown_ = desk().sharedPresent();
    serving_.clear();
    std::vector<ListView::Key> keys;
    // The engine's own requests have no ids.
    const auto addKey = [&](const Request& request) {
        keys.push_back(request.id ? request.id.index() : -1 - std::ssize(keys));
    };
    if (shown_) {
        const std::vector<WaitingRequest>& waiting = shown_->digest->waiting;
        for (const WaitingRequest& one : waiting)
            addKey(one.request);
        for (const DriveId drive : shown_->yard.drives.ids()) {
            if (const std::optional<Request>& request = shown_->yard.drives[drive].request) {
                serving_.push_back(drive);
                addKey(*request);
            }
        }
        const std::vector<FinishedRequest>& finished = shown_->digest->finished;
        for (const FinishedRequest& one : finished)
            addKey(one.request);
        QStringList facts{tr("%L1 being served").arg(serving_.size()), tr("%L1 waiting").arg(waiting.size())};
        if (!waiting.empty())
            facts
                << tr("the oldest for %1").arg(Figure::duration(shown_->now - waiting.front().request.demand.arrival));
        if (!finished.empty())
            facts << (finished.size() < Digest::mostFinished ? tr("%L1 finished") : tr("the last %L1 that finished"))
                         .arg(finished.size());
        setSummary(facts.join(" · "));
    }
    list_->setRows(std::move(keys));
    list_->setWhenEmpty(
        shown_ && shown_->live
            ? tr("No request is open. Only Tapeyard's own recalls and jobs show here, not other programs'.")
            : tr("No request is open at this moment."));
    refreshActions();
}

void RequestsPage::refreshActions()
{
    const int row = isVisible() && desk().snapshot() ? list_->currentRow() : -1;
    if (row < 0) {
        for (QAction* action : {raise_, cancel_, show_})
            parts::enableUnless(*action, tr("Select a request on the Requests screen first."));
        return;
    }
    using enum WaitingRequest::Standing;
    const WaitingRequest* waiting = waitingAt(row);
    QString obstacle = desk().obstacle();
    if (finishedAt(row))
        obstacle = tr("It has finished.");
    else if (obstacle.isEmpty() && (!waiting || waiting->standing == BetweenSlices))
        obstacle = tr("A drive has begun on it.");
    else if (obstacle.isEmpty() && !waiting->request.id)
        obstacle = tr("This is the engine's own request.");
    const std::optional<Refusal> refusal = obstacle.isEmpty() ? checkCancel(*waiting) : std::nullopt;
    parts::enableUnless(*raise_, obstacle.isEmpty() && waiting->standing == Raised ? tr("It is raised.") : obstacle);
    parts::enableUnless(*cancel_, refusal ? shown_->narrator().refusal(*refusal) : obstacle);
    parts::enableUnless(*show_, requestAt(row).data.cassette ? QString() : tr("It has no cassette."));
}

void RequestsPage::cancelCurrent()
{
    const Request request = requestAt(list_->currentRow());
    parts::confirm(this, tr("Cancel the request"),
                   tr("%1 will not be read for request %2.")
                       .arg(shown_->narrator().name(request.demand.file), QString::number(request.id.index() + 1)),
                   tr("Do not read it"), [this, request, site = shown_->site] {
                       if (desk().snapshot() && desk().snapshot()->site == site)
                           desk().perform(CancelRequest{request.id});
                   });
}

} // namespace tapeyard
