#pragma once

#include "scsi/changer.h"
#include "scsi/tape_drive.h"
#include "scsi/virtual/virtual_library.h"

#include <QTemporaryDir>

namespace tapeyard::test {

using namespace scsi;

constexpr auto slot = VirtualLibrary::slot;
constexpr auto port = VirtualLibrary::port;
constexpr auto bay = VirtualLibrary::drive;

/// Long where a test expects an answer, so that a slow machine passes. Tests shorten what they expect to run out.
constexpr Timeouts patient{.status = 30s,
                           .move = 30s,
                           .scan = 30s,
                           .load = 30s,
                           .unload = 30s,
                           .ready = 30s,
                           .access = 30s,
                           .settle = 60s,
                           .quiet = 30s,
                           .poll = 5ms};

inline void shorten(Device& device, Duration Timeouts::*which, Duration value)
{
    Timeouts timeouts = device.timeouts();
    timeouts.*which = value;
    device.setTimeouts(timeouts);
}

/// The error that a call must throw.
inline DeviceError errorOf(const std::function<void()>& call)
{
    try {
        call();
    } catch (const DeviceError& error) {
        return error;
    }
    throw std::logic_error("the call did not fail");
}

/// Moves a cassette into a drive, and waits for it.
inline MoveResult moveIn(Changer& changer, const scsi::Move& move, TapeDrive& drive)
{
    MoveResult result = changer.move(move);
    try {
        if (result.outcome == MoveOutcome::Done)
            drive.waitUntilReady();
    } catch (const DeviceError& failed) {
        result.error = failed;
    }
    return result;
}

/// Ejects a cassette, and moves it out of its drive.
inline MoveResult moveOut(Changer& changer, const scsi::Move& move, TapeDrive& drive)
{
    try {
        drive.eject();
    } catch (const DeviceError& failed) {
        return {MoveOutcome::NotDone, failed};
    }
    return changer.move(move, SourceDrive::Ejected);
}

/// A new virtual library, with clients in control of its changer and first drive.
struct OpenLibrary {
    explicit OpenLibrary(const VirtualSpec& spec = {.barcodes = {"AAA001L8", "AAA002L8", "CLN001CU"}})
        : library(VirtualLibrary::create(folder.filePath("library"), spec)),
          changer(library.address(), Access::Control, patient), drive(library.address({0}), Access::Control, patient)
    {
    }

    int sent(Opcode opcode) const
    {
        return int(std::ranges::count(library.received(), opcode,
                                      [](const ReceivedCommand& one) { return one.command.opcode(); }));
    }
    MoveResult load() { return moveIn(changer, {slot(1), bay(0)}, drive); }
    MoveResult unload() { return moveOut(changer, {bay(0), slot(1)}, drive); }

    QTemporaryDir folder;
    VirtualLibrary library;
    Changer changer;
    TapeDrive drive;
};

} // namespace tapeyard::test
