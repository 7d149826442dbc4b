#include "control/bulk/move_queue.h"

#include "words/place_syntax.h"

#include <ranges>

namespace tapeyard {

void MoveQueue::attach(Session* session)
{
    if (session_)
        session_->disconnect(this);
    session_ = session;
    if (session)
        connect(session, &Session::snapshotChanged, this, &MoveQueue::advance);
    start({});
}

void MoveQueue::start(const DryRun& plan)
{
    ++list_;
    items_.clear();
    for (const DryRun::Step& step : plan.steps)
        items_.push_back({step, step.kind == Prospect::Kind::Impossible ? Item::State::Skipped : Item::State::Waiting});
    next_ = 0;
    paused_ = cancelled_ = false;
    holdup_.clear();
    emit changed();
    advance();
}

void MoveQueue::setPaused(bool paused)
{
    paused_ = paused;
    holdup_.clear();
    emit changed();
    advance();
}

void MoveQueue::cancel()
{
    cancelled_ = true;
    for (Item& item : items_)
        item.state = item.state == Item::State::Waiting ? Item::State::Cancelled : item.state;
    if (isActive() && items_[next_].state == Item::State::Moving && session_) {
        const Yard& yard = session_->snapshot()->yard;
        if (const MoveId move = yard.cassettes[items_[next_].step.move.cassette].move; !checkCancel(yard, move))
            session_->perform(CancelMove{move});
    }
    setPaused(false);
}

void MoveQueue::setHoldup(const QString& text, bool needsPerson)
{
    if (std::exchange(holdup_, text) == text)
        return;
    emit changed();
    if (needsPerson)
        emit needsOperator(text);
}

void MoveQueue::advance()
{
    if (!isActive() || !session_)
        return;
    const std::size_t before = next_;
    for (; isActive(); ++next_) {
        Item& item = items_[next_];
        if (item.state == Item::State::Moving || (item.state == Item::State::Waiting && (paused_ || !begin(item))))
            break;
    }
    if (next_ != before)
        emit changed();
    if (!isActive())
        emit finished();
}

bool MoveQueue::begin(Item& item)
{
    using enum Prospect::Kind;
    const Snapshot& snapshot = *session_->snapshot();
    const Prospect prospect = Prospect::of(item.step.move, snapshot, snapshot.yard);
    if (snapshot.live && snapshot.live->stopped) {
        setHoldup(tr("All movement is stopped."), false);
        return false;
    }
    if (prospect.kind == Needless || prospect.kind == Impossible) {
        item.step.remark = prospect.remark;
        item.state = Item::State::Skipped;
        if (prospect.kind == Impossible) {
            item.state = Item::State::Failed;
            paused_ = next_ + 1 < items_.size();
            setHoldup(prospect.remark, true);
        }
        return true;
    }
    setHoldup(prospect.remark, prospect.kind == NeedsPorts || prospect.kind == NeedsCassette);
    if (prospect.kind != Possible)
        return false;

    const Site& site = *snapshot.site;
    const CassetteState& cassette = snapshot.yard.cassettes[prospect.wish.cassette];
    item.origin =
        PlaceSyntax::write(site, cassette.home ? site.target(cassette.home) : Target{site.archiverOf(cassette.place)});
    item.step.from = snapshot.narrator().name(prospect.plan.from);
    item.step.to = snapshot.narrator().name(prospect.plan.to);
    item.step.remark.clear();
    item.state = Item::State::Moving;
    session_->order(prospect.wish, [queue = QPointer(this), list = list_](const QString& failure) {
        if (queue && queue->list_ == list)
            queue->end(failure);
    });
    emit changed();
    return false;
}

/// Later moves may count on this one, so a failure waits for the operator's word.
void MoveQueue::end(const QString& failure)
{
    Item& item = items_[next_];
    item.step.remark = failure;
    item.state = Item::State::Done;
    if (!failure.isEmpty()) {
        item.state = cancelled_ ? Item::State::Cancelled : Item::State::Failed;
        paused_ = !cancelled_ && next_ + 1 < items_.size();
        setHoldup(cancelled_ ? QString() : failure, !cancelled_);
    }
    advance();
}

Duration MoveQueue::timeLeft() const
{
    Duration left{};
    for (const Item& item : std::span(items_).subspan(next_))
        left += item.state <= Item::State::Moving ? item.step.time : Duration{};
    return left;
}

std::vector<ListedMove> MoveQueue::wayBack() const
{
    std::vector<ListedMove> moves;
    for (const Item& item : std::views::reverse(items_)) {
        if (item.state == Item::State::Done)
            moves.push_back({item.step.move.barcode, item.origin, item.step.move.cassette});
    }
    return moves;
}

} // namespace tapeyard
