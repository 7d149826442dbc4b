#include "widgets/requests/requests_page.h"

#include "engine/planning.h"
#include "widgets/requests/activity_view.h"
#include "widgets/shared/background.h"
#include "widgets/shared/list_view.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QLineEdit>
#include <QSplitter>

namespace tapeyard {

RequestsPage::RequestsPage(Desk& desk, QWidget* parent)
    : ListPage("requests", desk, 200ms, parent), searching_(new Background(this)),
      raise_(parts::action(this, "raiseRequest", tr("&Raise"))),
      cancel_(parts::action(this, "cancelRequest", tr("&Cancel…"))),
      show_(parts::action(this, "showRequest", tr("Show its cassette on the &Floor"))), list_(makeList()),
      activity_(new ActivityView(desk))
{
    cancel_->setIconText(tr("Cancel…"));
    show_->setIconText(tr("Show on the Floor"));
    raise_->setStatusTip(tr("Serve it before all others in its archiver"));
    connect(addSearchField(tr("Search for a file's name")), &QLineEdit::textChanged, this, &RequestsPage::search);
    addButtons({raise_, cancel_, show_});
    auto* halves = new QSplitter(Qt::Vertical);
    halves->setChildrenCollapsible(false);
    halves->addWidget(list_);
    halves->addWidget(activity_);
    halves->setSizes({5000, 5000});
    setBody(halves);
    setFocusProxy(list_);
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    // Files of one folder differ at the ends of their names.
    list_->setTextElideMode(Qt::ElideMiddle);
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
         {tr("Arrived"), "0000-00-00  00:00:00",
          of([this](const Request& one) { return shown_->calendar.moment(one.demand.arrival); })},
         {tr("Age"), Figure::duration(59min + 59s),
          [this](int row) {
              return rows_[row].finished ? QString() : Figure::duration(shown_->now - requestAt(row).demand.arrival);
          },
          Qt::AlignRight},
         {tr("Took"), Figure::duration(59min + 59s),
          [this](int row) {
              const FinishedRequest* finished = rows_[row].finished;
              return finished ? Figure::duration(finished->took()) : QString();
          },
          Qt::AlignRight},
         {tr("Kind"), tr("replica"), of([this](const Request& one) { return kindOf(one); })},
         {tr("File"), {}, [this](int row) { return fileAt(row); }},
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
              return rows_[row].finished ? theme::quietText : (rows_[row].waiting ? QColor() : theme::accent);
          }}});
}

void RequestsPage::fillMenu(QMenu& menu) const
{
    menu.addActions({raise_, cancel_, show_});
    menu.addSeparator();
    activity_->fillMenu(menu);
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

QString RequestsPage::fileAt(int row) const
{
    if (const FileId file = requestAt(row).demand.file)
        return shown_->narrator().name(file);
    return rows_[row].finished ? rows_[row].finished->fileName : QString();
}

QString RequestsPage::standingAt(int row) const
{
    const Narrator narrator = shown_->narrator();
    const auto& [request, waiting, drive, finished] = rows_[row];
    if (finished)
        return finished->drive ? tr("Finished in %1").arg(narrator.name(Place(finished->drive)))
                               : tr("Finished from the cache");
    if (drive)
        return tr("%1: %2").arg(narrator.name(Place(drive)), Narrator::state(shown_->yard.drives[drive]));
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

void RequestsPage::search()
{
    const QString words = searchField()->text().trimmed();
    const auto narrowTo = [this, words](std::shared_ptr<const Table<FileId, char>> files) {
        Interest interest = desk().interest();
        interest.onlyFiles = std::move(files);
        interest.words = words;
        desk().follow(interest);
        refresh();
    };
    const SnapshotPtr snapshot = desk().sharedPresent();
    searched_ = snapshot ? snapshot->catalogue : nullptr;
    if (!snapshot || words.isEmpty()) {
        searching_->cancel();
        return narrowTo({});
    }
    const auto match = [snapshot, words](const std::stop_token& stop) {
        const Narrator narrator = snapshot->narrator();
        const int count = std::max(snapshot->catalogue->files.size(), snapshot->catalogue->fileNames.size());
        auto marks = std::make_shared<Table<FileId, char>>();
        for (int file = 0; file < count && !stop.stop_requested(); ++file)
            marks->add(narrator.name(FileId(file)).contains(words, Qt::CaseInsensitive) ? 1 : 0);
        return marks;
    };
    searching_->run(match, narrowTo);
}

void RequestsPage::listRows()
{
    rows_.clear();
    if (!shown_)
        return;
    for (const WaitingRequest& one : shown_->digest->waiting)
        rows_.push_back({.request = &one.request, .waiting = &one});
    for (const DriveId drive : shown_->yard.drives.ids()) {
        if (const std::optional<Request>& request = shown_->yard.drives[drive].request)
            rows_.push_back({.request = &*request, .servedIn = drive});
    }
    for (const FinishedRequest& one : shown_->digest->finished)
        rows_.push_back({.request = &one.request, .finished = &one});
    std::erase_if(rows_, [&interest = desk().interest()](const Row& row) {
        const FileId file = row.request->demand.file;
        return row.finished && !file ? !interest.admits(row.finished->fileName) : !interest.admits(file);
    });
}

QString RequestsPage::summary() const
{
    const auto count = [this](auto member) {
        return std::ranges::count_if(rows_, [member](const Row& row) { return static_cast<bool>(row.*member); });
    };
    QStringList facts{tr("%L1 being served").arg(count(&Row::servedIn)), tr("%L1 waiting").arg(count(&Row::waiting))};
    if (shown_->live && shown_->live->control == Control::Watch)
        facts = {tr("%L1 waiting in the program in control").arg(shown_->figures.gauges.waiting)};
    if (!rows_.empty() && rows_.front().waiting)
        facts << tr("the oldest for %1").arg(Figure::duration(shown_->now - requestAt(0).demand.arrival));
    if (const auto finished = count(&Row::finished); finished > 0) {
        const bool areAll = std::cmp_less(finished, Digest::mostFinished);
        facts << (areAll ? tr("%L1 finished") : tr("the last %L1 that finished")).arg(finished);
        Duration total{};
        Duration longest{};
        for (const Row& row : rows_) {
            total += row.finished ? row.finished->took() : Duration{};
            longest = std::max(longest, row.finished ? row.finished->took() : Duration{});
        }
        facts << tr("mean %1, longest %2").arg(Figure::duration(total / finished), Figure::duration(longest));
    }
    return facts.join(" · ");
}

QString RequestsPage::whyEmpty() const
{
    const bool isSearched = desk().interest().onlyFiles != nullptr;
    if (shown_ && shown_->live) {
        return isSearched ? tr("No file of such a name is among the latest recalls.")
                          : tr("Tapeyard's recalls show here. Its other jobs are on the Files screen.");
    }
    if (!isSearched)
        return tr("No request is open at this moment.");
    const QString none = tr("Up to this moment, no file of such a name has been requested.");
    const bool goesOn = shown_ && shown_->playback && shown_->now < shown_->playback->end;
    return goesOn ? none + u'\n' + tr("Replay > Go to end searches the whole run.") : none;
}

void RequestsPage::refresh()
{
    const SnapshotPtr former = std::exchange(shown_, desk().sharedPresent());
    // The search outlasts a run under another policy, but not a change to another site.
    if (former && shown_ && (former->mode != shown_->mode || former->site->name() != shown_->site->name()))
        searchField()->clear();
    listRows();
    std::vector<ListView::Key> keys;
    keys.reserve(rows_.size());
    // The engine's own requests have no ids.
    for (const Row& row : rows_)
        keys.push_back(row.request->id ? row.request->id.index() : -1 - std::ssize(keys));
    list_->setRows(std::move(keys));
    if (shown_)
        setSummary(summary());
    list_->setWhenEmpty(whyEmpty());
    refreshActions();
    // Another site, or one that has come to know more files.
    if (shown_ && shown_->catalogue != searched_ && !searchField()->text().isEmpty() && !searching_->isBusy())
        search();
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
    const WaitingRequest* waiting = rows_[row].waiting;
    QString obstacle = desk().obstacle();
    if (rows_[row].finished)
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
