#include "scsi/device.h"

#include "scsi/codec/replies.h"

namespace tapeyard::scsi {

namespace {

constexpr int mostAttentionsInARow = 16;

bool isAttention(const DeviceError& error)
{
    return error.sense() && error.sense()->key == SenseKey::UnitAttention;
}

} // namespace

Device::Device(const QString& address, Access access, const Timeouts& timeouts)
    : Device(openTransport(address, access), timeouts)
{
}

Device::Device(std::unique_ptr<Transport> transport, const Timeouts& timeouts)
    : transport_(std::move(transport)), timeouts_(timeouts)
{
}

Identity Device::identify()
{
    std::optional<Identity> identity = replies::identity(ask(commands::inquiry()));
    if (!identity)
        throw error(Failure::BadReply, tr("its answer to INQUIRY is too short"));
    if (const auto page = probe(commands::serialNumber()))
        identity->serial = replies::serialNumber(*page).value_or(QString());
    return *identity;
}

Buffer Device::sendOnce(const Command& command, Duration timeout)
{
    return accept(command, transmit(command, timeout), timeout);
}

Buffer Device::accept(const Command& command, Reply reply, Duration timeout)
{
    switch (reply.status) {
    case Status::Good: return std::move(reply.data);
    case Status::CheckCondition: return checkSense(command, std::move(reply));
    case Status::ReservationConflict: throw error(Failure::Reserved, tr("another host has reserved it"));
    case Status::Busy: throw error(Failure::Busy, tr("it is too busy for %1").arg(command.name()));
    case Status::TimedOut:
        throw error(Failure::TimedOut, tr("no answer to %1 within %2 s").arg(command.name()).arg(toSeconds(timeout)));
    case Status::Interrupted: throw error(Failure::Interrupted, tr("%1 was interrupted").arg(command.name()));
    case Status::Unreachable: throw error(Failure::Unreachable, reply.detail);
    case Status::Forbidden:
        throw error(Failure::Forbidden, tr("%1 was not sent: %2").arg(command.name(), reply.detail));
    case Status::ConnectionLost: break;
    }
    const QString lost = tr("the connection was lost during %1").arg(command.name());
    throw error(Failure::ConnectionLost, reply.detail.isEmpty() ? lost : tr("%1: %2").arg(lost, reply.detail));
}

Buffer Device::checkSense(const Command& command, Reply reply)
{
    const std::optional<Sense> sense = Sense::decode(reply.sense);
    if (!sense)
        throw error(Failure::BadReply, tr("%1 failed, and the device gave no readable reason").arg(command.name()));
    const bool attention = sense->key == SenseKey::UnitAttention;
    const bool advice = sense->action() == Action::CleanDrive;
    attentionsSeen_ += attention ? 1 : 0;
    deferredSeen_ += sense->deferred ? 1 : 0;
    if ((attention || advice) && std::ranges::find(notices_, *sense) == notices_.end())
        notices_.push_back(*sense);
    // A deferred report takes the place of this command, which then has not run.
    if ((advice || sense->action() == Action::Proceed) && !sense->deferred)
        return std::move(reply.data);
    throw DeviceError(Failure::Refused, name(), tr("%1 failed: %2").arg(command.name(), sense->describe()), sense);
}

Buffer Device::ask(const Command& command)
{
    const Deadline patience(timeouts_.ready);
    int attentions = 0;
    int breaks = 0;
    for (;;) {
        try {
            return sendOnce(command, timeouts_.status);
        } catch (const DeviceError& failed) {
            if (isAttention(failed) && ++attentions <= mostAttentionsInARow)
                continue;
            if (failed.failure() == Failure::ConnectionLost && ++breaks == 1)
                continue;
            if (failed.action() != Action::Wait || patience.passed())
                throw;
        }
        pause();
    }
}

std::optional<Buffer> Device::probe(const Command& command)
{
    try {
        return ask(command);
    } catch (const DeviceError& failed) {
        if (!failed.unsupported())
            throw;
        return std::nullopt;
    }
}

void Device::collectAttentions()
{
    for (int attempt = 0; attempt < mostAttentionsInARow; ++attempt) {
        try {
            sendOnce(commands::testUnitReady(), timeouts_.status);
            return;
        } catch (const DeviceError& failed) {
            // A deferred error is reported only once, and may mean lost data.
            if (!failed.sense() || failed.sense()->deferred)
                throw;
            if (!isAttention(failed))
                return;
        }
    }
}

void Device::pause() const
{
    if (!transport_->sleep(timeouts_.poll))
        throw error(Failure::Interrupted, tr("waiting was interrupted"));
}

} // namespace tapeyard::scsi
