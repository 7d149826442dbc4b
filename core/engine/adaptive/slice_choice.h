#pragma once

#include "engine/adaptive/load_forecast.h"
#include "engine/streams/rehearsal.h"

#include <optional>

namespace tapeyard {

/// Chooses the length of slices, and whether a newcomer may start, by what each further exchange of cassettes costs
/// all who wait behind it. At a low load that is next to nothing, and with a long queue it is too much.
class SliceChoice {
public:
    SliceChoice(const Turn& turn, const LoadForecast& load, ArchiverId archiver, int othersWaiting);

    /// If no plan keeps every stream playing, that of one which comes nearest to it.
    Duration nextSlice(const Rehearsal& rehearsal) const;
    /// Empty if the newcomer is better left waiting.
    std::optional<Duration> firstSlice(const Rehearsal& rehearsal, const Stream& newcomer) const;
    /// How soon it is worth asking again.
    Duration patience() const;

private:
    double exchange_;
    Time overdueSince_;
    double mountPrice_;
};

} // namespace tapeyard
