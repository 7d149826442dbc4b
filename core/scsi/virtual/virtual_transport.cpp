#include "scsi/virtual/virtual_transport.h"

#include "scsi/virtual/firmware.h"
#include "scsi/virtual/wagons.h"

#include <QRandomGenerator>

namespace tapeyard::scsi {

VirtualTransport::VirtualTransport(const QString& address)
    : name_(address), address_(VirtualAddress::parse(address)), folder_(address_.folder),
      client_(std::int64_t(QRandomGenerator::system()->generate64()))
{
}

void VirtualTransport::connect()
{
    if (address_.folder.isEmpty())
        throw folder_.error(tr("the address should look like virtual:FOLDER"));
    // Only once: a folder that vanishes later is a lost library, not a new one.
    if (!connected_ && address_.unit.isChanger())
        VirtualLibrary::createIfEmpty(folder_.path(), VirtualSpec::starter());
    connected_ = true;
}

Reply VirtualTransport::exchange(const Command& command, Duration timeout)
{
    const Deadline deadline(timeout);
    const VirtualUnit unit = address_.unit;
    connect();
    // Wagons are no concern of a drive that is streaming.
    if (!command.needsPosition())
        runWagons(folder_);
    folder_.record({unit, {command.cdb}});

    std::optional<firmware::Answer> answer;
    for (;;) {
        folder_.change([&](VirtualState& state) {
            if (unit.drive >= int(state.drives.size()))
                throw folder_.error(tr("the library has no such drive"));
            if (state.has(Quirk::Unplugged))
                throw folder_.error(tr("the library is unplugged"));
            if (!state.hung.contains(unit))
                answer = firmware::answer(state, unit, command, timeout);
        });
        if (answer || deadline.passed() || !sleep(deadline.slice()))
            break;
    }

    if (answer && answer->tape) {
        Reply wound = firmware::tapeReply(*answer->tape, command, folder_.path(), client_);
        if (wound.status != Status::Good && answer->reply.status != Status::TimedOut)
            answer->reply = std::move(wound);
        else
            answer->reply.data = std::move(wound.data);
    }

    // The folder is not locked while the mechanics work, so others can watch them.
    const auto outstanding = [&] {
        return !answer || answer->reply.status == Status::TimedOut ||
               (answer->due && VirtualState::now() < *answer->due);
    };
    while (outstanding()) {
        if (!sleep(std::min<Duration>(deadline.left(), 5ms)))
            return {Status::Interrupted};
        if (deadline.passed() && outstanding())
            return {Status::TimedOut};
    }
    answer->reply.data.resize(std::min(answer->reply.data.size(), command.replyLimit));
    return std::move(answer->reply);
}

Reply VirtualTransport::execute(const Command& command, Duration timeout)
{
    if (interrupted())
        return {Status::Interrupted};
    try {
        return exchange(command, timeout);
    } catch (const DeviceError& failed) {
        // A change to the folder is all or nothing, so the command has not run, or not to its end.
        return {.status = Status::Unreachable, .detail = failed.cause()};
    }
}

} // namespace tapeyard::scsi
