#include "widgets/inspector/description.h"

#include "live/status_report.h"

#include <QRegularExpression>
#include <QStringList>

namespace tapeyard {

namespace {

using Line = Description::Line;

class Describer {
    Q_DECLARE_TR_FUNCTIONS(Describer)

public:
    explicit Describer(const Snapshot& snapshot)
        : snapshot_(snapshot), site_(*snapshot.site), yard_(snapshot.yard), narrator_(snapshot.narrator())
    {
    }

    Description operator()(std::monostate /*nothing*/) const
    {
        Description site{tr("The site"), tr("Click a cassette, drive, archiver or wagon to inspect it.")};
        if (!snapshot_.live || snapshot_.live->control != Control::Watch)
            site.subtitle += u' ' + tr("Drag a cassette to move it.");
        const auto migrations =
            std::ranges::count_if(yard_.moves, [](const Move& move) { return !move.plan.route.empty(); });
        site.facts << Line{tr("Moves under way"), Figure::count(std::ssize(yard_.moves))}
                   << Line{tr("By wagon"), Figure::count(migrations)};
        if (const Bytes cache = site_.disk().cache.size; cache > Bytes{} && !snapshot_.live)
            site.facts << Line{tr("Cache"), tr("%1 of %2").arg(Figure::size(yard_.cacheUsed), Figure::size(cache))};
        if (yard_.peakBuffer > Bytes{})
            site.facts << Line{tr("Peak buffer"), Figure::size(yard_.peakBuffer)};
        if (yard_.copiesUnderWay > 0)
            site.facts << Line{tr("Copies under way"), Figure::count(yard_.copiesUnderWay)};
        return site;
    }

    Description operator()(CassetteId id) const
    {
        const CassetteState& cassette = yard_.cassettes[id];
        Description described{narrator_.name(id), narrator_.name(cassette.place)};
        const auto add = [&](const QString& name, const QString& value) { described.facts << Line{name, value}; };
        if (cassette.cleaning)
            add(tr("Kind"),
                snapshot_.live ? tr("cleaning cassette, %Ln use(s) left", nullptr, snapshot_.live->cleaningsLeft.at(id))
                               : tr("cleaning cassette"));
        else
            add(tr("Heat"), Figure::heat(snapshot_.heatReader()(cassette.heat)));
        if (snapshot_.live && !cassette.cleaning)
            add(tr("Data"), contentsOf(id));
        if (const Move* move = yard_.findMove(cassette.move)) {
            add(tr("Going to"), narrator_.name(move->plan.to));
            add(tr("Now"), narrator_.progress(yard_, *move));
            add(tr("Because"), narrator_.why(move->plan.from, move->plan.to, move->reason));
        } else if (cassette.place.drive()) {
            add(tr("Drive"), activity(yard_.drives[cassette.place.drive()]));
            if (cassette.home)
                add(tr("Returns to"), narrator_.name(Place(cassette.home)));
        }
        if (cassette.waiting > 0)
            add(tr("Waiting"), tr("%Ln request(s)", nullptr, cassette.waiting));
        if (cassette.streaming)
            add(tr("Stream"), tr("is being read from it"));
        if (cassette.pinned)
            add(tr("Pinned"), tr("keeps its slot"));
        return described;
    }

    Description operator()(SlotId slot) const
    {
        const CassetteId owner = yard_.slotOwners[slot];
        if (const WagonId wagon = site_.wagonOf(slot); wagon && !owner)
            return {narrator_.name(Place(slot)), tr("Empty, and kept free for %1").arg(narrator_.name(Place(wagon)))};
        if (!owner)
            return {narrator_.name(Place(slot)), tr("Empty")};
        return {narrator_.name(Place(slot)),
                tr("Kept for %1").arg(narrator_.name(owner)),
                {{tr("Now in"), narrator_.name(yard_.cassettes[owner].place)}}};
    }

    Description operator()(DriveId id) const
    {
        const DriveState& drive = yard_.drives[id];
        Description described{narrator_.name(Place(id)), activity(drive)};
        const auto add = [&](const QString& name, const QString& value) { described.facts << Line{name, value}; };
        if (drive.condition == DriveCondition::Offline && drive.isBusy())
            add(tr("Offline"), tr("once it has finished"));
        if (drive.cassette)
            add(tr("Cassette"), narrator_.name(drive.cassette));
        if (drive.request) {
            const Request& request = *drive.request;
            const auto& names = snapshot_.catalogue->fileNames;
            if (names.contains(request.demand.file) && !names[request.demand.file].empty())
                add(tr("File"), QString::fromStdString(names[request.demand.file]));
            if (request.data.size > Bytes{})
                add(tr("Data"), tr("%1 at %2").arg(Figure::size(request.data.size), Figure::size(request.data.offset)));
            if (request.purpose == Purpose::HotReplica)
                add(tr("For"), tr("a replica of a hot file"));
            else if (request.purpose == Purpose::CopySource || request.purpose == Purpose::LastingCopy)
                add(tr("For"), tr("the operator's copy"));
            add(tr("Requested"), tr("%1 ago").arg(Figure::duration(snapshot_.now - request.demand.arrival)));
        }
        if (drive.bookedFor)
            add(tr("Next"), narrator_.name(drive.bookedFor));
        if (snapshot_.live)
            described.facts << factsOf(snapshot_.live->drives[id]);
        return described;
    }

    Description operator()(WagonId id) const
    {
        const WagonState& wagon = yard_.wagons[id];
        const auto& ends = site_.wagon(id).ends;
        Description described{
            tr("Wagon %1–%2").arg(narrator_.name(ends[0]), narrator_.name(ends[1])),
            (wagon.travelling ? tr("Travelling to %1") : tr("Standing at %1")).arg(narrator_.name(wagon.at))};
        if (wagon.failed)
            described.subtitle = tr("Failed. %1").arg(described.subtitle);
        if (const Move* move = yard_.findMove(wagon.bookedBy)) {
            const MovePlan& plan = move->plan;
            described.facts = {{wagon.cassette ? tr("Carrying") : tr("Booked for"), narrator_.name(plan.cassette)},
                               {tr("Route"), narrator_.stops(plan.route)},
                               {tr("Because"), narrator_.why(plan.from, plan.to, move->reason)}};
        }
        if (snapshot_.live) {
            const QStringList carriers{tr("an operator"), tr("an automatic pass-through"), tr("a command")};
            const auto& ports = site_.wagon(id).ports;
            described.facts
                << Line{tr("Carrier"), carriers[static_cast<int>(snapshot_.live->wagons[id].carrier)]}
                << Line{tr("Ports"),
                        tr("%1 and %2").arg(narrator_.name(Place(ports[0])), narrator_.name(Place(ports[1])))};
            if (!wagon.bookedBy)
                described.subtitle = tr("Not in use");
        }
        return described;
    }

    Description operator()(ArchiverId id) const
    {
        const Archiver& archiver = site_.archiver(id);
        const ArchiverState& state = yard_.archivers[id];
        Description described{narrator_.name(id),
                              tr("%L1 of %Ln slot(s) free", nullptr, archiver.storage.size()).arg(state.freeSlots)};
        const auto add = [&](const QString& name, const QString& value) { described.facts << Line{name, value}; };
        if (snapshot_.live)
            described.facts << factsOf(snapshot_.live->archivers[id]);
        else
            add(tr("Waiting"), tr("%Ln request(s)", nullptr, state.waiting));
        add(tr("Drives"), archiver.drives.empty()
                              ? tr("none")
                              : tr("%L1 of %L2 working").arg(state.workingDrives).arg(archiver.drives.size()));
        add(tr("Heat"), Figure::heat(snapshot_.heatReader()(state.heat)));
        if (const double mean = snapshot_.figures.gauges.meanHeat.weight; state.workingDrives > 0 && mean > 0) {
            add(tr("Per drive"), tr("%1, %2 of the mean")
                                     .arg(Figure::heat(snapshot_.heatReader()(state.heatPerDrive())),
                                          Figure::percent(state.heatPerDrive().weight / mean)));
        }
        const RobotState& robot = state.robot;
        add(tr("Robot"), robot.move
                             ? tr("taking %1 to %2").arg(narrator_.name(robot.cassette), narrator_.name(robot.to))
                             : (state.robotFailed ? tr("failed") : tr("resting")));
        if (state.draining)
            add(tr("Draining"), tr("%Ln cassette(s) left", nullptr, archiver.storage.size() - state.freeSlots));
        QStringList neighbours;
        for (const WagonId wagon : archiver.wagons)
            neighbours << narrator_.name(site_.wagon(wagon).otherEnd(id));
        if (!neighbours.isEmpty())
            add(tr("Wagons to"), neighbours.join(", "));
        return described;
    }

    Line entry(const History::Entry& entry, bool nameCassette) const
    {
        const QString place = narrator_.name(entry.to);
        Line line;
        if (entry.kind == History::Entry::Kind::Moved)
            line = {narrator_.what(entry.from, entry.to, entry.reason),
                    narrator_.why(entry.from, entry.to, entry.reason)};
        else if (entry.kind == History::Entry::Kind::Served)
            line.lead = tr("served %Ln request(s) in %1", nullptr, entry.count).arg(place);
        else if (entry.kind == History::Entry::Kind::SiteChanged)
            line.lead = narrator_.change(entry.change, entry.to);
        else if (entry.kind == History::Entry::Kind::Replicated)
            line.lead = tr("took replicas of %Ln hot file(s)", nullptr, entry.count);
        else if (entry.kind == History::Entry::Kind::Copied)
            line = {tr("took lasting copies of %Ln file(s)", nullptr, entry.count), tr("the operator asked")};
        else if (entry.kind == History::Entry::Kind::Recycled)
            line = {tr("gave up %Ln replica(s)", nullptr, entry.count), tr("a hotter file needed the room")};
        else if (entry.kind == History::Entry::Kind::CopyGivenUp)
            line = {tr("had %Ln file(s) left uncopied", nullptr, entry.count), tr("no other cassette had room")};
        else if (entry.condition == DriveCondition::Working)
            line.lead = tr("%1 came back into service").arg(place);
        else
            line.lead =
                (entry.condition == DriveCondition::Failed ? tr("%1 failed") : tr("%1 was taken offline")).arg(place);

        if (nameCassette && entry.cassette)
            line.lead = tr("%1 %2", "barcode, then what happened to it").arg(narrator_.name(entry.cassette), line.lead);
        line.lead = tr("%1  %2").arg(snapshot_.calendar.recent(entry.moment.time, snapshot_.now), line.lead);
        return line;
    }

private:
    QString ago(Time time) const { return tr("%1 ago").arg(Figure::duration(snapshot_.now - time)); }

    QString contentsOf(CassetteId cassette) const
    {
        const auto found = snapshot_.live->volumes.find(cassette);
        if (found == snapshot_.live->volumes.end())
            return tr("not labelled by Tapeyard");
        const LiveState::Volume& volume = found->second;
        QStringList parts{tr("%Ln file(s)", nullptr, static_cast<int>(volume.files)), Figure::size(volume.used)};
        if (volume.retired || volume.full || volume.closed)
            parts << (volume.retired ? tr("retired") : (volume.full ? tr("full") : tr("takes only replicas")));
        return parts.join(", ");
    }

    QList<Line> factsOf(const LiveState::Drive& drive) const
    {
        QList<Line> facts;
        if (drive.foreign)
            facts << Line{tr("Loaded by"), tr("another program")};
        if (drive.hold)
            facts << Line{tr("Offline"), *drive.hold};
        facts << Line{tr("Health"), drive.health ? live::describeHealth(*drive.health).join(u'\n') : drive.unread};
        if (drive.health)
            facts << Line{tr("Read"), ago(drive.healthAt)};
        if (!drive.address.isEmpty())
            facts << Line{tr("Device"), breakable(drive.address)};
        return facts;
    }

    QList<Line> factsOf(const LiveState::Archiver& archiver) const
    {
        QList<Line> facts{{tr("Changer"), breakable(archiver.address)},
                          {tr("Read"), archiver.readAt ? ago(*archiver.readAt) : tr("not yet")}};
        if (!archiver.model.isEmpty())
            facts.prepend({tr("Model"), archiver.model});
        if (archiver.hold)
            facts << Line{tr("Offline"), *archiver.hold};
        return facts;
    }

    /// A long address has no spaces to wrap at.
    static QString breakable(QString address)
    {
        static const QRegularExpression joints("([/:.#-])");
        return address.replace(joints, "\\1\u200B");
    }

    QString activity(const DriveState& drive) const
    {
        QString state = Narrator::state(drive);
        if (drive.condition == DriveCondition::Failed || !drive.cassette)
            return state;
        if (drive.ejected)
            return tr("ejected, waiting for the robot");
        // Hardware says neither what a loaded drive is doing, nor how long it will take.
        if (snapshot_.live)
            return drive.isBusy() || !drive.isWorking() ? state : tr("loaded");
        if (!drive.isBusy())
            return tr("%1 for %2").arg(state, Figure::duration(snapshot_.now - drive.span.start));
        return tr("%1, %2 left").arg(state, Figure::duration(std::max(Duration{}, drive.span.end - snapshot_.now)));
    }

    const Snapshot& snapshot_;
    const Site& site_;
    const Yard& yard_;
    Narrator narrator_;
};

} // namespace

Description Description::of(const Snapshot& snapshot, const Subject& subject)
{
    return std::visit(Describer(snapshot), subject);
}

QString Description::asText() const
{
    QStringList lines{title, subtitle};
    for (const Line& fact : facts)
        lines << Describer::tr("%1: %2").arg(fact.lead, fact.rest);
    return lines.join(u'\n');
}

QString historyHeading(const Subject& subject)
{
    if (idOf<CassetteId>(subject))
        return Describer::tr("Why it is here");
    return Describer::tr("Recently");
}

QList<Line> describeHistory(const Snapshot& snapshot, const Details& details)
{
    const Describer describer(snapshot);
    QList<Line> lines;
    for (const History::Entry& entry : details.recent)
        lines << describer.entry(entry, !idOf<CassetteId>(details.subject));
    const bool omitsRoutine =
        std::holds_alternative<std::monostate>(details.subject) || idOf<ArchiverId>(details.subject);
    if (lines.isEmpty()) {
        lines << Line{{},
                      omitsRoutine ? Describer::tr("No migrations or moves by hand.")
                                   : Describer::tr("Nothing has happened yet.")};
    }
    return lines;
}

} // namespace tapeyard
