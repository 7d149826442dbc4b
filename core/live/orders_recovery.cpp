#include "live/orders.h"

#include "engine/planning.h"

namespace tapeyard::live {

namespace {

constexpr int mostAttempts = 3;

} // namespace

void Orders::recover(const std::vector<stored::Move>& openMoves)
{
    for (const stored::Move& entry : openMoves) {
        if (has(entry.cassette))
            fail(orders_.at(entry.cassette), tr("a later move took its place"));
        Order& order = orders_[entry.cassette] = {entry};
        order.trouble = tr("Tapeyard was stopped before it had finished");
        // Whoever asked for a move that never began may have thought better of it since.
        order.retry = Retry::FromAPort;
        awaitReading(order);
        if (!entry.lastStep || entry.lastStep->ended)
            continue;

        const stored::Step& step = *entry.lastStep;
        const Target to = picture_.targetOf(step.to);
        const WagonId wagon = to.place.slot() ? picture_.site().wagonOf(to.place.slot()) : WagonId();
        if (step.kind != stored::Step::Kind::Robot || !to.archiver)
            continue;

        order.stage = Stage::Settling;
        const scsi::Move sent{{static_cast<std::uint16_t>(step.fromAddress)},
                              {static_cast<std::uint16_t>(step.toAddress)},
                              picture_.barcodeOf(entry.cassette),
                              static_cast<bool>(wagon)};
        plant_.tell(tr("Finding out what became of the move of %1 to %2.")
                        .arg(picture_.narrator().name(entry.cassette), picture_.narrator().name(to)),
                    false);
        plant_.changers.settle(to.archiver, sent, picture_.now() - step.at,
                               [this, cassette = entry.cassette](const auto& /*result*/) {
                                   if (has(cassette))
                                       awaitReading(orders_.at(cassette));
                               });
    }
}

void Orders::breakOff(MoveId move, const QString& cause, Retry retry)
{
    const Move* found = picture_.yard().findMove(move);
    if (!found)
        return;
    if (const auto order = orders_.find(found->plan.cassette); order != orders_.end() && order->second.move == move) {
        order->second.trouble = cause;
        order->second.retry = found->reason.isBackground() && retry == Retry::FromAnywhere ? Retry::FromAPort : retry;
    }
    // The balancer would order the same move again at once, before anything had been read.
    if (found->reason.isBackground() && !cause.isEmpty() && !isStopped()) {
        picture_.setHold(stored::migrationHold, cause);
        picture_.perform(PauseMigration{});
    }
    picture_.correct({.failedMoves = {move}});
}

std::optional<Answer> Orders::giveUp(CassetteId cassette)
{
    if (!has(cassette))
        return Answer{Answer::Status::Failed, tr("%1 is not being moved.").arg(picture_.narrator().name(cassette))};
    Order& order = orders_.at(cassette);
    const Move* move = order.stage == Stage::Moving ? picture_.yard().findMove(order.move) : nullptr;
    const bool machineHasIt =
        (move && move->carrying) || order.stage == Stage::Loading || order.stage == Stage::Settling;
    if (machineHasIt)
        return Answer{Answer::Status::Failed, picture_.narrator().refusal({Refusal::Kind::MoveBegun, cassette})};

    const QString cause = isStopped() ? tr("all movement was stopped") : tr("the move was cancelled");
    if (move)
        breakOff(move->id, cause, Retry::Never);
    else
        fail(order, cause);
    return {};
}

void Orders::stopAll()
{
    for (const CassetteId cassette : orderedCassettes())
        giveUp(cassette);
}

void Orders::awaitReading(Order& order)
{
    order.stage = Stage::BrokenOff;
    order.move = {};
    order.brokenOffAt = picture_.now();
    for (const ArchiverId archiver : archiversOf(order))
        plant_.changers.readSoon(archiver);
}

/// Those in which the cassette could be.
std::vector<ArchiverId> Orders::archiversOf(const Order& order) const
{
    std::vector<ArchiverId> archivers{picture_.site().archiverOf(picture_.physicalPlace(order.entry.cassette))};
    if (const std::optional<stored::Step>& step = order.entry.lastStep) {
        const Target to = picture_.targetOf(step->to);
        archivers.insert(archivers.end(), {picture_.targetOf(step->from).archiver, to.archiver});
        if (const WagonId wagon = to.place.slot() ? picture_.site().wagonOf(to.place.slot()) : WagonId())
            archivers.push_back(picture_.site().wagon(wagon).otherEnd(to.archiver));
    }
    std::erase(archivers, ArchiverId());
    return archivers;
}

/// An order whose archiver cannot be read stays open, but whoever waits for it is told.
bool Orders::hasBeenRead(Order& order)
{
    bool all = true;
    for (const ArchiverId archiver : archiversOf(order)) {
        if (plant_.reconciler.isCurrent(archiver, order.brokenOffAt))
            continue;
        all = false;
        if (const Changers::Status& status = plant_.changers.status(archiver);
            status.error && status.triedAt >= order.brokenOffAt) {
            answer(order,
                   {Answer::Status::Failed, tr("The move of %1 broke off: %2. It will be settled once %3 can be read.")
                                                .arg(picture_.narrator().name(order.entry.cassette),
                                                     order.trouble.isEmpty() ? status.error->message() : order.trouble,
                                                     picture_.narrator().name(archiver))});
        }
    }
    return all;
}

bool Orders::isBetweenArchivers(const Order& order) const
{
    if (picture_.yard().cassettes[order.entry.cassette].place || !order.entry.lastStep)
        return false;
    const SlotId port = picture_.targetOf(order.entry.lastStep->to).place.slot();
    return port && picture_.site().wagonOf(port) && order.entry.lastStep->to != order.entry.to;
}

void Orders::resume(Order& order)
{
    if (!hasBeenRead(order))
        return;
    const Site& site = picture_.site();
    const CassetteId cassette = order.entry.cassette;
    const Place place = picture_.physicalPlace(cassette);
    const Target target = picture_.targetOf(order.entry.to);
    const bool inPort = place.slot() && site.isPort(place.slot());
    const bool atOrigin = picture_.textOf(place) == order.entry.from;
    const bool arrived = target.place
                             ? place == target.place
                             : place.slot() && !inPort && !atOrigin && site.archiverOf(place) == target.archiver;

    if (arrived && place.drive()) {
        resumeInDrive(order, place.drive());
    } else if (arrived) {
        arrive(order, {});
    } else if (order.retry != Retry::Never && isBetweenArchivers(order) && !isStopped()) {
        for (const ArchiverId archiver : archiversOf(order))
            plant_.changers.readSoon(archiver, picture_.hardware().timeouts.poll);
    } else if (order.attempts < mostAttempts &&
               (atOrigin ? order.retry == Retry::FromAnywhere : inPort && order.retry != Retry::Never)) {
        if (!target.archiver || plant_.reconciler.isCurrent(target.archiver) ||
            plant_.changers.status(target.archiver).error)
            order.stage = Stage::Ready;
    } else {
        fail(order, order.trouble.isEmpty() ? tr("somebody else has moved it") : order.trouble);
    }
}

/// It counts as our load only if our robot may have put it there. Otherwise another program was quicker.
void Orders::resumeInDrive(Order& order, DriveId drive)
{
    const CassetteId cassette = order.entry.cassette;
    const std::optional<stored::Step>& step = order.entry.lastStep;
    if (!step || step->to != order.entry.to || order.missedLastTrip)
        return arrive(order, {});
    picture_.notes(cassette).loadedByUs = true;
    if (!plant_.drives.awaitSearch(picture_.site().archiverOf(drive)))
        return;
    order.stage = Stage::Loading;
    plant_.drives.awaitLoad(drive, picture_.yard().cassettes[cassette].cleaning,
                            [this, cassette, where = order.entry.to](const auto& error) {
                                loaded(cassette, where, error ? error->message() : QString());
                            });
}

/// A trip whose changer has stopped answering may still happen, so it stays booked, however long that takes.
void Orders::reportDoubts()
{
    for (auto& [cassette, order] : orders_) {
        const bool isOnATrip = order.stage == Stage::Moving || order.stage == Stage::Settling;
        if (order.replies.empty() || !isOnATrip || !order.entry.lastStep)
            continue;
        const ArchiverId archiver = picture_.targetOf(order.entry.lastStep->from).archiver;
        if (archiver && !plant_.changers.status(archiver).doubt.isEmpty()) {
            answer(order,
                   {Answer::Status::Failed,
                    tr("It is not known whether %1 has moved. %2. The move will not be sent again; it will be settled "
                       "once the changer answers.")
                        .arg(picture_.narrator().name(cassette), plant_.changers.status(archiver).doubt)});
        }
    }
}

QString Orders::whereabouts(CassetteId cassette) const
{
    const Place place = picture_.physicalPlace(cassette);
    return place ? tr("It is in %1.").arg(picture_.narrator().name(place)) : tr("It is not in the library.");
}

bool Orders::isBusy() const
{
    return plant_.carriers.isBusy() || std::ranges::any_of(orders_, [this](const auto& entry) {
               const Order& order = entry.second;
               const bool isCutOff = std::ranges::any_of(archiversOf(order), [this](ArchiverId archiver) {
                   return plant_.changers.status(archiver).error || !plant_.changers.status(archiver).doubt.isEmpty();
               });
               const Move* move = picture_.yard().findMove(order.move);
               const bool isInDrive = move && move->begun && move->leg == 0;
               const bool waits = order.waitsForCassette || order.awaitsApproval ||
                                  (move && !move->carrying && !isInDrive) ||
                                  (order.stage == Stage::BrokenOff && isBetweenArchivers(order));
               return !isCutOff && !waits;
           });
}

void Orders::addConcerns(std::vector<Concern>& concerns) const
{
    const Narrator narrator = picture_.narrator();
    for (const auto& [cassette, order] : orders_) {
        const auto ask = [&, id = cassette](const QString& text, Cause cause = Cause::WaitsForOperator) {
            concerns.push_back({Concern::Level::Request, text, id, Concern::Remedy::GiveUp, cause});
        };
        if (order.awaitsApproval) {
            concerns.push_back(plant_.carriers.approvalRequest(order.awaitsApproval));
            ask(tr("The move of %1 waits for that.").arg(narrator.name(cassette)), Cause::None);
        } else if (order.waitsForCassette) {
            ask(tr("%1 is wanted, and is outside the library. Please put it in a port.").arg(narrator.name(cassette)));
        } else if (order.stage == Stage::BrokenOff && isBetweenArchivers(order)) {
            ask(tr("%1 left by wagon for %2, and has not arrived. Please put it in any free port.")
                    .arg(narrator.name(cassette), order.entry.to));
        }
    }
}

} // namespace tapeyard::live
