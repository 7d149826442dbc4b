#include "site/events.h"

#include "engine/planning.h"
#include "input/quantities.h"
#include "site/section_reader.h"

#include <algorithm>
#include <array>

namespace tapeyard {

namespace {

using Verb = TimedEvent::Verb;
using Unit = TimedEvent::Unit;

class EventReader {
    Q_DECLARE_TR_FUNCTIONS(EventReader)

public:
    explicit EventReader(const Section& section)
    {
        SectionReader keys(section);
        Duration at{};
        const bool hasTime = keys.read("event.at", at, Quantity::duration);
        event.at = Time(at);
        int verbs = 0;
        std::string unit;
        const std::array verbKeys{"event.fail", "event.repair", "event.drain", "event.refill", "event.add"};
        for (std::size_t verb = 0; verb < verbKeys.size(); ++verb) {
            if (keys.text(verbKeys[verb], unit)) {
                event.verb = static_cast<Verb>(verb);
                place_ = keys.placeOf(verbKeys[verb]);
                ++verbs;
            }
        }
        const bool hasNeighbour = keys.text("event.next_to", event.archiver);
        const bool hasSlots = keys.number("event.slots", event.added.storage, 1, mostSlots);
        const bool hasDrives = keys.number("event.drives", event.added.drives, 0, mostDrivesEach);
        keys.refuseUnknownKeys();

        if (!hasTime)
            keys.fail("event.at", tr("this key is missing"));
        if (verbs != 1)
            throw InputError(section.place, tr("an [[event]] needs one of fail, repair, drain, refill and add"));
        const bool adds = event.verb == Verb::Add;
        if (hasNeighbour != adds || hasSlots != adds || hasDrives != adds)
            throw InputError(place_, tr("next_to, slots and drives all go with add, and with nothing else"));
        if (adds)
            event.added.name = unit;
        else if (event.verb == Verb::Fail || event.verb == Verb::Repair)
            located(place_, [&] { readMachine(unit); });
        else
            event.archiver = unit;
    }

    /// Returns the site as it is afterwards, if that is another.
    std::optional<Site> check(const Site& site) const
    {
        if (!site.findArchiver(event.archiver)) {
            QStringList names;
            for (const Archiver& archiver : site.archivers())
                names << QString::fromStdString(archiver.name);
            throw InputError(
                place_, tr("at that time there is no archiver %1; the nearest is %2")
                            .arg(inQuotes(event.archiver), nearestWord(QString::fromStdString(event.archiver), names)));
        }
        const std::optional<Action> action = event.actionOn(site);
        if (!action && event.unit == Unit::Drive) {
            throw InputError(place_, tr("%1 has %n drive(s), counted from 0", nullptr,
                                        site.archiver(site.findArchiver(event.archiver)).drives.size())
                                         .arg(inQuotes(event.archiver)));
        }
        if (!action)
            throw InputError(place_,
                             tr("no wagon joins %1 and %2").arg(inQuotes(event.archiver), inQuotes(event.otherEnd)));
        const auto* addition = std::get_if<AddArchiver>(&*action);
        if (!addition)
            return {};
        if (const std::optional<Refusal> refusal = checkAddition(site, *addition)) {
            throw InputError(
                place_, refusal->kind == Refusal::Kind::SiteTooLarge
                            ? tr("a site has at most %L1 archivers and %L2 slots").arg(mostArchivers).arg(mostSlots)
                            : tr("the archiver needs a name of its own, without a slash"));
        }
        return site.with(addition->archiver, addition->neighbour);
    }

    TimedEvent event;

private:
    void readMachine(const std::string& text)
    {
        const QStringList parts = QString::fromStdString(text).split(u'/');
        const QString kind = parts.value(1).toLower();
        event.archiver = parts.front().toStdString();
        if (parts.size() == 2 && kind == "robot") {
            event.unit = Unit::Robot;
        } else if (parts.size() == 3 && kind == "drive") {
            event.unit = Unit::Drive;
            event.drive = static_cast<int>(Quantity::wholeNumber(parts[2].toStdString(), 0, mostDrivesEach));
        } else if (parts.size() == 3 && kind == "wagon") {
            event.unit = Unit::Wagon;
            event.otherEnd = parts[2].toStdString();
        } else {
            throw InputError(
                tr("%1 is not a machine such as A07/drive/0, A07/robot or A07/wagon/A08").arg(inQuotes(text)));
        }
    }

    QString place_;
};

} // namespace

std::vector<TimedEvent> readEvents(const SiteSettings& settings, const SiteSpec& spec)
{
    if (settings.events.empty())
        return {};
    std::vector<EventReader> readers(settings.events.begin(), settings.events.end());
    std::ranges::stable_sort(readers, {}, [](const EventReader& reader) { return reader.event.at; });
    Site site(spec);
    std::vector<TimedEvent> events;
    for (const EventReader& reader : readers) {
        if (std::optional<Site> grown = reader.check(site))
            site = std::move(*grown);
        events.push_back(reader.event);
    }
    return events;
}

} // namespace tapeyard
