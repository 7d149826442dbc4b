#include "site/drive_models.h"

#include <array>

namespace tapeyard {

namespace {

constexpr DriveModel lto(std::string_view name, Duration load, Duration eject, double megabytesPerSecond,
                         std::int64_t terabytes, Serpentine tape)
{
    return {name,
            {.load = load, .eject = eject, .rate = {megabytesPerSecond * 1e6}, .serpentine = tape},
            megabytes(terabytes * 1'000'000)};
}

constexpr std::array models{
    DriveModel{"exabyte-8505", {35s, 20s, {25e6}, {0.5e6}}, megabytes(7000)},
    // Lau and Lui give mean times. These seek speeds reach the middle of the tape in them.
    DriveModel{"exabyte-120", {35'400ms, 16'500ms, {2500e6 / 45}, {0.47e6}, Rewind::Always, 75s}, megabytes(5000)},
    DriveModel{"ampex-dst800", {5s, 4s, {12'500e6 / 15}, {14.5e6}, Rewind::WhenDone, 12'500ms}, megabytes(25'000)},
    lto("lto-7", 15s, 20s, 300, 6, {112, megabytes(54'000)}),
    lto("lto-8", 15s, 24s, 360, 12, {208, megabytes(57'700)}),
    lto("lto-9", 17s, 30s, 400, 18, {280, megabytes(64'300)}),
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
