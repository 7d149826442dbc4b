#pragma once

#include "model/site.h"
#include "site/hardware_spec.h"
#include "site/settings.h"

namespace tapeyard {

// Far above any real site, and low enough that a slip of the finger cannot exhaust memory.
constexpr int mostArchivers = 1000;
constexpr int mostSlots = 2'000'000;
constexpr int mostDrivesEach = 1000;
constexpr int mostWagons = 10'000;

/// Fills in the archivers and wagons from the [[archiver]] and [[wagon]] sections.
/// `hardware` gets entries only if the archivers are real.
void readMachines(const SiteSettings& settings, SiteSpec& spec, HardwareSpec& hardware);

/// The keys of those sections.
QStringList machineKeys();

} // namespace tapeyard
