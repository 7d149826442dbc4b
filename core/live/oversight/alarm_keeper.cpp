#include "live/oversight/alarm_keeper.h"

#include "input/input_error.h"
#include "scsi/barcode.h"

namespace tapeyard::live {

std::optional<AlarmEvent> alarmEventOf(const stored::AlarmEvent& record)
{
    const qsizetype kind = AlarmEvent::keywords().indexOf(record.event);
    if (kind < 0)
        return {};
    return AlarmEvent{static_cast<AlarmEvent::Kind>(kind),
                      record.at,
                      record.key,
                      record.subject,
                      record.text,
                      record.who,
                      record.why,
                      record.until};
}

AlarmBook alarmBookOf(const std::vector<stored::AlarmEvent>& records)
{
    AlarmBook book;
    for (const stored::AlarmEvent& record : records) {
        if (const std::optional<AlarmEvent> event = alarmEventOf(record))
            book.apply(*event);
    }
    return book;
}

void AlarmKeeper::reload()
{
    watch_.book = alarmBookOf(plant_.ledger.alarms());
    unsaved_.clear();
}

void AlarmKeeper::addBarcodes(std::vector<Concern>& concerns)
{
    if (std::exchange(grouped_, picture_.catalogue()) != picture_.catalogue()) {
        std::map<QString, std::vector<CassetteId>> bySerial;
        for (const CassetteId id : grouped_->cassettes.ids())
            bySerial[scsi::volumeSerial(picture_.barcodeOf(id))].push_back(id);
        nameless_ = std::exchange(bySerial[QString()], {});
        namesakes_.clear();
        for (auto& [serial, cassettes] : bySerial) {
            if (cassettes.size() > 1)
                namesakes_.push_back(std::move(cassettes));
        }
    }

    const Narrator narrator = picture_.narrator();
    std::map<ArchiverId, std::vector<CassetteId>> unread;
    for (const CassetteId id : nameless_) {
        if (const Place place = picture_.physicalPlace(id))
            unread[picture_.site().archiverOf(place)].push_back(id);
    }
    for (const auto& [archiver, cassettes] : unread) {
        const QString first = narrator.name(picture_.physicalPlace(cassettes.front()));
        concerns.push_back({Concern::Level::Warning,
                            cassettes.size() == 1
                                ? tr("The barcode of the cassette in %1 cannot be read.").arg(first)
                                : tr("The barcodes of %L1 cassettes cannot be read; the first is in %2.")
                                      .arg(cassettes.size())
                                      .arg(first),
                            cassettes.front(),
                            {},
                            Cause::UnreadableBarcode,
                            narrator.name(archiver)});
    }
    for (const std::vector<CassetteId>& group : namesakes_) {
        QStringList places;
        CassetteId last;
        for (const CassetteId id : group) {
            if (picture_.physicalPlace(id) &&
                (!last || scsi::sameBarcode(picture_.barcodeOf(last), picture_.barcodeOf(id))))
                places << narrator.name(picture_.physicalPlace(last = id));
        }
        if (places.size() > 1)
            concerns.push_back({Concern::Level::Warning,
                                tr("%1 is the barcode of the cassettes in %2.")
                                    .arg(narrator.name(last), QLocale().createSeparatedList(places)),
                                last,
                                {},
                                Cause::DuplicateBarcode});
    }
}

bool AlarmKeeper::wouldBeSeen(const Alarm& alarm, const LiveState& state) const
{
    const Site& site = picture_.site();
    const Subject subject = readSubject(site, picture_.yard(), alarm.subject);
    const auto drive = idOf<DriveId>(subject);
    const ArchiverId archiver = drive ? site.archiverOf(drive) : idOf<ArchiverId>(subject);
    if (state.starting)
        return false;
    switch (alarm.cause) {
    // A watcher cannot tell how another program's work stands.
    case Cause::StuckMove:
    case Cause::WaitsForOperator:
    case Cause::LongQueue: return !plant_.ledger.isShutOut();
    // Some drives report a failure only once, so it stands for as long as the drive is held.
    case Cause::DriveFailed: return !drive || !state.drives[drive].hold;
    case Cause::DriveAlert:
    case Cause::CleaningDue: return !drive || state.drives[drive].health;
    case Cause::DriveUnread: return !drive || state.drives[drive].health || !plant_.drives.mayReadHealth(drive);
    // A library that has another error by now has another alarm.
    case Cause::Unreachable:
    case Cause::DoorOpen:
    case Cause::NeedsScan: return !archiver || plant_.changers.status(archiver).triedAt;
    default: return !archiver || !state.archivers[archiver].stale;
    }
}

void AlarmKeeper::observe(const LiveState& state)
{
    const Oversight& limits = plant_.ledger.tuning().oversight;
    std::vector<Concern> seen;
    if (!state.starting) {
        seen = findConcerns(picture_.site(), *picture_.catalogue(), picture_.yard(), limits, picture_.now(),
                            state.concerns);
        addBarcodes(seen);
    }

    std::vector<Concern> all = state.concerns;
    all.insert(all.end(), seen.begin(), seen.end());

    const AlarmWatch::Sight sight{picture_.site(), *picture_.catalogue(), picture_.now(), limits.delay,
                                  [&](const Alarm& alarm) { return wouldBeSeen(alarm, state); }};
    const std::vector<AlarmEvent> events = watch_.observe(sight, all);
    // A watcher beside a program in control can never save, and starts again from what that one writes.
    constexpr std::size_t mostUnsaved = 10'000;
    if (unsaved_.size() < mostUnsaved)
        unsaved_.insert(unsaved_.end(), events.begin(), events.end());
    if (!unsaved_.empty())
        save({});
}

bool AlarmKeeper::save(const std::vector<AlarmEvent>& events)
{
    const bool saved = picture_.save([&](Store& store) {
        for (const std::vector<AlarmEvent>* list : {&std::as_const(unsaved_), &events}) {
            for (const AlarmEvent& event : *list)
                store.past().add({event.at, AlarmEvent::keywords()[static_cast<int>(event.kind)], event.key,
                                  event.subject, event.text, event.who, event.why, event.until});
        }
    });
    if (saved)
        unsaved_.clear();
    return saved;
}

Answer AlarmKeeper::handle(const HandleAlarms& wish, const Asker& asker)
{
    std::vector<AlarmEvent> events;
    try {
        events = watch_.book.eventsFor(wish, picture_.now(), asker.who, asker.why);
    } catch (const InputError& error) {
        return {Answer::Status::Failed, error.message()};
    }
    for (const AlarmEvent& event : events) {
        if (event.kind == AlarmEvent::Kind::Cleared && watch_.isPresent(event.key))
            return {Answer::Status::Failed, tr("Its cause is still there: %1").arg(event.text)};
    }

    // The alarm about a database that cannot be written must be possible to acknowledge too.
    if (!save(events) && plant_.ledger.problem().isEmpty())
        return {Answer::Status::Failed,
                tr("Another program has charge of this site's records. Do this there, or with tapeyard-cli.")};
    for (const AlarmEvent& event : events)
        watch_.book.apply(event);
    return {Answer::Status::Done, AlarmBook::done(wish)};
}

std::shared_ptr<const Alarms> AlarmKeeper::listed()
{
    if (Alarms alarms = watch_.book.listed(picture_.now()); !listed_ || alarms != *listed_)
        listed_ = std::make_shared<const Alarms>(std::move(alarms));
    return listed_;
}

} // namespace tapeyard::live
