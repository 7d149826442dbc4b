#include "live/status_report.h"

#include "engine/planning.h"
#include "words/place_syntax.h"

#include <QJsonArray>

#include <algorithm>
#include <array>

namespace tapeyard::live {

namespace {

class StatusWriter {
    Q_DECLARE_TR_FUNCTIONS(StatusWriter)

public:
    explicit StatusWriter(const Snapshot& snapshot)
        : snapshot_(snapshot), site_(*snapshot.site), yard_(snapshot.yard), live_(snapshot.live)
    {
    }

    Answer write() const
    {
        QJsonObject data{{"name", QString::fromStdString(site_.name())},
                         {"control", live_ ? keywordOf(live_->control) : "simulated"},
                         {"stopped", live_ && live_->stopped}};
        addCassettes(data);
        QJsonArray archivers;
        QStringList problems;
        for (const ArchiverId id : site_.archivers().ids()) {
            archivers << archiver(id);
            if (live_ && !live_->archivers[id].problem.isEmpty())
                problems << live_->archivers[id].problem;
        }
        QJsonArray drives;
        for (const DriveId id : site_.driveIds())
            drives << drive(id);
        QJsonArray concerns;
        for (const Concern& concern : live_ ? live_->concerns : std::vector<Concern>())
            concerns << QJsonObject{
                {"level", std::array{"alarm", "warning", "request"}[static_cast<int>(concern.level)]},
                {"text", concern.text}};
        data["archivers"] = archivers;
        data["drives"] = drives;
        data["concerns"] = concerns;
        return {problems.isEmpty() ? Answer::Status::Done : Answer::Status::Failed, problems.join(u'\n'), data};
    }

private:
    QString textOf(Place place) const
    {
        return PlaceSyntax::write(site_, site_.target(place.wagon() ? yard_.lastPortOf(site_, place.wagon()) : place));
    }

    QString barcodeOf(CassetteId cassette) const
    {
        return QString::fromStdString(snapshot_.catalogue->cassettes[cassette].barcode);
    }

    void addCassettes(QJsonObject& data) const
    {
        std::vector<CassetteId> present;
        QJsonArray outside;
        for (const CassetteId id : yard_.cassettes.ids()) {
            if (yard_.cassettes[id].place)
                present.push_back(id);
            else if (!barcodeOf(id).isEmpty())
                outside << barcodeOf(id);
        }
        std::ranges::sort(present, {}, [&](CassetteId id) {
            return std::pair(site_.archiverOf(yard_.cassettes[id].place), yard_.cassettes[id].place);
        });
        QJsonArray cassettes;
        for (const CassetteId id : present) {
            const CassetteState& state = yard_.cassettes[id];
            QJsonObject cassette{{"barcode", barcodeOf(id)},
                                 {"place", textOf(state.place)},
                                 {"heat_per_day", snapshot_.heatReader()(state.heat).perDay}};
            if (state.home && state.place.drive())
                cassette["home"] = textOf(state.home);
            if (state.place.wagon())
                cassette["on_wagon"] = true;
            if (state.pinned)
                cassette["pinned"] = true;
            if (state.cleaning)
                cassette["cleaning"] = true;
            if (state.cleaning && live_)
                cassette["cleanings_left"] = live_->cleaningsLeft.at(id);
            cassettes << cassette;
        }
        data["cassettes"] = cassettes;
        data["outside"] = outside;
    }

    QJsonObject archiver(ArchiverId id) const
    {
        const Archiver& shape = site_.archiver(id);
        QJsonObject archiver{{"name", QString::fromStdString(shape.name)},
                             {"slots", shape.storage.size()},
                             {"free_slots", yard_.archivers[id].freeSlots},
                             {"drives", shape.drives.size()},
                             {"ports", shape.ports.size()}};
        if (!live_)
            return archiver;
        const LiveState::Archiver& state = live_->archivers[id];
        archiver["changer"] = state.address;
        archiver["model"] = state.model;
        archiver["readable"] = state.readAt && state.problem.isEmpty();
        if (state.hold)
            archiver["out_of_service"] = *state.hold;
        return archiver;
    }

    static QJsonObject counters(const scsi::ErrorCounters& counted)
    {
        return {{"corrected", static_cast<double>(counted.corrected)},
                {"uncorrected", static_cast<double>(counted.uncorrected)}};
    }

    QJsonObject drive(DriveId id) const
    {
        const DriveState& state = yard_.drives[id];
        QJsonObject drive{{"place", textOf(id)}, {"loaded", static_cast<bool>(state.cassette)}};
        if (state.cassette)
            drive["barcode"] = barcodeOf(state.cassette);
        if (!live_)
            return drive;
        const LiveState::Drive& real = live_->drives[id];
        drive["device"] = real.address;
        drive["loaded_elsewhere"] = real.foreign;
        if (real.hold)
            drive["out_of_service"] = *real.hold;
        drive["health"] =
            QJsonArray::fromStringList(real.health ? describeHealth(*real.health) : QStringList{real.unread});
        if (real.health && real.health->alerts) {
            QJsonArray flags;
            for (const scsi::TapeAlert alert : *real.health->alerts)
                flags << alert.flag;
            drive["tape_alerts"] = flags;
        }
        if (real.health && real.health->reading)
            drive["read_errors"] = counters(*real.health->reading);
        if (real.health && real.health->writing)
            drive["write_errors"] = counters(*real.health->writing);
        return drive;
    }

    const Snapshot& snapshot_;
    const Site& site_;
    const Yard& yard_;
    const std::optional<LiveState>& live_;
};

} // namespace

Answer describeStatus(const Snapshot& snapshot)
{
    return StatusWriter(snapshot).write();
}

Answer describePlan(const Site& site, const Catalogue& catalogue, const Yard& yard, const MovePlan& plan, Time now)
{
    const Narrator narrator(site, catalogue);
    const Duration time = estimateMove(site, yard, plan, now);
    QJsonArray route{narrator.name(site.archiverOf(plan.from))};
    for (const Hop& hop : plan.route)
        route << narrator.name(hop.to);
    return {Answer::Status::Done,
            StatusWriter::tr("%1 would go from %2 to %3: %4, about %5.")
                .arg(narrator.name(plan.cassette), narrator.name(plan.from), narrator.name(plan.to),
                     Narrator::means(plan.route), Figure::duration(time)),
            {{"barcode", QString::fromStdString(catalogue.cassettes[plan.cassette].barcode)},
             {"from", PlaceSyntax::write(site, site.target(plan.from))},
             {"to", PlaceSyntax::write(site, site.target(plan.to))},
             {"route", route},
             {"estimate_s", toSeconds(time)}}};
}

QStringList describeHealth(const scsi::DriveHealth& health)
{
    QStringList lines;
    for (const scsi::TapeAlert alert : health.alerts.value_or(std::vector<scsi::TapeAlert>()))
        lines << alert.describe();
    if (lines.isEmpty())
        lines << (health.alerts ? StatusWriter::tr("No alerts") : StatusWriter::tr("The drive has no TapeAlert"));
    for (const auto& [counted, text] :
         {std::pair(health.reading, StatusWriter::tr("Read errors: %L1 corrected, %L2 uncorrected")),
          {health.writing, StatusWriter::tr("Write errors: %L1 corrected, %L2 uncorrected")}}) {
        if (counted)
            lines << text.arg(counted->corrected).arg(counted->uncorrected);
    }
    return lines;
}

} // namespace tapeyard::live
