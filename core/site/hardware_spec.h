#pragma once

#include "scsi/device.h"

#include <QStringList>

#include <array>
#include <vector>

class QFileInfo;

namespace tapeyard {

class SectionReader;

enum class Control {
    Watch,     ///< Nothing that changes state is sent.
    Manual,    ///< Only what an operator asks.
    Automatic, ///< The engine balances too.
};

enum class Carrier { Operator, Automatic, Program };

/// These addresses may hold a secret. Show or store them only through scsi::redacted().
struct ArchiverHardware {
    QString changer;
    QStringList tapeDrives; ///< In the changer's order. If empty, drives are paired by serial number.
};

struct WagonHardware {
    std::array<int, 2> ports{1, 1};
    Carrier carrier = Carrier::Operator;
    QStringList command;
};

/// What a site file says about real machines. Its lists run alongside those of the SiteSpec.
struct HardwareSpec {
    QString folder; ///< The site file's.
    QString file;
    qint64 fileWrittenAt = 0; ///< When it was read, in milliseconds from 1970.
    bool retentionIsOverridden = false;
    QString state;
    QString cacheFolder; ///< Also holds files that are on their way from one cassette to another.
    Control control = Control::Watch;
    Duration pollInterval = 5s;
    bool pollsDrivesWhileWatching = false;
    int cleanerUses = 50;
    scsi::Timeouts timeouts;
    Duration wagonTimeout = 15min;
    Duration restAfterFailures = 1min; ///< For a drive or cassette whose mounts keep failing.
    std::vector<ArchiverHardware> archivers;
    std::vector<WagonHardware> wagons;
};

HardwareSpec readHardwareKeys(SectionReader& keys, const QFileInfo& siteFile);
/// Adds the archiver to `hardware`, and returns true, if it has a changer.
bool readArchiverHardware(SectionReader& keys, HardwareSpec& hardware);
WagonHardware readWagonHardware(SectionReader& keys);

/// As a site file spells it.
QString keywordOf(Control control);

} // namespace tapeyard
