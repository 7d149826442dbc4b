#include "live/ledger.h"

#include <QFileInfo>

#include <thread>

namespace tapeyard::live {

template <typename Work>
bool Ledger::attempt(Work work)
{
    try {
        work();
        return true;
    } catch (const NewerStore& error) {
        throw InputError(error.message());
    } catch (const StoreError& error) {
        problem_ = error.message();
        return false;
    }
}

Ledger::Ledger(SiteFile site, Control wanted) : site_(std::move(site))
{
    wanted = std::min(wanted, hardware().control);
    if (wanted != Control::Watch) {
        // A watcher holds the lock for a moment when it writes.
        for (const scsi::Deadline patience(1s); !(lock_ = ControlLock::tryTake(hardware())) && !patience.passed();)
            std::this_thread::sleep_for(20ms);
        controlledElsewhere_ = !lock_;
        control_ = lock_ ? wanted : Control::Watch;
    }
    shutOut_ = isHeldByAnother();
    attempt([&] { store_.emplace(hardware().state); });
}

stored::Memory Ledger::load()
{
    stored::Memory memory;
    // Writing on top of what could not be read would destroy it.
    if (store_ && !attempt([&] { memory = store_->load(); }))
        store_.reset();
    hasOpenMoves_ = !memory.openMoves.empty();
    alarms_ = std::move(memory.alarms);
    traffic_ = std::move(memory.traffic);
    takeSettings(memory.settings);
    return memory;
}

void Ledger::takeSettings(const std::vector<stored::Setting>& settings)
{
    tuning_ = site_.tuning();
    const Tuning::Keys inFile = tuning_.keys();
    const auto isUnchanged = [&](const stored::Setting& setting) {
        return inFile.contains(setting.key) && inFile.at(setting.key) == setting.valueInFile;
    };
    // A preset that the file has been given since brings all its own parts.
    const bool presetChanged = std::ranges::any_of(settings, [&](const stored::Setting& setting) {
        return setting.key == "policy.preset" && !isUnchanged(setting);
    });
    Tuning::Keys chosen = inFile;
    for (const stored::Setting& setting : settings) {
        if (isUnchanged(setting) && !(presetChanged && setting.key.startsWith("policy.")))
            chosen[setting.key] = setting.value;
    }
    // A newer Tapeyard may have stored a value that this one does not know, and that must not close the site.
    settingsWereRead_ = true;
    try {
        tuning_ = chosen == inFile ? tuning_ : tuning_.with(chosen);
    } catch (const InputError&) {
        settingsWereRead_ = false;
    }
}

bool Ledger::mayForget() const
{
    return settingsWereRead_ && !hardware().retentionIsOverridden &&
           QFileInfo(hardware().file).lastModified().toMSecsSinceEpoch() == hardware().fileWrittenAt;
}

std::vector<stored::Setting> Ledger::retune(const Tuning& tuning)
{
    tuning_ = tuning;
    const Tuning::Keys inFile = site_.tuning().keys();
    std::vector<stored::Setting> settings;
    for (const auto& [key, value] : tuning.keys()) {
        if (value != inFile.at(key) || key == "policy.preset")
            settings.push_back({key, value, inFile.at(key)});
    }
    return settings;
}

bool Ledger::changedElsewhere()
{
    bool changed = false;
    if (store_ && !lock_)
        attempt([&] { changed = store_->changedElsewhere(); });
    return changed;
}

bool Ledger::write(const std::function<void(Store&)>& work)
{
    // An open move is for the next program in control to settle, from the database as it stands.
    const std::unique_ptr<ControlLock> borrowed =
        lock_ || hasOpenMoves_ ? nullptr : ControlLock::tryTakeDatabase(hardware());
    shutOut_ = !lock_ && !borrowed;
    if (!store_ || (!lock_ && (!borrowed || changedElsewhere())))
        return false;
    problem_.clear();
    return attempt([&] { store_->transaction([&] { work(*store_); }); });
}

} // namespace tapeyard::live
