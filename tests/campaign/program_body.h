#pragma once

#include "campaign/channel.h"

namespace tapeyard::campaign {

/// The child's side of a Program: runs the product on the site, until the channel is closed.
void controlSite(const QString& siteFile, bool isConsole, Channel channel);

} // namespace tapeyard::campaign
