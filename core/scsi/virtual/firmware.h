#pragma once

#include "scsi/transport/transport.h"
#include "scsi/virtual/state.h"

/// How the units of a virtual library answer commands. It shares no layout code with the codec, so each checks the
/// other.
namespace tapeyard::scsi::firmware {

/// What a drive needs to work on its tape, which it does without the folder's lock.
struct TapeWork {
    VirtualMedium medium;
    Bytes capacity;
    std::int64_t mount = 0;
    std::set<Quirk> quirks;
};

struct Answer {
    Reply reply;                  ///< TimedOut means that none will come.
    std::optional<Moment> due;    ///< When the mechanics have finished, and the reply is sent.
    std::optional<TapeWork> tape; ///< To be passed to tapeReply(), whose reply counts unless it is Good.
};

/// `timeout` is the sender's, so that a late move can be late for anyone.
Answer answer(VirtualState& state, VirtualUnit unit, const Command& command, Duration timeout);

/// `client` stands for the sender, whose death loses the drive's buffer. Throws DeviceError.
Reply tapeReply(const TapeWork& work, const Command& command, const QString& folder, std::int64_t client);

// The parts of answer().
Answer changerAnswer(VirtualState& state, Wire cdb, Duration timeout);
Answer driveAnswer(VirtualState& state, int drive, const Command& command);
Answer data(Buffer bytes, std::size_t allocationLength);
Buffer senseBytes(const Sense& sense, bool descriptorFormat);
Answer refusal(const VirtualState& state, const Sense& sense);

constexpr Sense unknownCommand{SenseKey::IllegalRequest, 0x20, 0x00};
constexpr Sense badField{SenseKey::IllegalRequest, 0x24, 0x00};
constexpr auto vendor = "TAPEYARD";
constexpr auto driveProduct = "VIRTUAL DRIVE";

} // namespace tapeyard::scsi::firmware
