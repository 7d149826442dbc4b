#include "sites.h"

#include "control/player.h"

namespace tapeyard::bench {

namespace {

constexpr Player::Clock::time_point noDeadline = Player::Clock::time_point::max();

/// From asking for a random moment until its snapshot is ready, with a cassette in the inspector.
void seek(benchmark::State& state, const RunOptions& options, const char* target)
{
    if (!isAvailable(state, options))
        return;
    Player player(loadRun(options));
    player.inspect(CassetteId(0));
    player.work({}, noDeadline);
    const double length = toSeconds(player.snapshot()->playback->end.time_since_epoch());

    Random random(1);
    Player::Clock::duration slowest{};
    for ([[maybe_unused]] const auto iteration : state) {
        const Player::Clock::time_point start = Player::Clock::now();
        player.seek(Time(fromSeconds(random.fraction() * length)));
        player.work({}, noDeadline);
        benchmark::DoNotOptimize(player.snapshot());
        slowest = std::max(slowest, Player::Clock::now() - start);
    }
    state.counters["slowest_ms"] = std::chrono::duration<double, std::milli>(slowest).count();
    state.SetLabel(target);
}

void readAndIndex(benchmark::State& state, const RunOptions& options)
{
    if (!isAvailable(state, options))
        return;
    for ([[maybe_unused]] const auto iteration : state) {
        Player player(loadRun(options));
        player.work({}, noDeadline);
    }
}

BENCHMARK_CAPTURE(seek, ecmwf, ecmwf(), "slowest_ms<=100")->UseRealTime()->Iterations(1000);
BENCHMARK_CAPTURE(seek, 100000_slots, hundredThousandSlots(), "")->UseRealTime()->Iterations(200);
BENCHMARK_CAPTURE(readAndIndex, ecmwf, ecmwf())->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(readAndIndex, sixteen_archivers, sixteen())->UseRealTime()->Iterations(3);

} // namespace

} // namespace tapeyard::bench
