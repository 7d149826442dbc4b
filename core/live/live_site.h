#pragma once

#include "control/snapshot.h"
#include "live/jobs/jobs.h"
#include "live/orders.h"
#include "live/oversight/alarm_keeper.h"
#include "live/oversight/chronicler.h"
#include "live/real_hardware.h"
#include "live/traffic_keeper.h"

namespace tapeyard::live {

/// The engine on real hardware. It keeps the picture true to the machines, and the machines doing what the engine
/// says. All of it runs on one thread, which takes its work from the mailbox and calls advance() after each piece.
class LiveSite {
public:
    using Tell = std::function<void(const QString& text, bool isProblem)>;

    LiveSite(Ledger& ledger, Mailbox& mailbox, bool asksBeforeCommands, const Tell& tell);

    void advance();

    const Plant& plant() const { return plant_; }
    Orders& orders() { return orders_; }
    Jobs& jobs() { return jobs_; }
    AlarmKeeper& alarms() { return alarms_; }
    const KnownFiles& files() const { return data_.files(); }
    void follow(const Interest& interest);
    /// For a watcher: takes in what other programs have written.
    void catchUp();
    /// Whether a changer has yet to answer for the first time, well or badly.
    bool isStarting() const;
    /// Whether machines are at work, or about to be.
    bool isBusy() const;

    SnapshotPtr snapshot(const Subject& subject = {});

private:
    static scsi::Access accessFor(const Ledger& ledger);
    void takeReading(ArchiverId archiver);
    void reload();
    bool takeShape(ArchiverId archiver);
    void compare(ArchiverId archiver, bool isNews);
    void compareAllAgain(ArchiverId justRead);
    void applyServiceStates();
    void holdIfFailed(DriveId drive);
    void runEngine();
    void refreshDigest(const LiveState& state, Time now);

    Ledger& ledger_;
    Picture picture_;
    std::vector<stored::Move> othersMoves_;
    Changers changers_;
    TapeDrives drives_;
    Reconciler reconciler_;
    Carriers carriers_;
    Plant plant_;
    Orders orders_;
    DataPath data_;
    RealHardware hardware_;
    Jobs jobs_;
    AlarmKeeper alarms_;
    Chronicler chronicler_;
    TrafficKeeper traffic_;
    Interest interest_;
    std::shared_ptr<const Digest> digest_;
    Time digestMadeAt_;
    Time reloadedAt_;
    Time startedAt_ = picture_.now();
    Heat heatScaleTop_;
};

} // namespace tapeyard::live
