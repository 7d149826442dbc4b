#include "sites.h"

#include "control/player.h"
#include "widgets/floor/floor_view.h"
#include "widgets/window/main_window.h"

#include <QApplication>

namespace tapeyard::bench {

namespace {

/// Hands the window snapshots that were made beforehand, so that only the window's own work is timed.
class Recording final : public Session {
public:
    using Session::publish;
    void perform(const Action& /*action*/) override {}
    void inspect(const Subject& /*subject*/) override {}
    void follow(const Interest& /*interest*/) override {}
    void order(const MoveCassette& /*wish*/, const MoveEnded& /*ended*/) override {}
    void handle(const HandleAlarms& /*wish*/, const QString& /*why*/) override {}
    void retune(const Tuning::Keys& /*changes*/, const QString& /*why*/) override {}
    std::shared_future<LogReader> log() override { return {}; }
};

/// One second of play at 30x, on the third day.
std::vector<SnapshotPtr> record(const RunOptions& options)
{
    Player player(loadRun(options));
    player.seek(Time(60h));
    player.setSpeed({30});
    player.setPlaying(true);
    std::vector<SnapshotPtr> frames;
    while (frames.size() < 60) {
        player.work(16ms, Player::Clock::time_point::max());
        frames.push_back(player.snapshot());
    }
    return frames;
}

enum class Part {
    Frame,      ///< A 1920x1080 window takes a snapshot: the whole floor is painted, and whatever else has changed.
    FloorAlone, ///< The floor by itself, filling 1920x1080.
    Uncovered,  ///< As Frame, but menus, buttons and labels are painted too, as after the window was hidden.
};

void paint(benchmark::State& state, Part part, const RunOptions& options, const char* target, double zoom = 1)
{
    if (!isAvailable(state, options))
        return;
    const std::vector<SnapshotPtr> frames = record(options);
    Recording session;
    MainWindow window;
    Desk desk;
    FloorView floor(desk);
    QWidget& shown = part == Part::FloorAlone ? static_cast<QWidget&>(floor) : window;
    window.resize(1920, 1080);
    shown.resize(1920, 1080);
    window.show();
    shown.show();
    (part == Part::FloorAlone ? desk : window.desk()).attach(&session);
    session.publish(frames.front());
    QApplication::processEvents();
    if (zoom > 1) {
        window.desk().select(SlotId(3065));
        window.findChild<FloorView*>()->zoomBy(zoom);
    }

    std::size_t next = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        session.publish(frames[next++ % frames.size()]);
        QApplication::sendPostedEvents(&session);
        if (part == Part::Uncovered)
            window.update();
        QApplication::processEvents();
    }
    state.SetLabel(target);
}

void inRealTime(benchmark::internal::Benchmark* benchmark)
{
    benchmark->UseRealTime()->Iterations(600);
}

BENCHMARK_CAPTURE(paint, frame_sixteen, Part::Frame, sixteen(), "ms<=8")->Apply(inRealTime);
BENCHMARK_CAPTURE(paint, floor_alone_sixteen, Part::FloorAlone, sixteen(), "ms<=8")->Apply(inRealTime);
BENCHMARK_CAPTURE(paint, frame_100000, Part::Frame, hundredThousandSlots(), "ms<=16")->Apply(inRealTime);
BENCHMARK_CAPTURE(paint, floor_alone_100000, Part::FloorAlone, hundredThousandSlots(), "ms<=16")->Apply(inRealTime);
BENCHMARK_CAPTURE(paint, frame_100000_barcodes, Part::Frame, hundredThousandSlots(), "", 24)->Apply(inRealTime);
BENCHMARK_CAPTURE(paint, frame_ecmwf, Part::Frame, ecmwf(), "")->Apply(inRealTime);
BENCHMARK_CAPTURE(paint, uncovered_sixteen, Part::Uncovered, sixteen(), "")->Apply(inRealTime);

} // namespace

} // namespace tapeyard::bench
