#pragma once

#include "live/control_lock.h"
#include "site/site_file.h"
#include "store/store.h"

namespace tapeyard::live {

/// A program's hold on a live site: how much control it has, and its way to the database.
///
/// A database that cannot be used is no reason not to watch, so its errors are kept here and not thrown.
class Ledger {
    Q_DECLARE_TR_FUNCTIONS(Ledger)

public:
    /// Takes `wanted` control, as far as the site file and other programs allow. It can wait a second, and throws an
    /// InputError for a database of a newer format.
    Ledger(SiteFile site, Control wanted);

    const SiteFile& site() const { return site_; }
    const HardwareSpec& hardware() const { return *site_.hardware; }
    Control control() const { return control_; }
    /// The site file's, with what has been changed since. It is known after load().
    const Tuning& tuning() const { return tuning_; }
    /// False if the retention may not be what the site's keepers want: the site file has been changed since it was
    /// read, it was given with --set, or the stored settings cannot be read.
    bool mayForget() const;
    /// Returns what must be saved for it to last.
    std::vector<stored::Setting> retune(const Tuning& tuning);
    /// These two are as the last load() found them.
    const std::vector<stored::AlarmEvent>& alarms() const { return alarms_; }
    const stored::Traffic& traffic() const { return traffic_; }
    /// For a watcher: whether a program is in control at this moment.
    bool isHeldByAnother() const { return !lock_ && !ControlLock::tryTakeDatabase(hardware()); }
    bool isControlledElsewhere() const { return controlledElsewhere_; }
    /// For a watcher: another program has a move open, or was in control at the last try to write.
    bool isShutOut() const { return shutOut_ || (!lock_ && hasOpenMoves_); }
    /// Empty unless this program is in control.
    QString socket() const { return lock_ ? lock_->socket() : QString(); }

    /// Why the database cannot be relied on; empty if it can.
    const QString& problem() const { return problem_; }
    stored::Memory load();
    /// For a watcher: whether load() would give something new.
    bool changedElsewhere();
    /// One transaction; true if it is on the disk. A watcher writes only if that can disturb no program in control.
    bool write(const std::function<void(Store&)>& work);

private:
    template <typename Work>
    bool attempt(Work work);

    void takeSettings(const std::vector<stored::Setting>& settings);

    SiteFile site_;
    Tuning tuning_;
    std::vector<stored::AlarmEvent> alarms_;
    stored::Traffic traffic_;
    std::unique_ptr<ControlLock> lock_;
    Control control_ = Control::Watch;
    bool controlledElsewhere_ = false;
    std::optional<Store> store_;
    bool hasOpenMoves_ = false;
    bool shutOut_ = false;
    bool settingsWereRead_ = true;
    QString problem_;
};

} // namespace tapeyard::live
