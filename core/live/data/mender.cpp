#include "live/data/mender.h"

#include "columnar/datasets.h"
#include "input/input_error.h"

#include <QTemporaryDir>

namespace tapeyard::live {

namespace {

/// Reads the manifests of wraps that the catalogue does not know. Each wrap has two, in case one is damaged.
void learnWraps(tape::MountedTape& tape, StateDatabase& database, const std::vector<tape::Member>& manifests,
                tape::ScanReport& report, const std::stop_token& stop)
{
    columnar::Datasets datasets(database);
    for (const tape::Member& manifest : manifests) {
        if (datasets.knows(columnar::Wrap::tokenIn(manifest.file.name)))
            continue;
        const QTemporaryDir folder;
        try {
            tape.read(report.last.volume, manifest,
                      tape::Destination{QFile::encodeName(folder.path()), true, "manifest"}, {.stop = stop});
            datasets.learn(folder.filePath("manifest"));
        } catch (const InputError& error) {
            report.damage << InputError(tape::readable(manifest.file.name), error.message()).message();
        } catch (const tape::TapeError& error) {
            if (error.problem() != tape::Problem::BadCopy && error.problem() != tape::Problem::Medium)
                throw;
            report.damage << error.message();
        }
    }
}

} // namespace

tape::ScanReport scanIntoCatalogue(tape::MountedTape& tape, FileCatalogue& catalogue, const QString& barcode,
                                   const tape::VolumeId& expected, const std::optional<tape::Mark>& after,
                                   const tape::Observer& observer)
{
    std::vector<tape::Member> manifests;
    const auto adopt = [&](const tape::Archive& archive) {
        catalogue.adopt(archive, barcode);
        std::ranges::copy_if(archive.members, std::back_inserter(manifests), [](const tape::Member& member) {
            return member.condition != tape::Condition::Bad && columnar::Wrap::isManifest(member.file.name);
        });
    };
    tape::ScanReport report = tape.scan(adopt, after, observer);
    catalogue.finishScan(report, expected);
    learnWraps(tape, catalogue.database(), manifests, report, observer.stop);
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
