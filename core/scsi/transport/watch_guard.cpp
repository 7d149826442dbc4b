#include "scsi/transport/watch_guard.h"

#include "scsi/codec/replies.h"

namespace tapeyard::scsi {

WatchGuard::WatchGuard(std::unique_ptr<Transport> inner, bool pollsHealth)
    : inner_(std::move(inner)), pollsHealth_(pollsHealth)
{
}

Reply WatchGuard::execute(const Command& command, Duration timeout)
{
    const bool readsAlerts = command.cdb == commands::logSense(LogPage::TapeAlert).cdb && command.dataOut.empty();
    if (!command.changesNothing() && !(readsAlerts && pollsHealth_))
        return {.status = Status::Forbidden, .detail = tr("this site is only being watched")};
    if (command.opcode() == Opcode::Inquiry)
        return forward(command, timeout);

    if (!kind_) {
        Reply reply = forward(commands::inquiry(), timeout);
        if (reply.status != Status::Good)
            return reply;
        kind_ = replies::identity(reply.data).value_or(Identity{}).kind;
    }
    const bool asksHealth = command.opcode() == Opcode::LogSense || command.opcode() == Opcode::TestUnitReady;
    if (kind_ == DeviceKind::Changer || (kind_ == DeviceKind::Drive && asksHealth && pollsHealth_))
        return forward(command, timeout);
    return {.status = Status::Forbidden,
            .detail = tr("this device is not a changer, and is left alone while the site is only being watched")};
}

Reply WatchGuard::forward(const Command& command, Duration timeout)
{
    Reply reply = inner_->execute(command, timeout);
    // After a break, the address may lead to another device.
    if (reply.status != Status::Good && reply.status != Status::CheckCondition)
        kind_.reset();
    return reply;
}

void WatchGuard::interrupt()
{
    Transport::interrupt();
    inner_->interrupt();
}

} // namespace tapeyard::scsi
