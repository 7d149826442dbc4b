#pragma once

#include "console.h"
#include "support/live_site.h"

#include <QMessageBox>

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

/// Waits for a question, agrees to it, and returns its text.
inline QString agree(Console& console)
{
    if (!Console::waitFor([&] { return console.shown<QMessageBox>() != nullptr; }))
        return {};
    auto* box = console.shown<QMessageBox>();
    QString text = box->text();
    QTest::mouseClick(box->findChild<QPushButton*>("agree"), Qt::LeftButton);
    console.refocus();
    return text;
}

} // namespace tapeyard::test
