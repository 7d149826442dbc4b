#include "control/alarms/concern.h"

#include "control/history.h"
#include "input/input_error.h"
#include "words/figures.h"
#include "words/narrator.h"
#include "words/place_syntax.h"

namespace tapeyard {

namespace {

class Lookout {
    Q_DECLARE_TR_FUNCTIONS(Lookout)

public:
    Lookout(const Site& site, const Catalogue& catalogue, const Yard& yard)
        : site_(site), yard_(yard), narrator_(site, catalogue)
    {
    }

    std::vector<Concern> found;

    void findFailures()
    {
        for (const DriveId drive : yard_.drives.ids()) {
            if (yard_.drives[drive].condition == DriveCondition::Failed)
                add(Cause::DriveFailed, tr("%1 has failed.").arg(narrator_.name(Place(drive))), drive);
        }
        for (const ArchiverId archiver : yard_.archivers.ids()) {
            if (yard_.archivers[archiver].robotFailed)
                add(Cause::RobotFailed, tr("The robot of %1 has failed.").arg(narrator_.name(archiver)), archiver);
        }
        for (const WagonId wagon : yard_.wagons.ids()) {
            if (yard_.wagons[wagon].failed)
                add(Cause::WagonFailed, tr("The %1 has failed.").arg(narrator_.name(Place(wagon))), wagon);
        }
    }

    Time lastProgressOf(const Move& move, Time now) const
    {
        Time since = move.ordered;
        for (const DriveId drive : {move.plan.from.drive(), move.plan.to.drive()}) {
            if (drive)
                since = std::max(since, yard_.drives[drive].request ? now : yard_.drives[drive].span.start);
        }
        if (move.leg == 0)
            return std::max(since, yard_.archivers[site_.archiverOf(move.plan.from)].robot.span.start);
        const Hop& hop = move.plan.route[move.leg - 1];
        const WagonState& wagon = yard_.wagons[hop.wagon];
        return std::max(since, wagon.travelling ? wagon.span.start
                                                : std::max(wagon.span.start, yard_.archivers[hop.to].robot.span.start));
    }

    bool holdsUp(const Concern& concern, const Move& move) const
    {
        const auto isOnRoute = [&](const Hop& hop) {
            return concern.subject == Subject(hop.wagon) || concern.subject == Subject(hop.to);
        };
        return concern.level != Concern::Level::Warning &&
               (concern.subject == Subject(move.plan.cassette) ||
                concern.subject == Subject(site_.archiverOf(move.plan.from)) ||
                std::ranges::any_of(move.plan.route, isOnRoute));
    }

    /// Only the oldest, as the others most likely wait behind it.
    void findStuckMove(Duration limit, Time now, std::span<const Concern> known)
    {
        for (const Move& move : yard_.moves) {
            // A move that has not begun is only waiting its turn.
            if (move.begun && now - lastProgressOf(move, now) > limit &&
                std::ranges::none_of(known, [&](const Concern& concern) { return holdsUp(concern, move); })) {
                add(Cause::StuckMove,
                    tr("The move of %1 to %2 has got no further for %3.")
                        .arg(narrator_.name(move.plan.cassette), narrator_.name(move.plan.to), Figure::duration(limit)),
                    move.plan.cassette);
                return;
            }
        }
    }

    void findLevels(const Oversight& limits, Time now)
    {
        const Gauges gauges = Gauges::of(yard_);
        const auto& archivers = yard_.archivers;
        const auto idOfMost = [&](auto measure) {
            return ArchiverId(std::ranges::max_element(archivers, {}, measure) - archivers.begin());
        };
        if (gauges.waiting > std::int64_t{limits.queue} * std::max(1, gauges.workingDrives)) {
            const ArchiverId worst = idOfMost(&ArchiverState::waiting);
            addForSite(
                Cause::LongQueue,
                tr("More than %Ln request(s) wait for each working drive, most of them in %1.", nullptr, limits.queue)
                    .arg(narrator_.name(worst)),
                worst);
        }

        // With only a few requests a day, any spread is chance.
        constexpr Heat telling{10};
        if (!yard_.wagons.empty() && gauges.heatSpread > limits.heatSpread &&
            yard_.heatClock.reader(now)(gauges.meanHeat) > telling) {
            const ArchiverId hottest = idOfMost(&ArchiverState::heatPerDrive);
            addForSite(Cause::HeatImbalance,
                       tr("The drives of %1 are over %L2 times as hot as the mean.")
                           .arg(narrator_.name(hottest))
                           .arg(limits.heatSpread),
                       hottest);
        }

        std::int64_t freeSlots = 0;
        for (const ArchiverState& archiver : archivers)
            freeSlots += archiver.freeSlots;
        if (freeSlots < limits.freeSlots && !site_.slotIds().empty())
            addForSite(Cause::NoFreeSlots,
                       limits.freeSlots == 1 ? tr("No slot is free.")
                                             : tr("Fewer than %L1 slots are free.").arg(limits.freeSlots),
                       {});
    }

private:
    void add(Cause cause, const QString& text, const Subject& subject)
    {
        found.push_back({Concern::Level::Alarm, text, subject, {}, cause});
    }

    void addForSite(Cause cause, const QString& text, const Subject& subject)
    {
        found.push_back({Concern::Level::Warning, text, subject, {}, cause, QString()});
    }

    const Site& site_;
    const Yard& yard_;
    Narrator narrator_;
};

// No archiver's name starts with a slash.
const QString cassettePrefix = "/cassette/";
const QString wagonPrefix = "/wagon/";

} // namespace

std::vector<Concern> findConcerns(const Site& site, const Catalogue& catalogue, const Yard& yard,
                                  const Oversight& limits, Time now, std::span<const Concern> known)
{
    Lookout lookout(site, catalogue, yard);
    lookout.findStuckMove(limits.stuckMove, now, known);
    lookout.findLevels(limits, now);
    return std::move(lookout.found);
}

std::vector<Concern> findFailures(const Site& site, const Catalogue& catalogue, const Yard& yard)
{
    Lookout lookout(site, catalogue, yard);
    lookout.findFailures();
    return std::move(lookout.found);
}

QString writeSubject(const Site& site, const Subject& subject)
{
    return std::visit(Overloaded{[](std::monostate) { return QString(); },
                                 [](CassetteId id) { return cassettePrefix + QString::number(id.index()); },
                                 [](WagonId id) { return wagonPrefix + QString::number(id.index()); },
                                 [&](ArchiverId id) { return PlaceSyntax::write(site, {id}); },
                                 [&](auto place) { return PlaceSyntax::write(site, site.target(place)); }},
                      subject);
}

Subject readSubject(const Site& site, const Yard& yard, const QString& text)
{
    Subject subject;
    if (text.startsWith(cassettePrefix)) {
        subject = CassetteId(text.mid(cassettePrefix.size()).toUInt());
    } else if (text.startsWith(wagonPrefix)) {
        subject = WagonId(text.mid(wagonPrefix.size()).toUInt());
    } else if (!text.isEmpty()) {
        try {
            subject = subjectOf(PlaceSyntax::parse(site, text));
        } catch (const InputError&) {
            return {};
        }
    }
    return isIn(subject, yard) ? subject : Subject();
}

} // namespace tapeyard
