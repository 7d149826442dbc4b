#include "site/site_file.h"

#include "input/quantities.h"
#include "site/drive_models.h"
#include "site/events.h"
#include "site/machines.h"
#include "site/mtx_status.h"
#include "site/policy_keys.h"
#include "site/workload_keys.h"

#include <QFileInfo>

#include <limits>

namespace tapeyard {

namespace {

class SiteInterpreter {
    Q_DECLARE_TR_FUNCTIONS(SiteInterpreter)

public:
    SiteInterpreter(const SiteSettings& settings, const QString& path)
        : settings_(settings), file_(path), keys_(settings.general)
    {
    }

    SiteFile interpret()
    {
        checkFormat();
        site_.spec.name = file_.completeBaseName().toStdString();
        keys_.text("name", site_.spec.name);
        keys_.path("inventory", site_.inventory, file_.path());
        keys_.read("seed", site_.seed, [](std::string_view text) {
            return Quantity::wholeNumber(text, 0, std::numeric_limits<std::int64_t>::max());
        });
        readDriveAndCassette();
        readTransport();
        const PolicyPreset preset = readPolicyKeys(keys_);
        site_.policyName = QString::fromUtf8(preset.name);
        site_.policy = preset.policy;
        site_.oversight = readOversightKeys(keys_);
        site_.spec.disk = readDiskKeys(keys_, preset.cache);
        site_.workload = readWorkloadKeys(keys_, site_.spec.cassette);
        HardwareSpec hardware = readHardwareKeys(keys_, file_);
        const auto retention = settings_.general.settings.find("history.retention");
        hardware.file = file_.absoluteFilePath();
        hardware.fileWrittenAt = file_.lastModified().toMSecsSinceEpoch();
        hardware.retentionIsOverridden =
            retention != settings_.general.settings.end() && retention->second.fromCommandLine;
        keys_.refuseUnknownKeys(machineKeys());

        readMachines(settings_, site_.spec, hardware);
        if (!hardware.archivers.empty())
            site_.hardware = std::move(hardware);
        checkSizes();
        checkWorkload(keys_, site_.workload, site_.spec);
        if (site_.workload.clients > 0 && site_.spec.disk.cache.policy == CachePolicy::Gopt)
            keys_.fail("cache.policy",
                       tr("gopt needs to know when requests will come, which workload.clients leaves open"));
        if (site_.hardware && !settings_.events.empty())
            throw InputError(settings_.events.front().place, tr("[[event]] is for simulated sites"));
        site_.events = readEvents(settings_, site_.spec);
        return std::move(site_);
    }

private:
    static Duration machineTime(std::string_view text)
    {
        const Duration time = Quantity::duration(text);
        if (time > oneDay)
            throw InputError(tr("%1 is more than a day").arg(inQuotes(text)));
        return time;
    }

    void checkFormat()
    {
        int format = SiteFile::format;
        keys_.number("format", format, 1, std::numeric_limits<int>::max());
        if (format > SiteFile::format) {
            keys_.fail("format",
                       tr("the file is in format %1, and this Tapeyard reads up to format %2; upgrade Tapeyard")
                           .arg(format)
                           .arg(SiteFile::format));
        }
    }

    void readDriveAndCassette()
    {
        const DriveModel model = keys_.chooseNamed("drive.model", driveModels(), defaultDriveModel());
        DriveTiming& drive = site_.spec.drive = model.timing;
        keys_.read("drive.load", drive.load, machineTime);
        keys_.read("drive.eject", drive.eject, machineTime);
        if (keys_.read("drive.seek", drive.seek, Quantity::rate))
            drive.serpentine.reset();
        keys_.read("drive.rate", drive.rate, Quantity::rate);
        keys_.choose("drive.rewind", drive.rewind,
                     {{"always", Rewind::Always}, {"when-done", Rewind::WhenDone}, {"never", Rewind::Never}});
        keys_.read("drive.rewind_time", drive.rewindTime, machineTime);

        CassetteFormat& cassette = site_.spec.cassette;
        cassette.capacity = model.capacity;
        keys_.read("cassette.capacity", cassette.capacity, Quantity::size);
        cassette.originals = cassette.capacity;
        keys_.read("cassette.originals", cassette.originals, Quantity::size);
        readWrap(model);
    }

    void readWrap(const DriveModel& model)
    {
        CassetteFormat& cassette = site_.spec.cassette;
        std::optional<Serpentine>& tape = site_.spec.drive.serpentine;
        const std::int64_t capacity = std::max<std::int64_t>(1, cassette.capacity.count);
        if (keys_.read("cassette.wrap", cassette.wrap, Quantity::size)) {
            constexpr int mostWraps = 100'000;
            if (cassette.wrap->count <= capacity / mostWraps || *cassette.wrap > cassette.capacity)
                keys_.fail("cassette.wrap", tr("a cassette must hold from 1 to %L1 wraps").arg(mostWraps));
            if (tape)
                tape = {static_cast<int>((capacity - 1) / cassette.wrap->count + 1), *cassette.wrap};
        } else if (tape && cassette.capacity != model.capacity) {
            tape->wrap = {(capacity - 1) / tape->wraps + 1};
        }
        // The default model says nothing about the drives that a site really has.
        if (!cassette.wrap && tape && keys_.has("drive.model"))
            cassette.wrap = tape->wrap;
    }

    void readTransport()
    {
        TransportTiming& transport = site_.spec.transport = {3s, 8s, 15s};
        keys_.read("transport.robot_move", transport.robotMove, machineTime);
        keys_.read("transport.robot_carry", transport.robotCarry, machineTime);
        keys_.read("transport.wagon_travel", transport.wagonTravel, machineTime);
    }

    void checkSizes() const
    {
        const CassetteFormat& cassette = site_.spec.cassette;
        if (cassette.capacity == Bytes{})
            keys_.fail("cassette.capacity", tr("it must be above zero"));
        if (cassette.originals == Bytes{} || cassette.originals > cassette.capacity)
            keys_.fail("cassette.originals", tr("it must be above zero, and no more than cassette.capacity"));
        const DriveTiming& drive = site_.spec.drive;
        std::int64_t drives = 0;
        for (const ArchiverSpec& archiver : site_.spec.archivers)
            drives += archiver.drives;
        const auto buffer = static_cast<double>(site_.spec.disk.buffer.count);
        if (buffer > 0 && buffer < 2 * drive.rate.bytesPerSecond * static_cast<double>(drives))
            keys_.fail("buffer.size", tr("it must hold what all the drives read in two seconds"));
        for (const auto& [key, speed] : {std::pair("drive.rate", drive.rate),
                                         {"drive.seek", drive.serpentine ? drive.rate : drive.seek},
                                         {"cache.rate", site_.spec.disk.cache.rate}}) {
            if (static_cast<double>(cassette.capacity.count) / speed.bytesPerSecond > toSeconds(1000 * oneDay))
                keys_.fail(key, tr("at this speed, one cassette of cassette.capacity takes more than 1,000 days"));
        }
    }

    const SiteSettings& settings_;
    QFileInfo file_;
    SectionReader keys_;
    SiteFile site_;
};

} // namespace

SiteSettings readSiteSettings(const QString& path, const ReadOptions& options)
{
    const std::optional<MtxStatus> status = readMtxStatus(path);
    if (!status)
        return SiteSettings::read(path, options);

    const auto setting = [&](const QString& value) { return Setting{.items = {value.toStdString()}, .place = path}; };
    const Section archiver{{{"archiver.name", setting("A")},
                            {"archiver.slots", setting(QString::number(status->storage))},
                            {"archiver.drives", setting(QString::number(status->drives))},
                            {"archiver.ports", setting(QString::number(status->ports))}},
                           path};
    return {.general = {{{"inventory", setting(QFileInfo(path).fileName())}}, path}, .archivers = {archiver}};
}

SiteFile interpretSite(const SiteSettings& settings, const QString& path)
{
    return SiteInterpreter(settings, path).interpret();
}

} // namespace tapeyard
