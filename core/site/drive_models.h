#pragma once

#include "model/site.h"

#include <span>
#include <string_view>

namespace tapeyard {

struct DriveModel {
    std::string_view name;
    DriveTiming timing;
    Bytes capacity;
};

/// docs/site-file.md says where the figures come from.
std::span<const DriveModel> driveModels();
const DriveModel& defaultDriveModel();

} // namespace tapeyard
