#pragma once

#include "scsi/transport/transport.h"
#include "scsi/virtual/state.h"

/// How the units of a virtual library answer commands. It shares no layout code with the codec, so each checks the
/// other.
namespace tapeyard::scsi::firmware {

struct Answer {
    Reply reply;               ///< TimedOut means that none will come.
    std::optional<Moment> due; ///< When the mechanics have finished, and the reply is sent.
};

/// `timeout` is the sender's, so that a late move can be late for anyone.
Answer answer(VirtualState& state, VirtualUnit unit, const Command& command, Duration timeout);

// The parts of answer().
Answer changerAnswer(VirtualState& state, Wire cdb, Duration timeout);
Answer driveAnswer(VirtualState& state, int drive, Wire cdb);
Answer data(Buffer bytes, std::size_t allocationLength);
Answer refusal(const VirtualState& state, const Sense& sense);

constexpr Sense unknownCommand{SenseKey::IllegalRequest, 0x20, 0x00};
constexpr Sense badField{SenseKey::IllegalRequest, 0x24, 0x00};
constexpr auto vendor = "TAPEYARD";
constexpr auto driveProduct = "VIRTUAL DRIVE";

} // namespace tapeyard::scsi::firmware
