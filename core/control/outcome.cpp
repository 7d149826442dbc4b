#include "control/outcome.h"

#include "sim/simulation.h"

#include <array>

namespace tapeyard {

namespace {

/// Sums the requests' times by when they arrived or, in a closed loop, where that is not known ahead, by their number.
class Stretches {
public:
    explicit Stretches(const Scenario& scenario)
        : byNumber_(scenario.clients > 0),
          end_(byNumber_ || scenario.demands.empty() ? static_cast<double>(scenario.demands.size())
                                                     : toSeconds(scenario.demands.back().arrival.time_since_epoch()))
    {
    }

    void add(Time now, const RequestFinished& finished)
    {
        const Time arrival = finished.request.demand.arrival;
        const double seconds = toSeconds(arrival.time_since_epoch());
        const double share = end_ > 0 ? (byNumber_ ? finished.request.id.index() : seconds) / end_ : 0;
        Sums& sums = sums_[std::min(sums_.size() - 1, static_cast<std::size_t>(share * count))];
        sums = {sums.count + 1, sums.arrival + seconds, sums.response + toSeconds(now - arrival),
                sums.firstByte + toSeconds(finished.firstByte - arrival)};
    }

    std::vector<Outcome::Stretch> means() const
    {
        std::vector<Outcome::Stretch> means;
        for (const Sums& sums : sums_) {
            if (sums.count > 0) {
                means.push_back({Time(fromSeconds(sums.arrival / sums.count)), fromSeconds(sums.response / sums.count),
                                 fromSeconds(sums.firstByte / sums.count)});
            }
        }
        return means;
    }

private:
    static constexpr int count = 60;

    struct Sums {
        double count = 0;
        double arrival = 0;
        double response = 0;
        double firstByte = 0;
    };

    bool byNumber_;
    double end_;
    std::array<Sums, count> sums_{};
};

QJsonObject jsonOf(const Distribution& times)
{
    return {{"mean", toSeconds(times.mean)},
            {"p50", toSeconds(times.p50)},
            {"p95", toSeconds(times.p95)},
            {"p99", toSeconds(times.p99)},
            {"max", toSeconds(times.max)}};
}

} // namespace

QJsonObject Outcome::toJson() const
{
    const auto count = [](std::int64_t value) { return QJsonValue(static_cast<qint64>(value)); };
    return {{"requests", count(totals.requests)},
            {"completed", count(completed)},
            {"completed_per_hour", completedPerHour},
            {"response_s", jsonOf(response)},
            {"first_byte_s", jsonOf(firstByte)},
            {"mounts", count(totals.mounts)},
            {"migrations", QJsonObject{{"foreground", count(totals.foregroundMigrations)},
                                       {"background", count(totals.backgroundMigrations)}}},
            {"cache_hits", count(totals.cacheHits)},
            {"replicas", count(totals.replicas)},
            {"replicas_recycled", count(totals.replicasRecycled)},
            {"stalls", count(totals.stalls)},
            {"peak_buffer_bytes", count(peakBuffer.count)}};
}

Outcome simulateToEnd(const std::shared_ptr<const Scenario>& scenario, Progress* progress,
                      const std::function<void(Time, const Output&)>& observe)
{
    const std::vector<Demand>& demands = scenario->demands;
    Simulation simulation(scenario);
    Stretches stretches(*scenario);
    Statistics totals;
    totals.responses.reserve(demands.size());
    totals.firstBytes.reserve(demands.size());
    for (Output output; simulation.nextEventTime();) {
        simulation.step(output);
        totals.record(simulation.now(), output);
        for (const Report& report : output.reports) {
            if (const auto* finished = std::get_if<RequestFinished>(&report))
                stretches.add(simulation.now(), *finished);
        }
        if (observe)
            observe(simulation.now(), output);
        if (progress && simulation.steps() % 4096 == 0)
            progress->report(static_cast<double>(totals.completed()) / static_cast<double>(demands.size() + 1));
    }
    const double hours = demands.empty() ? 0 : toSeconds(demands.back().arrival.time_since_epoch()) / 3600;
    Outcome outcome{.completed = totals.completed(),
                    .offeredPerHour = hours > 0 ? static_cast<double>(demands.size()) / hours : 0,
                    .completedPerHour = totals.completedPerHour(),
                    .response = summarise(std::exchange(totals.responses, {})),
                    .firstByte = summarise(std::exchange(totals.firstBytes, {})),
                    .peakBuffer = simulation.yard().peakBuffer,
                    .overTime = stretches.means()};
    outcome.totals = std::move(totals);
    return outcome;
}

} // namespace tapeyard
