#pragma once

#include "scsi/codec/wire.h"
#include "scsi/elements.h"

namespace tapeyard::scsi {

enum class Opcode : std::uint8_t {
    TestUnitReady = 0x00,
    Rewind = 0x01,
    RequestSense = 0x03,
    InitializeElementStatus = 0x07,
    Read = 0x08,
    Write = 0x0A,
    WriteFilemarks = 0x10,
    Space = 0x11,
    Inquiry = 0x12,
    ModeSelect = 0x15,
    Reserve = 0x16,
    Release = 0x17,
    ModeSense = 0x1A,
    LoadUnload = 0x1B,
    Locate = 0x2B,
    ReadPosition = 0x34,
    LogSense = 0x4D,
    ReportLuns = 0xA0,
    MoveMedium = 0xA5,
    ReadElementStatus = 0xB8,
};

enum class LogPage : std::uint8_t {
    WriteErrors = 0x02,
    ReadErrors = 0x03,
    AlertResponse = 0x12, ///< TapeAlert flags; reading leaves them set.
    TapeAlert = 0x2E,     ///< TapeAlert flags; reading clears them, for every program on this host.
};

struct Command {
    Buffer cdb;
    std::size_t replyLimit = 0; ///< The most bytes that the device may send.
    Buffer dataOut;             ///< Bytes for the device. A command has these or a reply, never both.

    Opcode opcode() const { return Opcode(Wire(cdb).byte(0)); }
    /// Whether the command is known to leave the device as it was, and so may be sent twice.
    bool changesNothing() const;
    /// Whether it counts on the tape being where the last command left it, and so must not follow a new login.
    bool needsPosition() const;
    /// As in the standards, such as "MOVE MEDIUM".
    QString name() const;
};

struct ElementQuery {
    ElementType type = ElementType::Slot;
    ElementRange range;
    bool barcodes = true;
    bool driveIdentifiers = false;
};

namespace commands {

Command testUnitReady();
Command inquiry();
Command serialNumber();
Command reportLuns();
Command elementAddresses();
/// Asks for the start of the range only, if it is longer than every changer accepts.
Command readElementStatus(const ElementQuery& query);
Command moveMedium(ElementAddress gripper, ElementAddress from, ElementAddress to);
Command initializeElementStatus();
Command load();
Command unload();
Command reserve();
Command release();
Command logSense(LogPage page);

} // namespace commands

} // namespace tapeyard::scsi
