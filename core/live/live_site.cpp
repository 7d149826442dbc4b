#include "live/live_site.h"

#include "live/addresses.h"
#include "live/state_builder.h"
#include "live/status_report.h"

namespace tapeyard::live {

scsi::Access LiveSite::accessFor(const Ledger& ledger)
{
    if (ledger.control() != Control::Watch)
        return scsi::Access::Control;
    return ledger.hardware().pollsDrivesWhileWatching ? scsi::Access::WatchWithHealth : scsi::Access::Watch;
}

LiveSite::LiveSite(Ledger& ledger, Mailbox& mailbox, bool asksBeforeCommands, const Tell& tell)
    : ledger_(ledger), picture_(ledger), othersMoves_(picture_.load()),
      changers_(picture_, mailbox, accessFor(ledger), [this](ArchiverId archiver) { takeReading(archiver); }),
      drives_(picture_, changers_, mailbox, accessFor(ledger)), reconciler_(picture_, changers_),
      carriers_(picture_, changers_, asksBeforeCommands, [tell](const QString& text) { tell(text, false); }),
      plant_{ledger, picture_, changers_, drives_, reconciler_, carriers_, mailbox, tell}, orders_(plant_),
      data_(plant_, orders_), hardware_(plant_, orders_, data_), jobs_(plant_, data_), alarms_(plant_),
      chronicler_(plant_), traffic_(plant_)
{
    if (ledger.control() != Control::Watch)
        orders_.recover(std::exchange(othersMoves_, {}));
}

void LiveSite::advance()
{
    runEngine();
    applyServiceStates();
    carriers_.advance();
    runEngine();
    orders_.advance();
    runEngine();
    applyServiceStates();
    data_.advance();
    if (picture_.engine().alarm() <= picture_.now())
        picture_.handle(AlarmRang{});
    runEngine();
    jobs_.advance();
    runEngine();
    traffic_.save();
    changers_.poll();
    drives_.poll();
}

void LiveSite::runEngine()
{
    for (Output output = picture_.takeOutput();
         !output.commands.empty() || !output.reports.empty() || !output.evicted.empty();
         output = picture_.takeOutput()) {
        for (const Report& report : output.reports) {
            orders_.take(report);
            data_.take(report);
            picture_.remember(report);
            traffic_.take(report);
        }
        for (const FileId file : output.evicted)
            data_.evict(file);
        for (const Command& command : output.commands)
            hardware_.start(picture_.now(), command);
    }
}

/// Tells the engine what it may plan with: what has been read, answers, and is neither held nor failed.
void LiveSite::applyServiceStates()
{
    const Site& site = picture_.site();
    changers_.heedHolds();
    for (const DriveId drive : site.driveIds()) {
        if (ledger_.control() != Control::Watch)
            holdIfFailed(drive);
        DriveCondition condition =
            hasFailed(drives_.status(drive).health) ? DriveCondition::Failed : DriveCondition::Working;
        if (condition == DriveCondition::Working && picture_.hold(picture_.textOf(Place(drive))))
            condition = DriveCondition::Offline;
        if (condition != picture_.yard().drives[drive].condition)
            picture_.perform(SetDriveCondition{drive, condition});
    }

    Correction correction;
    const bool mayMove = !picture_.hold(stored::stopHold) || ledger_.control() == Control::Watch;
    for (const ArchiverId archiver : site.archivers().ids()) {
        const Changers::Status& status = changers_.status(archiver);
        const bool usable = mayMove && reconciler_.hasCompared(archiver) && !status.error && status.doubt.isEmpty() &&
                            matches(site.archiver(archiver), status.inventory->geometry) &&
                            !picture_.hold(picture_.textOf(Target{archiver}));
        if (usable != picture_.yard().archivers[archiver].inService)
            correction.inService.emplace_back(archiver, usable);
    }
    for (const DriveId drive : site.driveIds()) {
        const DriveUse use = ledger_.control() == Control::Watch ? DriveUse::None : data_.reach().useOf(drive);
        if (use != picture_.yard().drives[drive].use)
            correction.driveUses.emplace_back(drive, use);
    }
    if (!correction.inService.empty() || !correction.driveUses.empty())
        picture_.correct(correction);
}

/// On some drives an alert is gone once it has been read, so a failure stands until an operator lifts it.
void LiveSite::holdIfFailed(DriveId drive)
{
    const std::optional<scsi::DriveHealth> health = drives_.status(drive).health;
    if (!hasFailed(health))
        return;
    const QString place = picture_.textOf(Place(drive));
    if (!picture_.hold(place))
        picture_.setHold(place, describeHealth(*health).front());
    if (health->has(scsi::TapeAlert::Kind::SnappedTape))
        picture_.setHold(place + stored::snappedHold, QString());
}

void LiveSite::takeReading(ArchiverId archiver)
{
    const Changers::Status& status = changers_.status(archiver);
    catchUp();
    if (std::ranges::any_of(othersMoves_, [this](const stored::Move& move) { return isOnATrip(move, picture_); }))
        changers_.readSoon(archiver, 1s);
    // What was read before a trip that has been sent since is already out of date.
    if (status.error || status.tripsUnderWay > 0)
        return;
    if (status.readAt < reloadedAt_)
        return changers_.readSoon(archiver);
    if (matches(picture_.site().archiver(archiver), status.inventory->geometry))
        compare(archiver, true);
    else if (takeShape(archiver))
        compareAllAgain(archiver);
}

void LiveSite::catchUp()
{
    if (ledger_.changedElsewhere())
        reload();
    else
        traffic_.dropAbandonedQueues();
}

void LiveSite::follow(const Interest& interest)
{
    interest_ = interest;
    digest_.reset();
}

void LiveSite::refreshDigest(const LiveState& state, Time now)
{
    // A long queue takes long to list.
    constexpr std::size_t longQueue = 500;
    if (digest_ && digest_->waiting.size() > longQueue && now - digestMadeAt_ < 200ms)
        return;
    Digest digest = Digest::of(interest_, picture_.engine(), picture_.history(), picture_.moment());
    for (const auto& [cassette, volume] : state.volumes)
        digest.used[cassette] = volume.used;
    traffic_.complete(digest, interest_);
    digest_ = std::make_shared<const Digest>(std::move(digest));
    digestMadeAt_ = now;
}

/// Another program has written to the database, and may know more than any reading that we have.
void LiveSite::reload()
{
    const std::shared_ptr<const Site> before = picture_.sharedSite();
    othersMoves_ = picture_.load();
    alarms_.reload();
    traffic_.reload();
    reloadedAt_ = picture_.now();
    if (picture_.sharedSite() != before)
        reconciler_.reset();
    for (const ArchiverId archiver : picture_.site().archivers().ids())
        changers_.readSoon(archiver);
}

/// A changer is read for the first time, or has gained or lost places. False if that has to wait for a trip to end.
bool LiveSite::takeShape(ArchiverId archiver)
{
    for (const Move& move : std::vector(picture_.yard().moves)) {
        const bool isAffected = picture_.site().archiverOf(move.plan.from) == archiver ||
                                std::ranges::count(move.plan.route, archiver, &Hop::to) > 0;
        if (isAffected && !move.carrying)
            orders_.breakOff(move.id, {}, Orders::Retry::FromAnywhere);
    }
    runEngine();
    const bool driveIsBusy = std::ranges::any_of(picture_.yard().drives, &DriveState::isBusy);
    if (!picture_.yard().moves.empty() || driveIsBusy) {
        changers_.readSoon(archiver, picture_.hardware().timeouts.poll);
        return false;
    }
    picture_.reshape(archiver, changers_.status(archiver).inventory->geometry);
    drives_.forget(archiver);
    digest_.reset();
    return true;
}

/// The picture has a new shape, so what differs from the last readings is no news.
void LiveSite::compareAllAgain(ArchiverId justRead)
{
    reconciler_.reset();
    for (const ArchiverId archiver : picture_.site().archivers().ids()) {
        const Changers::Status& status = changers_.status(archiver);
        if ((archiver == justRead || status.isCurrent()) &&
            matches(picture_.site().archiver(archiver), status.inventory->geometry))
            compare(archiver, false);
        else
            changers_.readSoon(archiver);
    }
}

void LiveSite::compare(ArchiverId archiver, bool isNews)
{
    Correction correction{.sightings = reconciler_.compare(archiver)};
    if (correction.sightings.empty())
        return;
    std::vector<stored::Move> seen;
    for (const Sighting& sighting : correction.sightings) {
        const CassetteId cassette = sighting.cassette;
        const Place from = picture_.yard().cassettes.contains(cassette) ? picture_.physicalPlace(cassette) : Place();
        picture_.notes(cassette).loadedByUs = false;
        // At once, or the engine might put it away for a request that is waiting.
        if (sighting.place.drive())
            correction.driveUses.emplace_back(sighting.place.drive(), DriveUse::None);
        const bool isExplained =
            orders_.has(cassette) || std::ranges::count(othersMoves_, cassette, &stored::Move::cassette) > 0;
        if (!isNews || isExplained)
            continue;
        seen.push_back({.cassette = cassette,
                        .from = picture_.textOf(from),
                        .to = picture_.textOf(sighting.place),
                        .reason = {Reason::Kind::Elsewhere},
                        .ordered = picture_.now(),
                        .ended = picture_.now(),
                        .state = stored::Move::State::Seen});
        if (sighting.place.drive() && !sighting.cleaning)
            correction.mounted.push_back(cassette);
    }
    picture_.correct(correction);
    if (seen.empty())
        return;
    for (const stored::Move& move : seen)
        picture_.remember(move);
    picture_.save([&](Store& store) {
        for (const stored::Move& move : seen)
            store.add(move);
    });
}

bool LiveSite::isStarting() const
{
    return data_.reach().isUnread() || !data_.volumes().isRead();
}

bool LiveSite::isBusy() const
{
    return orders_.isBusy();
}

SnapshotPtr LiveSite::snapshot(const Subject& subject)
{
    Yard yard = picture_.shownYard();
    const Moment now = picture_.moment();
    heatScaleTop_ = chooseHeatScaleTop(yard, now.time, heatScaleTop_);
    // Earlier accesses are not at hand, and the heat cannot be traced back without them.
    const Duration known = std::clamp<Duration>(now.time - startedAt_, 1min, 3 * oneDay);
    const auto details =
        std::make_shared<Details>(Details::of(subject, picture_.engine(), picture_.history(), now, known));
    LiveState state = buildLiveState(plant_, orders_, othersMoves_);
    state.starting = isStarting();
    state.database = picture_.hardware().state;
    state.jobs = jobs_.statuses();
    state.volumes = data_.volumes().states();
    jobs_.addConcerns(state.concerns);
    data_.volumes().addConcerns(state.concerns);
    data_.volumes().fill(*details);

    refreshDigest(state, now.time);
    chronicler_.observe(state);
    alarms_.observe(state);
    KeyFigures figures = KeyFigures::of(picture_.history(), yard, now, oneDay);
    traffic_.complete(figures, now.time);
    return std::make_shared<const Snapshot>(Snapshot{.mode = Mode::Live,
                                                     .site = picture_.sharedSite(),
                                                     .catalogue = picture_.catalogue(),
                                                     .policyName = ledger_.tuning().policyName,
                                                     .calendar = Calendar::local(),
                                                     .now = now.time,
                                                     .yard = std::move(yard),
                                                     .figures = std::move(figures),
                                                     .heatScaleTop = heatScaleTop_,
                                                     .details = details,
                                                     .digest = digest_,
                                                     .alarms = alarms_.listed(),
                                                     .tuning = ledger_.tuning(),
                                                     .live = std::move(state)});
}

} // namespace tapeyard::live
