#pragma once

#include "console.h"
#include "support/live_site.h"

namespace tapeyard::test {

inline bool awaitLive(Console& console, Control control)
{
    const bool opened = Console::waitFor([&] {
        const Snapshot* snapshot = console.desk().snapshot();
        return snapshot && snapshot->live && !snapshot->live->starting && snapshot->live->control == control;
    });
    Console::settle();
    return opened;
}

inline bool openLive(Console& console, const QString& site, Control control = Control::Manual)
{
    console.window.open({.site = site});
    return awaitLive(console, control);
}

} // namespace tapeyard::test
