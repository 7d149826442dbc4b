#include "control/metrics.h"

#include "words/place_syntax.h"

namespace tapeyard {

namespace {

class MetricWriter {
public:
    explicit MetricWriter(const Snapshot& snapshot) : snapshot_(snapshot), site_(*snapshot.site), yard_(snapshot.yard)
    {
    }

    QByteArray write()
    {
        gauge("simulated", "1 if these figures come from a simulation.", snapshot_.live ? 0 : 1);
        gauge("written_timestamp_seconds", "When these figures were taken.",
              static_cast<double>(QDateTime::currentSecsSinceEpoch()));
        writeAlarms();
        writeArchivers();
        writeDrives();
        gauge("moves", "Moves under way.", static_cast<double>(yard_.moves.size()));
        gauge("heat_spread_ratio", "The hottest archiver against the mean, for each working drive.",
              snapshot_.figures.gauges.heatSpread);
        gauge("migrations_last_hour", "Cassettes that the engine moved to another archiver.",
              snapshot_.figures.migrationsLastHour);
        gauge("cache_used_bytes", "Data in the disk cache.", static_cast<double>(yard_.cacheUsed.count));
        if (snapshot_.figures.meanResponse) {
            gauge("response_mean_seconds", "Of the latest 200 requests.", toSeconds(*snapshot_.figures.meanResponse));
            gauge("response_p95_seconds", "Of the latest 200 requests.", toSeconds(*snapshot_.figures.p95Response));
        }
        if (snapshot_.live) {
            gauge("stopped", "1 while all movement is stopped.", snapshot_.live->stopped ? 1 : 0);
            gauge("jobs", "Jobs with data that have not ended.",
                  static_cast<double>(std::ranges::count(snapshot_.live->jobs, false, &JobStatus::hasEnded)));
        }
        return text_;
    }

private:
    static QByteArray label(const char* name, QString value)
    {
        return name +
               ("=\"" + value.replace(u'\\', R"(\\)").replace(u'"', R"(\")").replace(u'\n', R"(\n)").toUtf8() + '"');
    }

    void begin(const char* name, const char* help)
    {
        name_ = QByteArray("tapeyard_") + name;
        text_ += "# HELP " + name_ + ' ' + help + "\n# TYPE " + name_ + " gauge\n";
    }

    void sample(double value, QByteArrayList labels = {})
    {
        labels.prepend(label("site", QString::fromStdString(site_.name())));
        text_ += name_ + '{' + labels.join(',') + "} " + QByteArray::number(value, 'g', 15) + '\n';
    }

    void gauge(const char* name, const char* help, double value)
    {
        begin(name, help);
        sample(value);
    }

    void writeAlarms()
    {
        begin("alarms", "Alarms whose cause is still there.");
        for (const Priority priority : {Priority::High, Priority::Medium, Priority::Low}) {
            for (const std::string_view state : {"active", "acknowledged", "shelved"}) {
                const auto count = std::ranges::count_if(*snapshot_.alarms, [&](const Alarm& alarm) {
                    return !alarm.clearedAt && alarm.rule().priority == priority && alarm.state(snapshot_.now) == state;
                });
                sample(static_cast<double>(count),
                       {label("priority", CauseRule::keywordOf(priority)), label("state", QString::fromUtf8(state))});
            }
        }
    }

    void writeArchivers()
    {
        const auto each = [&](const char* name, const char* help, auto value) {
            begin(name, help);
            for (const ArchiverId id : site_.archivers().ids())
                sample(value(id), {label("archiver", snapshot_.narrator().name(id))});
        };
        each("slots", "Storage slots.", [&](ArchiverId id) { return site_.archiver(id).storage.size(); });
        each("free_slots", "Storage slots that no cassette owns.",
             [&](ArchiverId id) { return yard_.archivers[id].freeSlots; });
        each("waiting_requests", "Requests that no drive has begun.",
             [&](ArchiverId id) { return yard_.archivers[id].waiting; });
        each("heat_per_day", "The recent rate of requests.",
             [&](ArchiverId id) { return snapshot_.heatReader()(yard_.archivers[id].heat).perDay; });
        each("archiver_up", "0 if it cannot be read, is out of service, or its robot has failed.", [&](ArchiverId id) {
            const LiveState::Archiver* real = snapshot_.live ? &snapshot_.live->archivers[id] : nullptr;
            return yard_.archivers[id].robotFailed || (real && (real->stale || real->hold)) ? 0 : 1;
        });
    }

    void writeDrives()
    {
        const auto each = [&](const char* name, const char* help, auto holds) {
            begin(name, help);
            for (const DriveId id : site_.driveIds())
                sample(holds(yard_.drives[id]) ? 1 : 0, {label("drive", PlaceSyntax::write(site_, site_.target(id)))});
        };
        each("drive_up", "0 if it has failed or is out of service.", std::mem_fn(&DriveState::isWorking));
        each("drive_loaded", "1 if it holds a cassette.",
             [](const DriveState& drive) { return static_cast<bool>(drive.cassette); });
        each("drive_busy", "1 while Tapeyard has it at work.", std::mem_fn(&DriveState::isBusy));
    }

    const Snapshot& snapshot_;
    const Site& site_;
    const Yard& yard_;
    QByteArray name_;
    QByteArray text_;
};

} // namespace

QByteArray metricsOf(const Snapshot& snapshot)
{
    return MetricWriter(snapshot).write();
}

} // namespace tapeyard
