#pragma once

#include "model/catalogue.h"
#include "model/site.h"

#include <span>
#include <vector>

namespace tapeyard {

/// An order in which to read `files` from one tape, as indexes into them, that keeps seeking short. The head starts at
/// `head`. Files at the same place keep their order.
std::vector<int> planReads(const DriveTiming& drive, Bytes head, std::span<const FileRecord> files);

/// The time that a drive spends between the files, from `head` until the last has been reached.
Duration seekTimeOf(const DriveTiming& drive, Bytes head, std::span<const FileRecord> files,
                    std::span<const int> order);

} // namespace tapeyard
