#pragma once

#include "model/site.h"
#include "site/hardware_spec.h"
#include "site/settings.h"

namespace tapeyard {

/// Fills in the archivers and wagons from the [[archiver]] and [[wagon]] sections.
/// `hardware` gets entries only if the archivers are real.
void readMachines(const SiteSettings& settings, SiteSpec& spec, HardwareSpec& hardware);

/// The keys of those sections.
QStringList machineKeys();

} // namespace tapeyard
