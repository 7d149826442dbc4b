#include "site/drive_models.h"

#include <array>

namespace tapeyard {

namespace {

/// Seeking is taken to be linear, at the speed that gives LTO-9's nominal 45 s to the middle of the data.
constexpr DriveModel lto(std::string_view name, Duration load, Duration eject, double megabytesPerSecond,
                         std::int64_t terabytes)
{
    const Bytes capacity = megabytes(terabytes * 1'000'000);
    const ByteRate seek{static_cast<double>(capacity.count) / 90};
    return {name, {load, eject, seek, {megabytesPerSecond * 1e6}}, capacity};
}

constexpr std::array models{
    DriveModel{"exabyte-8505", {35s, 20s, {25e6}, {0.5e6}}, megabytes(7000)},
    lto("lto-7", 15s, 20s, 300, 6),
    lto("lto-8", 15s, 24s, 360, 12),
    lto("lto-9", 17s, 30s, 400, 18),
};

} // namespace

std::span<const DriveModel> driveModels()
{
    return models;
}

const DriveModel& defaultDriveModel()
{
    return models.back();
}

} // namespace tapeyard
