#include "live/orders.h"

#include "engine/planning.h"
#include "live/status_report.h"

#include <ranges>

namespace tapeyard::live {

namespace {

using State = stored::Move::State;

Answer failure(const QString& message)
{
    return {Answer::Status::Failed, message};
}

} // namespace

std::optional<Answer> Orders::objectionTo(const MovePlan& plan, bool forced) const
{
    const Narrator narrator = picture_.narrator();
    for (const DriveId drive : {plan.from.drive(), plan.to.drive()}) {
        if (drive && picture_.yard().drives[drive].cassette &&
            picture_.hold(picture_.textOf(Place(drive)) + stored::snappedHold)) {
            return failure(tr("The tape in %1 has snapped, so it is not taken out. Once the drive is mended, put it "
                              "back in service.")
                               .arg(narrator.name(Place(drive))));
        }
        if (drive && picture_.isForeign(drive) && !forced) {
            return Answer{Answer::Status::NeedsForce,
                          tr("Another program loaded %1 into %2, and may be writing to it.")
                              .arg(narrator.name(picture_.yard().drives[drive].cassette), narrator.name(Place(drive)))};
        }
    }
    const bool cleans = plan.to.drive() && picture_.yard().cassettes[plan.cassette].cleaning;
    if (cleans && picture_.notes(plan.cassette).cleanings >= picture_.hardware().cleanerUses)
        return failure(tr("The cleaning cassette %1 is used up.").arg(narrator.name(plan.cassette)));
    return {};
}

std::optional<Answer> Orders::submit(const MoveCassette& wish, const Asker& asker)
{
    const Narrator narrator = picture_.narrator();
    if (const auto known = orders_.find(wish.cassette); known != orders_.end()) {
        // Asking again, as after a crash, joins the move that is already being finished.
        if (asker.dryRun || known->second.entry.to != picture_.textOf(wish.target))
            return failure(narrator.refusal({Refusal::Kind::AlreadyMoving, wish.cassette}));
        known->second.replies.push_back(asker.reply);
        known->second.forced = known->second.forced || asker.force;
        if (known->second.retry == Retry::FromAPort)
            known->second.retry = Retry::FromAnywhere;
        return {};
    }

    const PlanOrRefusal planned = planMove(picture_.site(), picture_.yard(), wish);
    const auto* plan = std::get_if<MovePlan>(&planned);
    if (plan) {
        if (std::optional<Answer> objection = objectionTo(*plan, asker.force))
            return objection;
        if (asker.dryRun)
            return describePlan(picture_.site(), *picture_.catalogue(), picture_.yard(), *plan, picture_.now());
    } else if (const auto& refusal = std::get<Refusal>(planned); refusal.kind == Refusal::Kind::AlreadyThere) {
        return Answer{Answer::Status::Done,
                      narrator.refusal(refusal),
                      {{"place", picture_.textOf(picture_.physicalPlace(wish.cassette))}}};
    } else if (refusal.kind != Refusal::Kind::NotInLibrary || !asker.waits || asker.dryRun) {
        return failure(narrator.refusal(refusal));
    }

    Order* order = open(wish.cassette, wish.target, {Reason::Kind::Operator});
    if (!order)
        return failure(tr("No move is made while it cannot be journalled. %1.").arg(plant_.ledger.problem()));
    order->replies = {asker.reply};
    order->displaces = plan ? plan->displaced : CassetteId();
    order->waitsForCassette = !plan;
    order->forced = plan && objectionTo(*plan, false);
    return {};
}

Orders::Order* Orders::open(CassetteId cassette, const Target& target, const Reason& reason)
{
    stored::Move entry{.cassette = cassette,
                       .from = picture_.textOf(picture_.physicalPlace(cassette)),
                       .to = picture_.textOf(target),
                       .reason = reason,
                       .ordered = picture_.now()};
    const auto write = [&](Store& store) {
        entry.id = store.add(entry);
        if (reason.kind != Reason::Kind::Operator) {
            store.add(
                stored::AuditEntry{entry.ordered, "engine", "move " + picture_.barcodeOf(cassette) + u' ' + entry.to,
                                   picture_.narrator().why(picture_.physicalPlace(cassette), target.place, reason)});
        }
    };
    if (!picture_.save(write))
        return nullptr;
    return &(orders_[cassette] = {entry});
}

std::vector<CassetteId> Orders::orderedCassettes() const
{
    const auto keys = std::views::keys(orders_);
    return {keys.begin(), keys.end()};
}

void Orders::advance()
{
    const auto closeAll = [this](Store& store) {
        for (const stored::Move& move : unwritten_)
            store.close(move);
    };
    if (!unwritten_.empty() && picture_.save(closeAll))
        unwritten_.clear();
    reportDoubts();

    // Each of these can end the order, or open another.
    for (const CassetteId cassette : orderedCassettes()) {
        // The engine drops a move that has not begun when its drive goes out of use, or migration is paused.
        if (has(cassette) && orders_.at(cassette).stage == Stage::Moving &&
            !picture_.yard().findMove(orders_.at(cassette).move))
            awaitReading(orders_.at(cassette));
        // A hand has taken it from the drive that was loading it.
        if (has(cassette) && orders_.at(cassette).stage == Stage::Loading &&
            picture_.textOf(picture_.physicalPlace(cassette)) != orders_.at(cassette).entry.to)
            awaitReading(orders_.at(cassette));
        if (has(cassette) && orders_.at(cassette).stage == Stage::BrokenOff)
            resume(orders_.at(cassette));
        if (has(cassette) && orders_.at(cassette).stage == Stage::Ready)
            start(orders_.at(cassette));
    }
}

void Orders::start(Order& order)
{
    if (isStopped())
        return fail(order, tr("all movement is stopped"));
    const MoveCassette wish{order.entry.cassette, picture_.targetOf(order.entry.to),
                            static_cast<bool>(order.displaces)};
    const PlanOrRefusal planned = planMove(picture_.site(), picture_.yard(), wish);
    if (const auto* refusal = std::get_if<Refusal>(&planned)) {
        if (refusal->kind == Refusal::Kind::AlreadyThere)
            arrive(order, {});
        else if (refusal->kind != Refusal::Kind::NotInLibrary || !order.waitsForCassette)
            fail(order, picture_.narrator().refusal(*refusal));
        return;
    }

    const auto& plan = std::get<MovePlan>(planned);
    if (plan.displaced && plan.displaced != order.displaces)
        return fail(order, picture_.narrator().refusal({Refusal::Kind::Occupied, plan.displaced, wish.target}));
    if (std::exchange(order.waitsForCassette, false))
        order.entry.from = picture_.textOf(plan.from);
    // Another program may have loaded it while the order waited.
    if (const std::optional<Answer> objection = objectionTo(plan, order.forced))
        return fail(order, objection->message);
    const auto unapproved =
        std::ranges::find_if(plan.route, [&](const Hop& hop) { return plant_.carriers.needsApproval(hop.wagon); });
    order.awaitsApproval = unapproved == plan.route.end() ? WagonId() : unapproved->wagon;
    if (order.awaitsApproval || !reserveDrives(order, plan))
        return;

    ++order.attempts;
    order.stage = Stage::Moving;
    order.trouble.clear();
    order.retry = Retry::FromAnywhere;
    picture_.perform(wish);
    order.move = picture_.yard().cassettes[wish.cassette].move;
}

/// Done before the engine has the move, so that a drive that hangs does not hold a robot. True once it is done.
bool Orders::reserveDrives(Order& order, const MovePlan& plan)
{
    std::vector<DriveId> drives{plan.from.drive(), plan.to.drive()};
    std::erase(drives, DriveId());
    if (drives.empty() || order.reserved)
        return true;
    if (!std::ranges::all_of(
            drives, [&](DriveId drive) { return plant_.drives.awaitSearch(picture_.site().archiverOf(drive)); }))
        return false;
    if (const DriveId drive = plan.to.drive();
        drive && picture_.yard().cassettes[plan.cassette].cleaning && !plant_.drives.isPaired(drive)) {
        fail(order, tr("only the drive can say when cleaning is done, and it is not paired. %1")
                        .arg(plant_.drives.status(drive).problem));
        return false;
    }

    order.stage = Stage::Reserving;
    const auto outstanding = std::make_shared<std::size_t>(drives.size());
    for (const DriveId drive : drives) {
        plant_.drives.reserve(drive,
                              [this, outstanding, cassette = plan.cassette, id = order.entry.id](const auto& error) {
                                  if (!has(cassette) || orders_.at(cassette).entry.id != id)
                                      return;
                                  Order& waiting = orders_.at(cassette);
                                  if (error) {
                                      fail(waiting, error->message());
                                  } else if (--*outstanding == 0) {
                                      waiting.reserved = true;
                                      waiting.stage = Stage::Ready;
                                  }
                              });
    }
    return false;
}

QString Orders::objectionToStep(const Move& move, const std::optional<stored::Step>& step) const
{
    if (isStopped())
        return tr("all movement is stopped");
    if (has(move.plan.cassette) && orders_.at(move.plan.cassette).move != move.id)
        return tr("an earlier move of it has not ended");
    const ArchiverId here = picture_.site().archiverOf(picture_.physicalPlace(move.plan.cassette));
    for (const ArchiverId archiver : {here, step ? picture_.targetOf(step->to).archiver : here}) {
        if (picture_.hold(picture_.textOf(Target{archiver})))
            return tr("%1 is out of service").arg(picture_.narrator().name(archiver));
    }
    return {};
}

bool Orders::beginStep(const Move& move, const std::optional<stored::Step>& step)
{
    const CassetteId cassette = move.plan.cassette;
    QString objection = objectionToStep(move, step);
    if (objection.isEmpty()) {
        // The engine's own moves enter the journal here.
        Order* order =
            has(cassette) ? &orders_.at(cassette) : open(cassette, picture_.site().target(move.plan.to), move.reason);
        if (order) {
            order->move = move.id;
            order->stage = Stage::Moving;
        }
        if (order && !step)
            return true;
        if (order && picture_.save([&](Store& store) { store.beginStep(order->entry.id, *step); })) {
            order->entry.lastStep = step;
            order->missedLastTrip = false;
            return true;
        }
        objection = tr("it cannot be journalled. %1").arg(plant_.ledger.problem());
        // No order will end, and say so; yet the cassette must not be tried for ever.
        if (!order && onEnd_)
            onEnd_({.cassette = cassette, .reason = move.reason, .outcome = objection}, objection);
    }
    plant_.mailbox.post([this, id = move.id, objection] { breakOff(id, objection, Retry::Never); });
    return false;
}

void Orders::noteMissedTrip(CassetteId cassette)
{
    if (has(cassette))
        orders_.at(cassette).missedLastTrip = true;
}

void Orders::endStep(CassetteId cassette)
{
    if (has(cassette))
        picture_.save([id = orders_.at(cassette).entry.id](Store& store) { store.endStep(id); });
}

void Orders::take(const Report& report)
{
    const auto orderOf = [this](CassetteId cassette, MoveId move) {
        return has(cassette) && orders_.at(cassette).move == move ? &orders_.at(cassette) : nullptr;
    };
    if (const auto* abandoned = std::get_if<MoveAbandoned>(&report)) {
        if (Order* order = orderOf(abandoned->cassette, abandoned->move))
            awaitReading(*order);
    } else if (const auto* finished = std::get_if<MoveFinished>(&report)) {
        picture_.notes(finished->cassette).loadedByUs = static_cast<bool>(finished->to.drive());
        Order* order = orderOf(finished->cassette, finished->move);
        if (order && finished->to.drive())
            order->stage = Stage::Loading;
        else if (order && picture_.site().target(finished->to) != picture_.targetOf(order->entry.to) &&
                 picture_.targetOf(order->entry.to).place)
            fail(*order, tr("the drive went out of service"));
        else if (order)
            arrive(*order, {});
    }
}

void Orders::loaded(CassetteId cassette, const QString& drive, const QString& failure)
{
    if (has(cassette) && orders_.at(cassette).stage == Stage::Loading && orders_.at(cassette).entry.to == drive)
        arrive(orders_.at(cassette), failure);
}

/// The cassette is at its destination. `failure` says if the drive there would not take it.
void Orders::arrive(Order& order, const QString& failure)
{
    const CassetteId cassette = order.entry.cassette;
    const Place place = picture_.physicalPlace(cassette);
    order.entry.to = picture_.textOf(place);
    const bool isCleaner = picture_.yard().cassettes[cassette].cleaning;
    if (place.drive() && isCleaner && !picture_.isForeign(place.drive()))
        return finishCleaning(order, place.drive(), failure);
    // The engine's own mounts are for requests, which have been counted.
    if (place.drive() && !isCleaner && isOperators(cassette))
        picture_.correct({.mounted = {cassette}});

    const Narrator narrator = picture_.narrator();
    order.trouble = failure;
    close(order, State::Done,
          failure.isEmpty() ? tr("%1 is in %2.").arg(narrator.name(cassette), narrator.name(place))
                            : tr("%1 is in %2, but %3.").arg(narrator.name(cassette), narrator.name(place), failure));
}

/// Counts the use and sends the cleaner home. Whoever asked is answered once it is there.
void Orders::finishCleaning(Order& order, DriveId drive, QString trouble)
{
    const CassetteId cleaner = order.entry.cassette;
    const int uses = picture_.hardware().cleanerUses;
    int& used = picture_.notes(cleaner).cleanings;
    ++used;
    if (const auto health = plant_.drives.status(drive).health;
        health && health->has(scsi::TapeAlert::Kind::BadCleaner)) {
        used = uses;
        trouble = tr("the drive says that this cleaning cassette is used up or of the wrong kind");
    }
    const Narrator narrator = picture_.narrator();
    const QString outcome = trouble.isEmpty()
                                ? tr("%1 has been cleaned; %2 has %Ln use(s) left.", nullptr, std::max(0, uses - used))
                                      .arg(narrator.name(Place(drive)), narrator.name(cleaner))
                                : tr("%1 has not been cleaned: %2.").arg(narrator.name(Place(drive)), trouble);
    const Reply answerBoth = [replies = std::exchange(order.replies, {}), outcome,
                              cleaned = trouble.isEmpty()](Answer home) {
        home.message = outcome + u' ' + home.message;
        home.status = cleaned ? home.status : Answer::Status::Failed;
        for (const Reply& reply : replies)
            reply(home);
    };
    order.trouble = trouble;
    close(order, State::Done, outcome);
    if (const auto refused = submit(wishToUnload(picture_.site(), picture_.yard(), cleaner), {.reply = answerBoth}))
        answerBoth(*refused);
}

void Orders::fail(Order& order, const QString& cause)
{
    const CassetteId cassette = order.entry.cassette;
    const Narrator narrator = picture_.narrator();
    const Target target = picture_.targetOf(order.entry.to);
    order.trouble = cause.endsWith(u'.') ? cause.chopped(1) : cause;
    close(order, State::Failed,
          tr("%1 was not moved to %2: %3. %4")
              .arg(narrator.name(cassette), target.archiver ? narrator.name(target) : order.entry.to, order.trouble,
                   whereabouts(cassette)));
}

void Orders::close(Order& order, State state, const QString& message)
{
    Order ended = std::move(orders_.extract(order.entry.cassette).mapped());
    stored::Move& entry = ended.entry;
    entry.state = state;
    entry.ended = picture_.now();
    entry.outcome = ended.trouble;
    const auto write = [&](Store& store) {
        store.close(entry);
        if (!entry.outcome.isEmpty())
            store.add(stored::AuditEntry{
                entry.ended, "engine", "failed " + picture_.barcodeOf(entry.cassette) + u' ' + entry.to, {}, message});
    };
    if (!picture_.save(write))
        unwritten_.push_back(entry);
    if (state == State::Done)
        picture_.remember(entry);
    if (onEnd_)
        onEnd_(entry, message);

    for (const QString& end : {entry.from, entry.to}) {
        const DriveId drive = picture_.targetOf(end).place.drive();
        const auto isOurs = [&](const DriveState& held) {
            return held.bookedFor || (held.cassette && !picture_.isForeign(drive));
        };
        if (drive && !isOurs(picture_.yard().drives[drive]))
            plant_.drives.release(drive);
    }

    const bool succeeded = state == State::Done && ended.trouble.isEmpty();
    const bool isCleaning =
        picture_.yard().cassettes[entry.cassette].cleaning && picture_.physicalPlace(entry.cassette).drive();
    const bool isRoutine =
        state == State::Done && (isCleaning || (succeeded && entry.reason.kind != Reason::Kind::Operator));
    if (ended.replies.empty() && !isRoutine)
        plant_.tell(message, !succeeded);
    answer(ended, {succeeded ? Answer::Status::Done : Answer::Status::Failed,
                   message,
                   {{"barcode", picture_.barcodeOf(entry.cassette)},
                    {"from", entry.from},
                    {"place", picture_.textOf(picture_.physicalPlace(entry.cassette))}}});
}

void Orders::answer(Order& order, const Answer& answer)
{
    for (const Reply& reply : std::exchange(order.replies, {}))
        reply(answer);
}

} // namespace tapeyard::live
