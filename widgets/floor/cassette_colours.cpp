#include "widgets/floor/cassette_colours.h"

#include "widgets/shared/theme.h"

namespace tapeyard {

std::map<CassetteId, CassetteTrouble> CassetteTrouble::findAll(const Snapshot& snapshot)
{
    std::map<CassetteId, CassetteTrouble> troubles;
    for (const Alarm& alarm : *snapshot.alarms) {
        const auto cassette = idOf<CassetteId>(readSubject(*snapshot.site, snapshot.yard, alarm.subject));
        if (cassette && !alarm.clearedAt)
            troubles.try_emplace(cassette, alarm.cause == Cause::WornMedia, alarm.rule().title());
    }
    if (!snapshot.live)
        return troubles;
    for (const auto& [cassette, volume] : snapshot.live->volumes) {
        if (volume.retired)
            troubles.try_emplace(cassette, false, tr("Retired"));
    }
    for (const CassetteId cassette : snapshot.yard.cassettes.ids()) {
        if (snapshot.catalogue->cassettes[cassette].barcode.empty())
            troubles.try_emplace(cassette, false, CauseRule::of(Cause::UnreadableBarcode).title());
    }
    return troubles;
}

std::optional<double> fillOf(const Snapshot& snapshot, CassetteId cassette)
{
    if (!snapshot.digest->used.contains(cassette) || (snapshot.live && !snapshot.live->volumes.contains(cassette)))
        return {};
    if (snapshot.live && snapshot.live->volumes.at(cassette).full)
        return 1;
    return std::min(1.0, static_cast<double>(snapshot.digest->used[cassette].count) /
                             static_cast<double>(snapshot.site->cassette().capacity.count));
}

CassetteColours::CassetteColours(const Snapshot& snapshot, Colouring colouring)
    : snapshot_(snapshot), colouring_(colouring), heat_(snapshot.heatReader(), snapshot.heatScaleTop)
{
    if (colouring == Colouring::Health)
        troubles_ = CassetteTrouble::findAll(snapshot);
}

QRgb CassetteColours::otherRgb(CassetteId cassette) const
{
    if (colouring_ == Colouring::Fill) {
        const std::optional<double> fill = fillOf(snapshot_, cassette);
        return fill ? HeatScale::rgbAt(*fill) : theme::track.rgb();
    }
    if (colouring_ == Colouring::LastUse) {
        const Time lastUse = snapshot_.yard.cassettes[cassette].lastUse;
        if (lastUse == Time::min())
            return theme::track.rgb();
        const double age = toSeconds(std::max(newest, snapshot_.now - lastUse));
        return HeatScale::rgbAt(1 -
                                std::log(age / toSeconds(newest)) / std::log(toSeconds(oldest) / toSeconds(newest)));
    }
    const auto trouble = troubles_.find(cassette);
    if (trouble == troubles_.end())
        return HeatScale::rgbAt(0.2);
    return (trouble->second.threatensData ? theme::alarm : theme::warning).rgb();
}

} // namespace tapeyard
