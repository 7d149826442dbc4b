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

/// A new snapshot arrives, and then every pixel of the 1920x1080 window is painted: more than a real frame does, as
/// that leaves alone what has not changed.
void frame(benchmark::State& state, const RunOptions& options, double zoom, const char* target)
{
    if (!isAvailable(state, options))
        return;
    const std::vector<SnapshotPtr> frames = record(options);
    Recording session;
    MainWindow window;
    window.resize(1920, 1080);
    window.show();
    window.desk().attach(&session);
    session.publish(frames.front());
    QApplication::processEvents();
    window.findChild<FloorView*>()->zoomBy(zoom);

    std::size_t next = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        session.publish(frames[next++ % frames.size()]);
        QApplication::sendPostedEvents(&session);
        window.update();
        QApplication::processEvents();
    }
    state.SetLabel(target);
}

BENCHMARK_CAPTURE(frame, sixteen_archivers, sixteen(), 1, "target: under 8 ms")->UseRealTime()->Iterations(600);
BENCHMARK_CAPTURE(frame, 100000_slots, hundredThousandSlots(), 1, "target: under 16 ms")
    ->UseRealTime()
    ->Iterations(300);
BENCHMARK_CAPTURE(frame, 100000_slots_zoomed_to_barcodes, hundredThousandSlots(), 24, "")
    ->UseRealTime()
    ->Iterations(300);
BENCHMARK_CAPTURE(frame, ecmwf, ecmwf(), 1, "")->UseRealTime()->Iterations(300);

} // namespace

} // namespace tapeyard::bench
