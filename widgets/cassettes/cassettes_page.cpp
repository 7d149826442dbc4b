#include "widgets/cassettes/cassettes_page.h"

#include "widgets/floor/floor_actions.h"
#include "widgets/shared/background.h"
#include "widgets/shared/list_view.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>

namespace tapeyard {

CassettesPage::CassettesPage(Desk& desk, const FloorActions& floorActions, const QList<QAction*>& bulkActions,
                             QWidget* parent)
    : ListPage("cassettes", desk, 250ms, parent), querying_(new Background(this)),
      show_(parts::action(this, "showCassette", tr("Show on the Floor"))), list_(makeList())
{
    QLineEdit* search = addSearchField(tr("Filter by part of a barcode, or by archiver"));
    auto* group = new QComboBox;
    group->setObjectName("cassetteGroup");
    group->setAccessibleName(tr("Which cassettes"));
    group->addItems({tr("In the library"), tr("In drives"), tr("In ports"), tr("Pinned"), tr("With a problem"),
                     tr("Outside the library")});
    addControl(group);
    addButtons(QList{show_} + bulkActions);
    setBody(list_);
    setFocusProxy(list_);

    QHeaderView* header = list_->horizontalHeader();
    header->setSectionsClickable(true);
    header->setSortIndicatorShown(true);
    header->setSortIndicator(0, Qt::AscendingOrder);
    // A click on a heading sorts, and must not select the column.
    header->disconnect(SIGNAL(sectionPressed(int)), list_);
    header->disconnect(SIGNAL(sectionEntered(int)), list_);
    connect(header, &QHeaderView::sortIndicatorChanged, this, [this](int column, Qt::SortOrder order) {
        query_.column = static_cast<CassetteQuery::Column>(column);
        query_.descending = order == Qt::DescendingOrder;
        list_->scrollToTop();
        requery();
    });
    connect(search, &QLineEdit::textChanged, this, [this](const QString& text) {
        query_.text = text;
        filterChanged_ = true;
        requery();
    });
    connect(search, &QLineEdit::returnPressed, this, &CassettesPage::selectFirst);
    connect(group, &QComboBox::currentIndexChanged, this, [this](int index) {
        query_.group = static_cast<CassetteQuery::Group>(index);
        filterChanged_ = true;
        requery();
    });

    list_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(list_, &QWidget::customContextMenuRequested, this, [=, this, &floorActions](QPoint point) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->setToolTipsVisible(true);
        menu->addActions(QList{show_} + bulkActions);
        if (this->desk().marked().size() == 1) {
            menu->addSeparator();
            floorActions.fillCassetteMenu(*menu);
        }
        menu->popup(list_->viewport()->mapToGlobal(point));
    });
    connect(show_, &QAction::triggered, this, [this] { emit this->desk().floorWanted(this->desk().subject()); });
    connect(list_, &ListView::activated, show_, &QAction::trigger);
    connect(list_, &ListView::chosen, this, &CassettesPage::takeSelection);
    connect(&desk, &Desk::subjectChanged, this, &CassettesPage::showSelection);
    connect(&desk, &Desk::siteChanged, this, [this] {
        querying_->cancel();
        sinceQuery_.invalidate();
        takeRows({});
    });
}

ListView* CassettesPage::makeList()
{
    const auto of = [this](auto text) {
        return [this, text](int row) { return text(rows_[row], shown_->yard.cassettes[rows_[row]]); };
    };
    using State = const CassetteState&;
    return new ListView(
        "cassetteList", tr("Cassettes"),
        {{tr("Barcode"), QString(12, u'0'),
          of([this](CassetteId id, State /*state*/) { return shown_->narrator().name(id); })},
         {tr("Place"), QString(24, u'n'),
          of([this](CassetteId /*id*/, State state) { return shown_->narrator().name(state.place); })},
         {tr("Requests a day"), "000.0",
          of([this](CassetteId /*id*/, State state) { return Figure::brief(shown_->heatReader()(state.heat).perDay); }),
          Qt::AlignRight},
         {tr("Fill"), "1000 %", of([this](CassetteId id, State /*state*/) {
              const std::optional<double> fill = fillOf(*shown_, id);
              return fill ? Figure::percent(*fill) : "–";
          }),
          Qt::AlignRight},
         {tr("Last use"), tr("%1 ago").arg(Figure::duration(59min + 59s)), of([this](CassetteId /*id*/, State state) {
              return state.lastUse == Time::min() ? tr("never")
                                                  : tr("%1 ago").arg(Figure::duration(shown_->now - state.lastUse));
          }),
          Qt::AlignRight},
         {tr("Waiting"), "0000", of([](CassetteId /*id*/, State state) {
              return state.waiting > 0 ? Figure::count(state.waiting) : QString();
          }),
          Qt::AlignRight},
         {tr("State"),
          {},
          [this](int row) { return stateOf(rows_[row]); },
          Qt::AlignLeft,
          [this](int row) {
              const auto trouble = troubles_.find(rows_[row]);
              if (trouble == troubles_.end())
                  return theme::quietText;
              return trouble->second.threatensData ? theme::alarm : theme::warning;
          }}});
}

QString CassettesPage::stateOf(CassetteId id) const
{
    const CassetteState& cassette = shown_->yard.cassettes[id];
    QStringList words;
    if (const auto trouble = troubles_.find(id); trouble != troubles_.end())
        words << trouble->second.text;
    if (const Move* move = shown_->yard.findMove(cassette.move))
        words << tr("going to %1").arg(shown_->narrator().name(move->plan.to));
    else if (cassette.place.drive())
        words << Narrator::state(shown_->yard.drives[cassette.place.drive()]);
    for (const auto& [holds, word] : {std::pair(cassette.pinned, tr("pinned")),
                                      {cassette.cleaning, tr("for cleaning")},
                                      {cassette.blank, tr("blank")}}) {
        if (holds)
            words << word;
    }
    return words.join(" · ");
}

void CassettesPage::showEvent(QShowEvent* event)
{
    sinceQuery_.invalidate();
    ListPage::showEvent(event);
}

void CassettesPage::refresh()
{
    const SnapshotPtr former = std::exchange(shown_, desk().sharedSnapshot());
    if (!shown_ || (former && shown_->yard.cassettes.size() < former->yard.cassettes.size()))
        takeRows({});
    troubles_ = shown_ ? CassetteTrouble::findAll(*shown_) : decltype(troubles_)();
    list_->refreshCells();
    // The figures stay live, but rows do not change places under the pointer, or while several are selected.
    const bool isInUse = list_->underMouse() || desk().marked().size() > 1;
    const bool isPlaying = shown_ && (shown_->live || shown_->playback->playing);
    if (!sinceQuery_.isValid() || rows_.empty() ||
        (!isInUse && !querying_->isBusy() && (!isPlaying || sinceQuery_.hasExpired(2000))))
        requery();
}

void CassettesPage::requery()
{
    if (!shown_)
        return describe();
    sinceQuery_.start();
    querying_->run(
        [query = query_, snapshot = shown_](const std::stop_token& /*stop*/) { return query.rowsOf(*snapshot); },
        [this](std::vector<CassetteId> rows) {
            const bool wasEmpty = rows_.empty();
            std::erase_if(rows, [&](CassetteId id) { return !shown_ || !shown_->yard.cassettes.contains(id); });
            takeRows(std::move(rows));
            // What a filter hides must not be moved with the selection.
            if (std::exchange(filterChanged_, false))
                takeSelection();
            if (std::exchange(selectsFirst_, false))
                selectFirst();
            else if (wasEmpty || list_->selectedRows().size() != desk().marked().size())
                showSelection();
        });
}

void CassettesPage::takeRows(std::vector<CassetteId> rows)
{
    rows_ = std::move(rows);
    std::vector<ListView::Key> keys(rows_.size());
    std::ranges::transform(rows_, keys.begin(), &CassetteId::index);
    list_->setRows(std::move(keys));
    describe();
}

void CassettesPage::describe()
{
    QStringList facts{tr("%Ln cassette(s)", nullptr, static_cast<int>(rows_.size()))};
    if (!desk().marked().empty())
        facts << tr("%L1 selected").arg(desk().marked().size());
    setSummary(facts.join(" · "));
    list_->setWhenEmpty(shown_ ? tr("No cassette matches. Change the filter above.") : tr("No site is open."));
    parts::enableUnless(*show_, desk().marked().empty() ? tr("Select a cassette first.") : QString());
}

void CassettesPage::selectFirst()
{
    selectsFirst_ = querying_->isBusy();
    searchField()->selectAll();
    if (selectsFirst_ || rows_.empty())
        return;
    list_->selectRow(0);
    list_->setFocus();
}

void CassettesPage::takeSelection()
{
    std::vector<CassetteId> selected;
    for (const int row : list_->selectedRows())
        selected.push_back(rows_[row]);
    choosing_ = true;
    desk().mark(std::move(selected), list_->currentRow() < 0 ? CassetteId() : rows_[list_->currentRow()]);
    choosing_ = false;
}

void CassettesPage::showSelection()
{
    describe();
    if (choosing_)
        return;
    std::vector<ListView::Key> keys(desk().marked().size());
    std::ranges::transform(desk().marked(), keys.begin(), &CassetteId::index);
    const auto current = idOf<CassetteId>(desk().subject());
    list_->selectKeys(keys, current ? std::optional<ListView::Key>(current.index()) : std::nullopt);
}

} // namespace tapeyard
