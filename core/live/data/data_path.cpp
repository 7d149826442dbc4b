#include "live/data/data_path.h"

#include "store/request_log.h"

#include <ranges>

namespace tapeyard::live {

/// What is handed to the engine in one go, so that it can batch it.
struct DataPath::Admission {
    std::map<QString, std::optional<Obstacle>> obstacles; ///< By barcode.
    Tidings tidings;
    std::vector<RequestArrived> recalls;
};

DataPath::DataPath(const Plant& plant, Orders& orders)
    : plant_(plant), picture_(plant.picture), orders_(orders), reach_(plant, orders), files_(picture_),
      volumes_(plant, reach_, files_), decks_(plant), cache_(picture_.hardware(), plant.mailbox),
      generation_(picture_.generation()), opener_(plant.mailbox)
{
    orders.onEnd([this](const stored::Move& move, const QString& message) { reach_.noteEnd(move, message); });
}

DataPath::~DataPath()
{
    for (const auto& [drive, run] : runs_)
        run->stop.request_stop();
}

void DataPath::open()
{
    if (stage_ != Stage::Closed)
        return;
    stage_ = Stage::Opening;

    struct Legacy {
        KnownFiles::Accesses accesses;
        std::vector<DiskCache::Found> cached;
    };
    const auto legacy = std::make_shared<Legacy>();
    const Policy& policy = picture_.engine().policy();
    const bool replicates = policy.replication != Replication::Off && picture_.site().disk().cache.size > Bytes{};
    const Span recent{picture_.now() - 7 * policy.halfLife, picture_.now()};
    const auto work = [this, legacy, replicates, recent, stop = opener_.ending()] {
        StateDatabase database(picture_.hardware().state);
        FileCatalogue catalogue(database);
        legacy->cached = cache_.survey(catalogue, stop);
        const auto count = [&](const stored::Request& request) {
            if (request.op == stored::Request::Op::Read)
                legacy->accesses[request.file].push_back(request.at);
        };
        if (replicates)
            RequestLog(database).forEach(count, recent.start, recent.end);
    };
    opener_.run(work, [this, legacy, replicates](const Trouble& /*trouble*/) {
        files_.remember(std::move(legacy->accesses));
        Tidings tidings;
        for (const auto& [file, lastUse] : legacy->cached) {
            tidings.cached.push_back({files_.idOf(file), std::min(lastUse, picture_.now())});
            onDisk_.insert(files_.idOf(file));
        }
        files_.tell(std::move(tidings));
        if (replicates)
            volumes_.beginReplicating();
        stage_ = Stage::Open;
    });
}

void DataPath::submit(std::vector<Ticket> tickets)
{
    std::ranges::move(tickets, std::back_inserter(held_));
    nextAdmission_ = {};
}

RequestId DataPath::enter(Ticket ticket)
{
    const RequestId request(requestsMade_++);
    ++entriesOf_[ticket.job];
    entries_.emplace_hint(entries_.end(), request, Entry{std::move(ticket)});
    return request;
}

Ticket DataPath::leave(RequestId request)
{
    Ticket ticket = std::move(entries_.extract(request).mapped().ticket);
    if (--entriesOf_[ticket.job] == 0)
        entriesOf_.erase(ticket.job);
    return ticket;
}

template <typename Predicate>
std::vector<Ticket> DataPath::takeBack(Predicate matches)
{
    Tidings tidings;
    for (const auto& [request, entry] : entries_) {
        if (!entry.running && matches(entry.ticket))
            tidings.withdrawn.insert(request);
    }
    std::vector<Ticket> tickets;
    tickets.reserve(tidings.withdrawn.size());
    for (const RequestId request : tidings.withdrawn)
        tickets.push_back(leave(request));
    if (!tickets.empty())
        files_.tell(std::move(tidings));
    return tickets;
}

void DataPath::withdraw(stored::JobKey job)
{
    const auto isTheJobs = [job](const Ticket& ticket) { return ticket.job == job; };
    std::erase_if(held_, isTheJobs);
    holdups_.erase(job);
    takeBack(isTheJobs);
}

void DataPath::advance()
{
    if (std::exchange(generation_, picture_.generation()) != picture_.generation())
        startOver();
    volumes_.advance();
    if (stage_ != Stage::Open)
        return;
    if (!awaitingReading_.empty() && !reach_.isUnread()) {
        for (const auto& then : std::exchange(awaitingReading_, {}))
            then();
    }
    takeBackObstructed();
    if (!held_.empty() && picture_.now() >= nextAdmission_)
        admitHeld();
}

/// The site has changed shape, and has a new engine.
void DataPath::startOver()
{
    decks_.forgetAll();
    runs_.clear();
    if (stage_ != Stage::Open)
        return;
    submit(takeBack([](const Ticket& /*any*/) { return true; }));
    Tidings tidings;
    for (const FileId file : onDisk_)
        tidings.cached.push_back({file, picture_.now()});
    files_.tell(std::move(tidings));
}

void DataPath::takeBackObstructed()
{
    std::set<CassetteId> obstructed = std::exchange(brokenOff_, {});
    if (entries_.empty())
        return;
    for (const CassetteId cassette : picture_.yard().cassettes.ids()) {
        if (picture_.yard().cassettes[cassette].waiting > 0 && reach_.obstacleTo(cassette))
            obstructed.insert(cassette);
    }
    if (obstructed.empty())
        return;

    const auto isObstructed = [&](const QString& barcode) {
        return std::ranges::any_of(reach_.everKnownAs(barcode), [&](CassetteId id) { return obstructed.contains(id); });
    };
    submit(takeBack([&](const Ticket& ticket) {
        if (const auto* visit = std::get_if<Visit>(&ticket.need))
            return isObstructed(visit->barcode);
        return std::ranges::any_of(std::get<Fetch>(ticket.need).sources,
                                   [&](const Fetch::Source& source) { return isObstructed(source.copy.barcode); });
    }));
}

void DataPath::admitHeld()
{
    const Time began = picture_.now();
    Admission admission;
    holdups_.clear();
    for (Ticket& ticket : std::exchange(held_, {})) {
        const std::optional<Obstacle> obstacle = admit(ticket, admission);
        if (!obstacle)
            continue;
        if (obstacle->isFinal || (!obstacle->passes && !ticket.waits)) {
            ticket.done({tape::TapeError(tape::Problem::Drive, obstacle->text), true});
            continue;
        }
        if (const auto [known, isFirst] = holdups_.try_emplace(ticket.job, *obstacle); obstacle->passes)
            known->second = *obstacle;
        held_.push_back(std::move(ticket));
    }
    // However many are held, looking at them again takes a small share of the site's time.
    nextAdmission_ = held_.empty() ? Time() : picture_.now() + 10 * (picture_.now() - began);

    if (admission.tidings.visits.empty() && admission.recalls.empty())
        return;
    files_.tell(std::move(admission.tidings));
    for (const RequestArrived& recall : admission.recalls)
        picture_.handle(recall);
}

/// Takes the ticket, unless it returns an obstacle.
std::optional<Obstacle> DataPath::admit(Ticket& ticket, Admission& admission)
{
    const auto obstacleTo = [&](const QString& barcode) -> const std::optional<Obstacle>& {
        const auto [known, isNew] = admission.obstacles.try_emplace(barcode);
        return isNew ? known->second = reach_.obstacleTo(barcode) : known->second;
    };
    const auto addVisit = [&](const Demand& demand, const FileRecord& data) {
        wantedBy_[ticket.job].insert(data.cassette);
        admission.tidings.visits.push_back({enter(std::move(ticket)), demand, data, Purpose::Visit});
    };

    if (const auto* visit = std::get_if<Visit>(&ticket.need)) {
        const std::optional<Obstacle>& obstacle = obstacleTo(visit->barcode);
        if (!obstacle)
            addVisit({picture_.now(), {}, visit->operation},
                     {reach_.cassettesOf(visit->barcode).front(), visit->offset, visit->size});
        return obstacle;
    }

    const Fetch& fetch = std::get<Fetch>(ticket.need);
    std::vector<FileRecord> copies;
    std::optional<Obstacle> obstacle;
    int doubt = 0;
    for (const auto& [copy, itsDoubt] : fetch.sources) {
        if (std::exchange(doubt, itsDoubt) < itsDoubt && (!copies.empty() || (obstacle && obstacle->passes)))
            break;
        if (const std::optional<Obstacle>& own = obstacleTo(copy.barcode); !own)
            copies.push_back(
                {reach_.cassettesOf(copy.barcode).front(), copy.member.position.along(), copy.member.file.size});
        else if (!obstacle || own->passes)
            obstacle = own;
    }

    const FileId file = files_.idOf(fetch.file);
    if (copies.empty() && !(fetch.isRecall && picture_.engine().cache().contains(file)))
        return obstacle.value_or(Obstacle{tr("No copy of it is left.")});
    if (!fetch.isRecall) {
        addVisit({picture_.now(), file}, copies.front());
        return {};
    }
    admission.tidings.files.push_back({file, fetch.file.info.size, std::move(copies)});
    admission.recalls.push_back({enter(std::move(ticket)), {picture_.now(), file}});
    return {};
}

void DataPath::take(const Report& report)
{
    if (const auto* queued = std::get_if<RequestQueued>(&report)) {
        if (const auto entry = entries_.find(queued->request); entry != entries_.end() && queued->cassette)
            wantedBy_[entry->second.ticket.job].insert(queued->cassette);
    } else if (const auto* refused = std::get_if<RequestRefused>(&report)) {
        // What it counted on has gone since it was admitted.
        if (entries_.contains(refused->request))
            submit({leave(refused->request)});
    } else if (const auto* cancelled = std::get_if<RequestCancelled>(&report)) {
        if (entries_.contains(cancelled->request))
            leave(cancelled->request)
                .done({tape::TapeError(tape::Problem::Cancelled, tr("an operator cancelled its request")), true});
    } else if (const auto* recycled = std::get_if<ReplicasRecycled>(&report)) {
        toRecycle_[recycled->cassette] = recycled->count;
    } else if (const auto* abandoned = std::get_if<MoveAbandoned>(&report)) {
        brokenOff_.insert(abandoned->cassette);
    }
}

/// It was mounted for a job, or is about to be, and no job wants it any more.
bool DataPath::isLeftOver(CassetteId cassette) const
{
    const CassetteState& state = picture_.yard().cassettes[cassette];
    const DriveState* drive = state.place.drive() ? &picture_.yard().drives[state.place.drive()] : nullptr;
    if (state.waiting > 0 || (drive && drive->request && drive->request->id))
        return false;
    if (orders_.has(cassette))
        return !orders_.isOperators(cassette);
    if (const Move* move = picture_.yard().findMove(state.move))
        return move->reason.kind != Reason::Kind::Operator;
    return drive && picture_.notes(cassette).loadedForJob && !picture_.isForeign(state.place.drive());
}

bool DataPath::putAway(std::optional<stored::JobKey> job)
{
    const Yard& yard = picture_.yard();
    std::set<CassetteId> candidates = job ? wantedBy_[*job] : std::set<CassetteId>();
    if (!job) {
        for (const DriveState& drive : yard.drives)
            candidates.insert({drive.cassette, drive.bookedFor});
        candidates.erase(CassetteId());
    }

    bool underWay = false;
    for (const CassetteId cassette : candidates) {
        if (!isLeftOver(cassette))
            continue;
        const std::optional<Obstacle> obstacle = reach_.obstacleTo(cassette);
        if (!obstacle && yard.isAtRest(cassette) && !orders_.has(cassette)) {
            files_.tell({.putAway = {cassette}});
            underWay = underWay || yard.cassettes[cassette].move;
        } else {
            underWay = underWay || !obstacle || obstacle->passes;
        }
    }
    return underWay;
}

std::vector<CassetteId> DataPath::release(stored::JobKey job)
{
    std::vector<CassetteId> left;
    std::ranges::copy_if(wantedBy_[job], std::back_inserter(left), [this](CassetteId cassette) {
        return isLeftOver(cassette) && picture_.yard().cassettes[cassette].place.drive();
    });
    wantedBy_.erase(job);
    volumes_.readSoon();
    return left;
}

bool DataPath::isServing(stored::JobKey job) const
{
    return entriesOf_.contains(job);
}

bool DataPath::isWorkingFor(stored::JobKey job) const
{
    return cache_.isBusy() || std::ranges::any_of(std::views::values(runs_), [&](const std::shared_ptr<Run>& run) {
               const auto entry = entries_.find(run->request.id);
               return entry != entries_.end() && entry->second.ticket.job == job;
           });
}

} // namespace tapeyard::live
