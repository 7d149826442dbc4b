#include "live/data/mender.h"

namespace tapeyard::live {

tape::ScanReport scanIntoCatalogue(tape::MountedTape& tape, FileCatalogue& catalogue, const QString& barcode,
                                   const tape::VolumeId& expected, const std::optional<tape::Mark>& after,
                                   const tape::Observer& observer)
{
    tape::ScanReport report =
        tape.scan([&](const tape::Archive& archive) { catalogue.adopt(archive, barcode); }, after, observer);
    catalogue.finishScan(report, expected);
    return report;
}

bool Mender::mend(const tape::TapeError& error)
{
    using enum tape::Problem;
    constexpr int mostMendings = 8;
    if (++attempts_ > mostMendings)
        return false;

    switch (error.problem()) {
    case MoreOnTape:
        scanIntoCatalogue(tape_, catalogue_, label_.barcode, label_.volume,
                          catalogue_.volume(label_.volume).value().last, observer_);
        return true;
    case Diverged: scanIntoCatalogue(tape_, catalogue_, label_.barcode, label_.volume, {}, observer_); return true;
    case TornArchive: return !std::exchange(discardsTorn_, true);
    case PositionLost: return true;
    case Medium:
        if (!std::exchange(hadMediumError_, true))
            return true;
        [[fallthrough]];
    case Overflow: catalogue_.setFull(label_.volume, true); return false;
    default: return false;
    }
}

} // namespace tapeyard::live
