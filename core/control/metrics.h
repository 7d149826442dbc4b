#pragma once

#include "control/snapshot.h"

namespace tapeyard {

/// The site's state in Prometheus's text format.
QByteArray metricsOf(const Snapshot& snapshot);

} // namespace tapeyard
