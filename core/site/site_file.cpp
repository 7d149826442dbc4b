#include "site/site_file.h"

#include "input/quantities.h"
#include "site/drive_models.h"
#include "site/machines.h"
#include "site/mtx_status.h"
#include "site/section_reader.h"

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
        readPolicy();
        readWorkload();
        HardwareSpec hardware = readHardwareKeys(keys_, file_);
        keys_.refuseUnknownKeys(machineKeys());

        readMachines(settings_, site_.spec, hardware);
        if (!hardware.archivers.empty())
            site_.hardware = std::move(hardware);
        checkSizes();
        checkWorkload();
        return std::move(site_);
    }

private:
    template <typename Entry>
    Entry chooseNamed(const QString& key, std::span<const Entry> entries, const Entry& otherwise)
    {
        QStringList names;
        for (const Entry& entry : entries)
            names << QString::fromUtf8(entry.name);
        const std::optional<int> index = keys_.chooseIndex(key, names);
        return index ? entries[*index] : otherwise;
    }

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
        const DriveModel model = chooseNamed("drive.model", driveModels(), defaultDriveModel());
        DriveTiming& drive = site_.spec.drive = model.timing;
        keys_.read("drive.load", drive.load, machineTime);
        keys_.read("drive.eject", drive.eject, machineTime);
        keys_.read("drive.seek", drive.seek, Quantity::rate);
        keys_.read("drive.rate", drive.rate, Quantity::rate);
        keys_.choose("drive.rewind", drive.rewind,
                     {{"always", Rewind::Always}, {"when-done", Rewind::WhenDone}, {"never", Rewind::Never}});
        keys_.read("drive.rewind_time", drive.rewindTime, machineTime);

        CassetteFormat& cassette = site_.spec.cassette;
        cassette.capacity = model.capacity;
        keys_.read("cassette.capacity", cassette.capacity, Quantity::size);
        cassette.originals = cassette.capacity;
        keys_.read("cassette.originals", cassette.originals, Quantity::size);
    }

    void readTransport()
    {
        TransportTiming& transport = site_.spec.transport = {3s, 8s, 15s};
        keys_.read("transport.robot_move", transport.robotMove, machineTime);
        keys_.read("transport.robot_carry", transport.robotCarry, machineTime);
        keys_.read("transport.wagon_travel", transport.wagonTravel, machineTime);
    }

    void readPolicy()
    {
        const PolicyPreset preset = chooseNamed("policy.preset", policyPresets(), defaultPolicyPreset());
        site_.policyName = QString::fromUtf8(preset.name);
        Policy& policy = site_.policy = preset.policy;
        keys_.choose("policy.order", policy.order, {{"fcfs", Order::Fcfs}});
        keys_.choose("policy.dismount", policy.dismount,
                     {{"on-demand", Dismount::OnDemand}, {"at-once", Dismount::AtOnce}});
        keys_.flag("policy.foreground", policy.foreground);
        keys_.choose("policy.destination", policy.destination,
                     {{"random", DestinationRule::Random},
                      {"space", DestinationRule::Space},
                      {"heat", DestinationRule::Heat},
                      {"distance", DestinationRule::Distance}});
        keys_.number("policy.foreground_limit", policy.foregroundLimit, 0, mostArchivers);
        keys_.flag("policy.background", policy.background);
        keys_.choose("policy.emphasis", policy.emphasis, {{"heat", Emphasis::Heat}, {"space", Emphasis::Space}});
        keys_.read("policy.heat_threshold", policy.heatThreshold, Quantity::share);
        keys_.number("policy.slot_threshold", policy.slotThreshold, 1, mostSlots);
        keys_.number("policy.background_limit", policy.backgroundLimit, 0, mostArchivers);
        keys_.read("policy.half_life", policy.halfLife, Quantity::duration);
        if (policy.halfLife < 1min)
            keys_.fail("policy.half_life", tr("it must be at least 1min"));
    }

    static Locality readLocality(std::string_view text)
    {
        const std::size_t slash = text.find('/');
        const std::optional<double> requests = Quantity::tryNumber(text.substr(0, slash));
        const std::optional<double> cassettes =
            slash == std::string_view::npos ? std::nullopt : Quantity::tryNumber(text.substr(slash + 1));
        const auto isPercent = [](std::optional<double> value) { return value && *value > 0 && *value <= 100; };
        if (!isPercent(requests) || !isPercent(cassettes))
            throw InputError(tr("%1 is not a rule such as 80/20").arg(inQuotes(text)));
        return {*requests / 100, *cassettes / 100};
    }

    void readWorkload()
    {
        WorkloadSpec& workload = site_.workload;
        keys_.read("workload.rate", workload.requestsPerHour, Quantity::perHour);
        keys_.number("workload.requests", workload.requests, 1, 50'000'000);
        keys_.read("workload.locality", workload.locality, readLocality);
        workload.fileSize = std::min(workload.fileSize, site_.spec.cassette.originals);
        keys_.read("workload.file_size", workload.fileSize, Quantity::size);
        keys_.read("workload.fill", workload.fill, Quantity::share);
        for (const std::string& count : keys_.list("workload.hot_cassettes").value_or(std::vector<std::string>())) {
            workload.hotCassettes.push_back(located(keys_.placeOf("workload.hot_cassettes"), [&] {
                return static_cast<int>(Quantity::wholeNumber(count, 0, mostSlots));
            }));
        }
    }

    void checkSizes() const
    {
        const CassetteFormat& cassette = site_.spec.cassette;
        if (cassette.capacity == Bytes{})
            keys_.fail("cassette.capacity", tr("it must be above zero"));
        if (cassette.originals == Bytes{} || cassette.originals > cassette.capacity)
            keys_.fail("cassette.originals", tr("it must be above zero, and no more than cassette.capacity"));
        const DriveTiming& drive = site_.spec.drive;
        for (const auto& [key, speed] : {std::pair("drive.seek", drive.seek), std::pair("drive.rate", drive.rate)}) {
            if (static_cast<double>(cassette.capacity.count) / speed.bytesPerSecond > toSeconds(1000 * oneDay))
                keys_.fail(key, tr("at this speed, one cassette of cassette.capacity takes more than 1,000 days"));
        }
    }

    void checkWorkload() const
    {
        const WorkloadSpec& workload = site_.workload;
        if (workload.fileSize == Bytes{} || workload.fileSize > site_.spec.cassette.originals)
            keys_.fail("workload.file_size", tr("it must be above zero, and fit a cassette"));
        if (workload.fill <= 0 || workload.fill > 1)
            keys_.fail("workload.fill", tr("it must be above 0% and at most 100%"));
        if (workload.requestsPerHour > 0 &&
            workload.requests / workload.requestsPerHour * 3600 > toSeconds(Quantity::longestDuration))
            keys_.fail("workload.rate", tr("at this rate, the requests take more than 100 years"));
        if (!workload.hotCassettes.empty() && workload.hotCassettes.size() != site_.spec.archivers.size()) {
            keys_.fail("workload.hot_cassettes", tr("give one number for each of the %1 archivers, not %2")
                                                     .arg(site_.spec.archivers.size())
                                                     .arg(workload.hotCassettes.size()));
        }
    }

    const SiteSettings& settings_;
    QFileInfo file_;
    SectionReader keys_;
    SiteFile site_;
};

} // namespace

SiteSettings readSiteSettings(const QString& path)
{
    const std::optional<MtxStatus> status = readMtxStatus(path);
    if (!status)
        return SiteSettings::read(path);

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
