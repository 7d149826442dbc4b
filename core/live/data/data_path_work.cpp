#include "live/data/data_path.h"

#include "live/data/heat_replica.h"

namespace tapeyard::live {

void DataPath::follow(DriveId drive)
{
    const std::optional<Request> request = picture_.yard().drives[drive].request;
    if (const auto current = runs_.find(drive); current != runs_.end()) {
        if (current->second->request == request)
            return;
        current->second->stop.request_stop();
        runs_.erase(current);
    }
    if (!request)
        return;

    const auto run = runs_[drive] = std::make_shared<Run>();
    run->drive = drive;
    run->request = *request;
    const auto entry = entries_.find(request->id);
    if (request->purpose == Purpose::HotReplica)
        replicate(run);
    else if (entry == entries_.end() || std::exchange(entry->second.running, true))
        end(*run, false);
    else
        serve(run, entry->second.ticket);
}

/// Whether the engine still has the drive at this work.
bool DataPath::isCurrent(const Run& run) const
{
    const auto current = runs_.find(run.drive);
    return current != runs_.end() && current->second.get() == &run && generation_ == picture_.generation() &&
           picture_.yard().drives[run.drive].request == run.request;
}

/// The tape finds its own place, so seeking ends when data begins to flow.
tape::Observer DataPath::watching(const std::shared_ptr<Run>& run, tape::Observer observer)
{
    observer.progress = [this, run, &mailbox = plant_.mailbox, progress = observer.progress](const tape::Name& name,
                                                                                             Bytes more) {
        if (progress)
            progress(name, more);
        if (run->flows.exchange(true))
            return;
        mailbox.post([this, run] {
            if (isCurrent(*run) && picture_.yard().drives[run->drive].activity == DriveActivity::Seeking)
                picture_.handle(DriveFinished{run->drive});
        });
    };
    return observer;
}

void DataPath::serve(const std::shared_ptr<Run>& run, const Ticket& ticket)
{
    const auto finish = [this, run](const TicketResult& result) {
        end(*run, !result.trouble);
        const Ticket served = leave(run->request.id);
        if (const auto* fetch = std::get_if<Fetch>(&served.need); fetch && fetch->isRecall && !result.trouble)
            keep(*fetch);
        served.done(result);
    };
    const DriveState& drive = picture_.yard().drives[run->drive];
    wantedBy_[ticket.job].insert(drive.cassette);

    if (const auto* visit = std::get_if<Visit>(&ticket.need)) {
        // Whoever loaded it may have wound it since.
        if (drive.use != DriveUse::Any)
            decks_.forget(run->drive);
        if (drive.activity == DriveActivity::Seeking)
            picture_.handle(DriveFinished{run->drive});
        return decks_.run(run->drive, visit->work, [this, finish](const Trouble& trouble) {
            volumes_.readSoon();
            finish({trouble});
        });
    }

    const Fetch& fetch = std::get<Fetch>(ticket.need);
    const auto source = std::ranges::find_if(fetch.sources, [&](const Fetch::Source& one) {
        return one.copy.member.position.along() == run->request.data.offset &&
               std::ranges::count(reach_.cassettesOf(one.copy.barcode), drive.cassette) > 0;
    });
    if (source == fetch.sources.end()) {
        // The engine chose a copy that this ticket does not know. Admitting it again tells the engine which it does.
        end(*run, false);
        return submit({leave(run->request.id)});
    }

    tape::Member member = source->copy.member;
    if (!fetch.isRecall)
        member.file.mode = 0600;
    const auto read = [member, volume = source->copy.volume, destination = fetch.destination,
                       observer = watching(run, ticket.observer)](tape::MountedTape& tape) {
        tape.read(volume, member, destination, observer);
    };
    decks_.run(run->drive, read, [finish, copy = source->copy](const Trouble& trouble) {
        finish({trouble, false, copy});
    });
}

void DataPath::end(const Run& run, bool succeeded, Tidings tidings)
{
    if (isCurrent(run))
        (succeeded ? tidings.finished : tidings.failed) = run.drive;
    else if (run.request.id) // A drive that fails hands its request back to the queue.
        tidings.withdrawn.insert(run.request.id);
    std::erase_if(runs_, [&run](const auto& entry) { return entry.second.get() == &run; });
    files_.tell(std::move(tidings));
}

void DataPath::keep(const Fetch& fetch)
{
    const FileId file = files_.idOf(fetch.file);
    if (!picture_.engine().cache().contains(file) || !onDisk_.insert(file).second)
        return;
    cache_.fill(fetch.file, fetch.destination.folder + '/' + fetch.file.info.name,
                [this, file](const Trouble& trouble) {
                    if (!trouble)
                        return;
                    // The recalled file may simply have been moved away already.
                    if (trouble->problem() != tape::Problem::BadCopy)
                        plant_.tell(tr("A file was not cached. %1.").arg(trouble->message()), true);
                    onDisk_.erase(file);
                    files_.tell({.uncached = {file}});
                });
}

void DataPath::evict(FileId file)
{
    if (!picture_.engine().cache().contains(file) && onDisk_.erase(file) > 0)
        cache_.evict(files_[file]);
}

void DataPath::readCache(const ReadCache& command)
{
    const auto entry = entries_.find(command.request);
    if (entry == entries_.end())
        return;
    entry->second.running = true;
    const Ticket& ticket = entry->second.ticket;
    const Fetch& fetch = std::get<Fetch>(ticket.need);
    cache_.read(fetch.file, fetch.destination, ticket.observer,
                [this, command, generation = picture_.generation()](const Trouble& trouble) {
                    const Ticket served = leave(command.request);
                    if (trouble && trouble->problem() == tape::Problem::BadCopy) {
                        files_.tell({.withdrawn = {command.request}, .uncached = {command.file}});
                        evict(command.file);
                        if (!served.observer.stop.stop_requested())
                            submit({served});
                        return;
                    }
                    if (trouble)
                        files_.tell({.withdrawn = {command.request}});
                    else if (generation == picture_.generation())
                        picture_.handle(CacheFinished{command.request});
                    served.done({trouble});
                });
}

void DataPath::replicate(const std::shared_ptr<Run>& run)
{
    const CassetteId cassette = run->request.data.cassette;
    const FileId file = run->request.demand.file;
    const VolumeFacts* known = volumes_.on(cassette);
    const HeatReplica replica{known ? known->volume.label.volume : tape::VolumeId(),
                              {cache_.pathOf(files_[file]), files_[file].info, true},
                              std::exchange(toRecycle_[cassette], 0)};

    const auto facts = std::make_shared<std::optional<VolumeFacts>>();
    const auto write = [replica, facts, key = files_[file].key, path = picture_.hardware().state,
                        observer = watching(run, {.stop = run->stop.get_token()})](tape::MountedTape& tape) {
        StateDatabase database(path);
        FileCatalogue catalogue(database);
        HeatReplica marked = replica;
        marked.source.unverified = !catalogue.isSealed(key);
        const Trouble trouble = troubleOf([&] { writeHeatReplica(tape, catalogue, marked, observer); });
        if (const std::optional<stored::Volume> volume = catalogue.volume(replica.volume))
            *facts = VolumeFacts::read(catalogue, *volume, true);
        if (trouble)
            throw tape::TapeError(*trouble);
    };
    const auto finish = [this, run, cassette, file, facts](const Trouble& trouble) {
        const bool badInCache = trouble && trouble->problem() == tape::Problem::BadCopy;
        const bool failed = trouble && trouble->problem() != tape::Problem::Cancelled && !badInCache;
        Tidings tidings{.tapes = {volumes_.noteReplica(cassette, *facts, failed)}};
        if (badInCache)
            tidings.uncached = {file};
        end(*run, !trouble, std::move(tidings));
        evict(file);
        if (failed)
            plant_.tell(
                tr("No replica of %1 was made: %2.").arg(tape::readable(files_[file].info.name), trouble->message()),
                false);
    };
    cache_.whenFilled([this, run, write, finish] {
        if (isCurrent(*run))
            decks_.run(run->drive, write, finish);
        else
            finish(tape::TapeError(tape::Problem::Cancelled, {}));
    });
}

} // namespace tapeyard::live
