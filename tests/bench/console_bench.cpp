#include "scsi/virtual/virtual_library.h"
#include "sites.h"
#include "widgets/cassettes/cassette_rows.h"
#include "widgets/shared/list_view.h"
#include "widgets/window/main_window.h"
#include "widgets/window/run_opener.h"
#include "widgets/window/screens.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QScrollBar>
#include <QTemporaryDir>

#include <ctime>

namespace tapeyard::bench {

namespace {

void runEventsUntil(const std::function<bool()>& holds)
{
    while (!holds())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void runEventsFor(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, &loop, &QEventLoop::quit);
    loop.exec();
}

/// A 1920x1080 window on a site that has settled.
struct Shown {
    Shown(const RunOptions& options, Cue cue)
    {
        window.resize(1920, 1080);
        window.show();
        window.opener().open(options, cue);
        runEventsUntil([&] {
            const Snapshot* snapshot = window.desk().snapshot();
            return snapshot && (snapshot->live ? !snapshot->live->starting
                                               : snapshot->playback->indexed && !snapshot->playback->seeking);
        });
    }

    MainWindow window;
};

/// From the start of the program until it has painted the floor of the demo.
void firstFrame(benchmark::State& state)
{
    const QTemporaryDir home;
    for ([[maybe_unused]] const auto iteration : state) {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_LOGGING_RULES", "tapeyard.frames.debug=true");
        environment.insert("XDG_CONFIG_HOME", home.path());
        process.setProcessEnvironment(environment);
        process.setReadChannel(QProcess::StandardError);
        QElapsedTimer time;
        time.start();
        process.start(QCoreApplication::applicationDirPath() + "/tapeyard", {"--size", "1920x1080"});
        for (QByteArray said; !said.contains("first frame"); said += process.readAll()) {
            if (!process.waitForReadyRead())
                return state.SkipWithError("the console did not start");
        }
        state.SetIterationTime(static_cast<double>(time.nsecsElapsed()) * 1e-9);
        process.kill();
        process.waitForFinished();
    }
    state.SetLabel("ms<=1000");
}

/// Of all the program's threads.
void measureCore(benchmark::State& state, const char* target)
{
    runEventsFor(10s);
    for ([[maybe_unused]] const auto iteration : state) {
        const std::clock_t before = std::clock();
        runEventsFor(20s);
        state.counters["percent_of_a_core"] = 100.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / 20;
    }
    state.SetLabel(target);
}

void busyFloor(benchmark::State& state)
{
    const Shown shown(sixteen(), {.at = MainWindow::demoCue().at, .speed = {1}});
    measureCore(state, "percent_of_a_core<=15");
}

void stillFloor(benchmark::State& state)
{
    const Shown shown({.site = sixteen().site, .settings = {"workload.rate=0.01/h", "workload.requests=2"}},
                      {.at = Time(1h), .speed = {1}});
    measureCore(state, "percent_of_a_core<=2");
}

/// Four virtual libraries of 800 slots, polled as often as by default. Their own work counts too.
void stillLiveSite(benchmark::State& state)
{
    const QTemporaryDir folder;
    QFile site(folder.filePath("site.toml"));
    if (!site.open(QIODevice::WriteOnly))
        return state.SkipWithError("cannot write the site file");
    site.write("state = 'state.sqlite'\ncontrol = 'manual'\n");
    for (const QString name : {"A", "B", "C", "D"}) {
        scsi::VirtualSpec spec{.slotCount = 800, .driveCount = 4};
        for (int number = 0; number < 760; ++number)
            spec.barcodes << name + QString::number(10'000 + number) + "L8";
        scsi::VirtualLibrary::create(folder.filePath(name), spec);
        site.write(QString("[[archiver]]\nname = '%1'\nchanger = 'virtual:%1'\n").arg(name).toUtf8());
    }
    site.close();
    const Shown shown({.site = site.fileName()}, {});
    measureCore(state, "percent_of_a_core<=2");
}

double residentMegabytes()
{
    QFile memory("/proc/self/statm");
    return memory.open(QIODevice::ReadOnly) ? memory.readAll().split(' ').value(1).toDouble() * 4096e-6 : NAN;
}

/// Thirty days played through in the window, which shows each screen of the running site in turn.
void thirtyDays(benchmark::State& state)
{
    Shown shown({.site = sixteen().site, .settings = {"workload.rate=126/h", "workload.requests=92000"}},
                {.speed = {50'000}});
    const QStringList screens{"floor", "requests", "cassettes", "alarms", "history"};
    for ([[maybe_unused]] const auto iteration : state) {
        for (int day = 1; day <= 30; ++day) {
            shown.window.screens().showScreen(screens[day % screens.size()]);
            runEventsUntil([&] { return shown.window.desk().snapshot()->now >= Time(day * oneDay); });
            if (day % 10 == 0 || day == 5)
                state.counters["MB_on_day_" + QString("%1").arg(day, 2, 10, QChar(u'0')).toStdString()] =
                    residentMegabytes();
        }
    }
    state.counters["last_to_day_10"] = state.counters["MB_on_day_30"] / state.counters["MB_on_day_10"];
    state.SetLabel("last_to_day_10<=1.05");
}

void cassetteTable(benchmark::State& state, bool sorts)
{
    Shown shown(hundredThousandSlots(), {.at = Time(60h), .playing = false});
    shown.window.screens().showScreen("cassettes");
    auto* list = shown.window.findChild<ListView*>("cassetteList");
    runEventsUntil([&] { return list->rowCount() > 0; });
    int row = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        if (sorts) {
            benchmark::DoNotOptimize(
                CassetteQuery{.column = CassetteQuery::Column::Heat}.rowsOf(*shown.window.desk().snapshot()));
        } else {
            list->verticalScrollBar()->setValue(row = (row + 7919) % list->rowCount());
            QApplication::processEvents();
        }
    }
    state.counters["rows"] = list->rowCount();
}

BENCHMARK(firstFrame)->UseManualTime()->Iterations(5);
BENCHMARK(busyFloor)->UseRealTime()->Iterations(1);
BENCHMARK(stillFloor)->UseRealTime()->Iterations(1);
BENCHMARK(stillLiveSite)->UseRealTime()->Iterations(1);
BENCHMARK(thirtyDays)->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(cassetteTable, jump_and_paint, false)->UseRealTime()->Iterations(200);
BENCHMARK_CAPTURE(cassetteTable, sort_off_the_window_thread, true)->UseRealTime()->Iterations(20);

} // namespace

} // namespace tapeyard::bench
