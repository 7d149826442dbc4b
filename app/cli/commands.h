#pragma once

#include "common/arguments.h"

#include <QStringList>

namespace tapeyard::cli {

/// Each command gets the program's arguments without its own name, and may throw an InputError.
ExitStatus simulate(const QStringList& arguments);

} // namespace tapeyard::cli
