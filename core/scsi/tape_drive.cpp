#include "scsi/tape_drive.h"

#include "scsi/codec/replies.h"

namespace tapeyard::scsi {

namespace {

/// Drives say "needs initialising" of a cassette that is ejected but still in their mouth.
bool meansEmpty(const DeviceError& error)
{
    const std::optional<Sense>& sense = error.sense();
    return sense && sense->key == SenseKey::NotReady && (sense->asc == 0x3A || sense->is(0x04, 0x02));
}

} // namespace

DriveState TapeDrive::state()
{
    collectAttentions();
    try {
        sendOnce(commands::testUnitReady(), timeouts().status);
        return DriveState::Ready;
    } catch (const DeviceError& failed) {
        if (meansEmpty(failed))
            return DriveState::Empty;
        if (failed.sense() && failed.sense()->is(0x30, 0x03))
            return DriveState::Cleaning;
        // Loading may end, with its unit attention, between our two commands.
        if (failed.action() == Action::Wait || failed.action() == Action::ReadInventory)
            return DriveState::Loading;
        throw;
    }
}

void TapeDrive::waitUntilReady()
{
    positionedAt_.reset();
    const Deadline loaded(timeouts().load);
    // A drive can take a moment to notice a cassette, but not the hours that loading one may take.
    const Deadline noticed(timeouts().access);
    for (DriveState now = state(); now != DriveState::Ready; now = state()) {
        if (now == DriveState::Empty && noticed.passed())
            throw error(Failure::Mismatch, tr("no cassette has been loaded; is this the right drive?"));
        if (loaded.passed())
            throw error(Failure::TimedOut, tr("it is still not ready after %1 s").arg(toSeconds(timeouts().load)));
        pause();
    }
}

void TapeDrive::waitUntilCleaned()
{
    // A drive looks empty both before it has noticed the cleaner and after it has ejected it.
    const Deadline noticed(10 * timeouts().poll);
    const Deadline cleaned(timeouts().unload);
    bool started = false;
    for (DriveState now = state(); now != DriveState::Ready; now = state()) {
        started = started || now != DriveState::Empty;
        if (now == DriveState::Empty && (started || noticed.passed()))
            return;
        if (cleaned.passed())
            throw error(Failure::TimedOut, tr("it is still cleaning after %1 s").arg(toSeconds(timeouts().unload)));
        pause();
    }
}

void TapeDrive::load()
{
    positionedAt_.reset();
    collectAttentions();
    sendOnce(commands::load(), timeouts().load);
    waitUntilReady();
}

void TapeDrive::eject()
{
    positionedAt_.reset();
    if (const auto alerts = readAlerts())
        unreported_ = *alerts;
    if (snapped_)
        throw DeviceError(Failure::Refused, name(), tr("the tape has snapped, so the cassette was left in the drive"),
                          snappedTape);
    collectAttentions();
    try {
        sendOnce(commands::unload(), timeouts().unload);
    } catch (const DeviceError& failed) {
        if (!meansEmpty(failed))
            throw;
    }
}

bool TapeDrive::sendIfSupported(const Command& command)
{
    collectAttentions();
    try {
        sendOnce(command, timeouts().status);
        return true;
    } catch (const DeviceError& failed) {
        if (!failed.unsupported())
            throw;
        return false;
    }
}

bool TapeDrive::reserve()
{
    return sendIfSupported(commands::reserve());
}

void TapeDrive::release()
{
    sendIfSupported(commands::release());
}

std::optional<std::vector<TapeAlert>> TapeDrive::readAlerts()
{
    for (const LogPage page : {LogPage::AlertResponse, LogPage::TapeAlert}) {
        const std::optional<Buffer> reply = probe(commands::logSense(page));
        DriveHealth found{reply ? replies::tapeAlerts(*reply, page) : std::nullopt};
        if (!found.alerts)
            continue;
        const bool clearedByReading = page == LogPage::TapeAlert;
        snapped_ =
            found.has(TapeAlert::Kind::SnappedTape) || (snapped_ && clearedByReading && state() != DriveState::Empty);
        for (const TapeAlert owed : std::exchange(unreported_, {})) {
            if (clearedByReading && std::ranges::find(*found.alerts, owed) == found.alerts->end())
                found.alerts->push_back(owed);
        }
        return found.alerts;
    }
    return std::nullopt;
}

DriveHealth TapeDrive::health()
{
    const auto counters = [this](LogPage page) {
        const std::optional<Buffer> reply = probe(commands::logSense(page));
        return reply ? replies::errorCounters(*reply, page) : std::nullopt;
    };
    DriveHealth found{.reading = counters(LogPage::ReadErrors), .writing = counters(LogPage::WriteErrors)};
    // Last, so that no later failure loses flags that reading has cleared.
    found.alerts = readAlerts();
    return found;
}

} // namespace tapeyard::scsi
