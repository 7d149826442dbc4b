#include "live/picture.h"

#include "engine/planning.h"
#include "live/stored_yard.h"
#include "words/place_syntax.h"

#include <algorithm>

namespace tapeyard::live {

namespace {

bool sameShape(const Site& site, const std::vector<ArchiverSpec>& shapes)
{
    return std::ranges::equal(site.archivers(), shapes, [](const Archiver& archiver, const ArchiverSpec& shape) {
        return archiver.storage.size() == shape.storage && archiver.drives.size() == shape.drives &&
               archiver.ports.size() == shape.ports;
    });
}

Policy policyUnder(Control control, Policy policy)
{
    policy.emptiesUnusableDrives = false;
    // A recalled file is checked and placed whole, so it cannot be read in time slices.
    if (policy.order == Order::Rr1 || policy.order == Order::Rr2 || policy.order == Order::LeastSlack)
        policy.order = Order::Busiest;
    if (control != Control::Automatic) {
        policy.foreground = policy.background = false;
        policy.replication = Replication::Off;
        policy.dismount = Dismount::OnDemand;
        policy.keepsHomes = true;
    }
    return policy;
}

} // namespace

Picture::Picture(Ledger& ledger) : ledger_(ledger) {}

Time Picture::now()
{
    const auto sinceEpoch = std::chrono::system_clock::now().time_since_epoch();
    return now_ = std::max(now_, Time(std::chrono::duration_cast<Duration>(sinceEpoch)));
}

std::vector<stored::Move> Picture::load()
{
    stored::Memory memory = ledger_.load();
    shapes_ = ledger_.site().spec.archivers;
    for (ArchiverSpec& shape : shapes_) {
        if (const auto known = std::ranges::find(memory.archivers, shape.name, &ArchiverSpec::name);
            known != memory.archivers.end())
            shape = *known;
    }
    holds_ = std::move(memory.holds);
    remembered_.assign(memory.recentMoves.begin(), memory.recentMoves.end());
    build(memory.cassettes);
    for (const CassetteId id : saved_.ids())
        saved_[id] = stateOf(id);
    shapesAndHoldsSaved_ = true;
    return std::move(memory.openMoves);
}

void Picture::reshape(ArchiverId archiver, const scsi::Geometry& geometry)
{
    Table<CassetteId, stored::Cassette> cassettes;
    for (const CassetteId id : yard().cassettes.ids())
        cassettes.add(recordOf(id));
    ArchiverSpec& shape = shapes_[archiver.index()];
    shape = {shape.name, geometry.storage.count, geometry.drives.count, geometry.ports.count};
    shapesAndHoldsSaved_ = false;
    build(cassettes);
}

void Picture::buildSite()
{
    if (site_ && sameShape(*site_, shapes_))
        return;
    SiteSpec spec = ledger_.site().spec;
    spec.archivers = shapes_;
    const std::vector<Wagon> wanted = std::exchange(spec.wagons, {});
    const Site unjoined(spec);
    wagonIndexes_ = {};
    for (int index = 0; index < std::ssize(wanted); ++index) {
        Wagon wagon = wanted[index];
        for (const int end : {0, 1}) {
            const IdRange<SlotId>& ports = unjoined.archiver(wagon.ends[end]).ports;
            if (const int number = hardware().wagons[index].ports[end]; number <= ports.size())
                wagon.ports[end] = ports[number - 1];
        }
        if (wagon.ports[0] && wagon.ports[1]) {
            spec.wagons.push_back(wagon);
            wagonIndexes_.add(index);
        }
    }
    site_ = std::make_shared<const Site>(spec);
}

void Picture::build(const Table<CassetteId, stored::Cassette>& cassettes)
{
    const std::shared_ptr<const Site> former = site_;
    buildSite();
    engine_.emplace(site_, restore(cassettes), Holdings(), policyUnder(ledger_.control(), ledger_.tuning().policy),
                    ledger_.site().seed);
    ++generation_;
    output_ = {};
    saved_ = Table<CassetteId, std::optional<Saved>>(cassettes.size());

    history_ = site_ == former ? std::move(history_).ofMachinesAlone() : History(1min);
    for (const stored::Move& move : std::exchange(remembered_, {}))
        remember(move);
}

void Picture::heedTuning()
{
    perform(ChangePolicy{policyUnder(ledger_.control(), ledger_.tuning().policy)});
}

Yard Picture::restore(const Table<CassetteId, stored::Cassette>& cassettes)
{
    Yard yard = restoreYard(*site_, cassettes, ledger_.site().policy.halfLife, now());
    yard.migrationPaused = hold(stored::migrationHold).has_value();
    // Nothing is planned with an archiver until it has been read.
    for (ArchiverState& archiver : yard.archivers)
        archiver.inService = false;
    for (DriveState& drive : yard.drives)
        drive.use = DriveUse::None;
    yard.limitsDriveUse = true;

    auto catalogue = std::make_shared<Catalogue>();
    notes_ = {};
    for (const CassetteId id : cassettes.ids()) {
        const stored::Cassette& record = cassettes[id];
        catalogue->cassettes.add({.barcode = record.barcode.toStdString(), .cleaning = record.cleaning});
        const SlotId home = yard.cassettes[id].home;
        notes_.add({record.loadedByUs, false, record.cleanings, home ? home : targetOf(record.home).place.slot()});
    }
    catalogue_ = std::move(catalogue);
    return yard;
}

void Picture::label(const std::vector<std::pair<CassetteId, QString>>& barcodes)
{
    if (barcodes.empty())
        return;
    // Snapshots share the catalogue, so it is replaced and not changed.
    auto catalogue = std::make_shared<Catalogue>(*catalogue_);
    ++labelsChanged_;
    for (const auto& [cassette, barcode] : barcodes) {
        if (!catalogue->cassettes.contains(cassette)) {
            catalogue->cassettes.add({});
            notes_.add({});
            saved_.add({});
        }
        catalogue->cassettes[cassette].barcode = barcode.toStdString();
        saved_[cassette].reset();
    }
    catalogue_ = std::move(catalogue);
}

void Picture::nameFiles(std::vector<std::string> names)
{
    if (names.empty())
        return;
    auto catalogue = std::make_shared<Catalogue>(*catalogue_);
    for (std::string& name : names)
        catalogue->fileNames.add(std::move(name));
    catalogue_ = std::move(catalogue);
}

bool Picture::isForeign(DriveId drive) const
{
    const CassetteId cassette = yard().drives[drive].cassette;
    return cassette && !notes_[cassette].loadedByUs;
}

Place Picture::physicalPlace(CassetteId cassette) const
{
    const Place place = yard().cassettes[cassette].place;
    return place.wagon() ? yard().lastPortOf(*site_, place.wagon()) : place;
}

std::optional<QString> Picture::hold(const QString& subject) const
{
    const auto found = holds_.find(subject);
    return found == holds_.end() ? std::nullopt : std::optional(found->second);
}

void Picture::setHold(const QString& subject, const std::optional<QString>& why)
{
    shapesAndHoldsSaved_ = shapesAndHoldsSaved_ && hold(subject) == why;
    if (why)
        holds_[subject] = *why;
    else
        holds_.erase(subject);
}

QString Picture::textOf(const Target& target) const
{
    return target.archiver ? PlaceSyntax::write(*site_, target) : QString();
}

Target Picture::targetOf(const QString& text) const
{
    return storedTarget(*site_, text);
}

void Picture::remember(const stored::Move& move)
{
    constexpr std::size_t mostKept = 5000;
    const Time previous = remembered_.empty() ? Time() : remembered_.back().ended;
    remembered_.push_back(move);
    remembered_.back().ended = std::clamp(move.ended, previous, std::max(previous, now()));
    if (remembered_.size() > mostKept)
        remembered_.pop_front();

    const Target from = targetOf(move.from);
    const Target to = targetOf(move.to);
    notes_[move.cassette].loadedForJob =
        to.place.drive() && move.state == stored::Move::State::Done && move.reason.kind != Reason::Kind::Operator;
    const bool byWagon = move.state == stored::Move::State::Done && from.archiver && to.archiver &&
                         site_->distance(from.archiver, to.archiver) != Site::unreachable;
    const Moment moment{++steps_, remembered_.back().ended};
    history_.record(moment, MoveFinished{{},
                                         move.cassette,
                                         from.place,
                                         to.place,
                                         move.reason,
                                         byWagon ? findRoute(*site_, yard(), from.archiver, to.archiver) : Route()});
    if (to.place.drive() && !yard().cassettes[move.cassette].cleaning && !notes_[move.cassette].loadedForJob)
        history_.recordAccess(moment, move.cassette);
}

void Picture::hear(const Tidings& tidings)
{
    const Time time = now();
    engine_->hear(time, tidings, output_);
    for (const Request& visit : tidings.visits) {
        if (visit.demand.operation == Operation::Write) {
            history_.recordAccess({++steps_, time}, visit.data.cassette);
            ++accessesByRequests_;
        }
    }
}

void Picture::remember(const Report& report)
{
    if (std::holds_alternative<RequestQueued>(report) || std::holds_alternative<RequestFinished>(report) ||
        std::holds_alternative<ReplicaWritten>(report) || std::holds_alternative<ReplicasRecycled>(report))
        history_.record({++steps_, now()}, report);
    accessesByRequests_ += std::holds_alternative<RequestQueued>(report) ? 1 : 0;
}

void Picture::rememberResponse(Time ended, const RequestFinished& report)
{
    // The clock may have been put back since, and the history must stay in order.
    const Log<History::Response>& earlier = history_.responses();
    const Time previous = earlier.size() == 0 ? Time() : earlier[earlier.size() - 1].moment.time;
    const Time shown = std::clamp(ended, previous, std::max(previous, now()));
    RequestFinished shifted = report;
    shifted.request.demand.arrival += shown - ended;
    history_.recordResponse({++steps_, shown}, shifted);
}

Yard Picture::shownYard() const
{
    Yard shown = yard();
    for (const auto& [cassette, waiting] : othersQueues_) {
        if (shown.cassettes.contains(cassette))
            shown.addWaiting(*site_, cassette, waiting);
    }
    return shown;
}

Picture::Saved Picture::stateOf(CassetteId cassette) const
{
    const CassetteState& state = yard().cassettes[cassette];
    // A slot that is only booked is not yet a home.
    const Move* move = yard().findMove(state.move);
    const SlotId home = move && move->formerHome ? move->formerHome : state.home;
    Notes notes = notes_[cassette];
    notes.lastHome = home ? home : notes.lastHome;
    return {physicalPlace(cassette), state.heat, state.pinned, notes};
}

stored::Cassette Picture::recordOf(CassetteId cassette)
{
    const Saved state = stateOf(cassette);
    return {.barcode = barcodeOf(cassette),
            .place = textOf(state.place),
            .home = textOf(Place(state.notes.lastHome)),
            .heat = yard().heatClock.reader(now_)(state.heat),
            .heatAt = now_,
            .pinned = state.pinned,
            .cleaning = yard().cassettes[cassette].cleaning,
            .loadedByUs = state.notes.loadedByUs,
            .cleanings = state.notes.cleanings,
            .lastUse = yard().cassettes[cassette].lastUse};
}

bool Picture::save(const std::function<void(Store&)>& also)
{
    if (showsOthersQueues())
        history_.record(moment(), Output{}, shownYard());
    else
        history_.record(moment(), Output{}, yard());
    std::vector<std::pair<CassetteId, Saved>> changed;
    for (const CassetteId id : yard().cassettes.ids()) {
        const Saved state = stateOf(id);
        notes_[id].lastHome = state.notes.lastHome;
        if (state != saved_[id])
            changed.emplace_back(id, state);
    }
    if (changed.empty() && shapesAndHoldsSaved_ && !also)
        return true;

    const bool written = ledger_.write([&](Store& store) {
        if (!shapesAndHoldsSaved_) {
            for (const ArchiverSpec& shape : shapes_)
                store.save(shape);
            store.save(holds_);
        }
        for (const auto& [id, state] : changed)
            store.save(id, recordOf(id));
        if (also)
            also(store);
    });
    if (!written)
        return false;
    for (const auto& [id, state] : changed)
        saved_[id] = state;
    shapesAndHoldsSaved_ = true;
    return true;
}

} // namespace tapeyard::live
