#pragma once

#include "sim/invariant_checker.h"
#include "sim/simulation.h"
#include "sim/statistics.h"

#include <memory>
#include <string>

namespace tapeyard::test {

/// Archivers A, B, C… in a chain, with the timings of Nemoto's table 1: a robot's trip takes 16 s, a wagon's 9 s,
/// loading 35 s and ejecting 20 s; 100 MB take 4 s to seek over and 200 s to read.
inline SiteSpec chainOf(int archivers, int slotsEach, int drivesEach)
{
    SiteSpec spec{"Test", {35s, 20s, {25e6}, {0.5e6}}, {2s, 14s, 9s}, {megabytes(7000), megabytes(4800)}};
    for (int index = 0; index < archivers; ++index) {
        spec.archivers.push_back({std::string(1, static_cast<char>('A' + index)), slotsEach, drivesEach});
        if (index > 0)
            spec.wagons.push_back({{ArchiverId(index - 1), ArchiverId(index)}});
    }
    return spec;
}

/// Builds a scenario by hand, and runs it with the invariant checker after every event.
class TestSite {
public:
    explicit TestSite(const SiteSpec& spec, const Policy& policy = {})
        : scenario_(std::make_shared<Scenario>(Scenario{.site = std::make_shared<Site>(spec), .policy = policy})),
          filled_(spec.archivers.size())
    {
    }

    /// Fills the archiver's next slots, and returns the first new cassette.
    CassetteId stock(int archiver, int count = 1)
    {
        auto& cassettes = scenario_->catalogue.cassettes;
        const CassetteId first(cassettes.size());
        for (; count > 0; --count) {
            const SlotId home = slot(archiver, ++filled_[archiver]);
            cassettes.add({.barcode = madeUpBarcode(cassettes.size() + 1),
                           .start = home,
                           .home = home,
                           .used = site().cassette().originals});
        }
        return first;
    }

    CassetteId stockBlank(int archiver)
    {
        const CassetteId id = stock(archiver);
        scenario_->catalogue.cassettes[id].used = {};
        scenario_->catalogue.cassettes[id].blank = true;
        return id;
    }

    /// For the 100 MB at `offset`. Requests must be added in order of time, and before the run starts.
    Demand& request(Duration at, CassetteId cassette, Bytes offset = {}, Bytes size = megabytes(100))
    {
        return again(at, scenario_->catalogue.files.add({cassette, offset, size}));
    }

    Demand& again(Duration at, FileId file)
    {
        return scenario_->demands.emplace_back(Demand{.arrival = Time(at), .file = file});
    }

    /// Of a new file, which the engine places.
    Demand& write(Duration at)
    {
        Demand& demand = request(at, {});
        demand.operation = Operation::Write;
        return demand;
    }

    void runUntil(Duration time)
    {
        now_ = Time(time);
        while (simulation().nextEventTime() && *simulation().nextEventTime() <= now_)
            step();
    }

    /// Until nothing is left to happen. Stops at `mostSteps`, which is then a violation.
    void finish(std::uint64_t mostSteps = 200'000)
    {
        while (simulation().nextEventTime() && simulation().steps() < mostSteps)
            step();
        now_ = std::max(now_, simulation().now());
        checker_->auditEnd(yard());
    }

    std::optional<Refusal> perform(const Action& action)
    {
        const std::optional<Refusal> refusal = simulation().perform(now_, action, output_);
        record();
        return refusal;
    }

    /// Empty if there are none.
    std::string violations() const { return checker_->violations().empty() ? "" : checker_->violations().front(); }

    Simulation& simulation()
    {
        if (!simulation_) {
            simulation_.emplace(scenario_);
            checker_.emplace(site(), scenario_->catalogue);
        }
        return *simulation_;
    }
    std::shared_ptr<Scenario> scenario() const { return scenario_; }
    const Site& site() const { return simulation_ ? *simulation_->engine().site() : *scenario_->site; }
    const Holdings& holdings() { return simulation().engine().holdings(); }
    const Yard& yard() { return simulation().yard(); }
    Time now() const { return now_; }

    SlotId slot(int archiver, int number) const { return site().archiver(ArchiverId(archiver)).storage[number - 1]; }
    DriveId drive(int archiver, int number) const { return site().archiver(ArchiverId(archiver)).drives[number]; }
    Place placeOf(CassetteId cassette) { return yard().cassettes[cassette].place; }
    int archiverOf(CassetteId cassette) { return static_cast<int>(site().archiverOf(placeOf(cassette)).index()); }

    int countOf(DriveActivity activity) const
    {
        return static_cast<int>(std::ranges::count_if(commands, [&](const auto& command) {
            const auto* operation = std::get_if<OperateDrive>(&command.second);
            return operation && operation->activity == activity;
        }));
    }

    Statistics totals;
    std::vector<std::pair<Time, Command>> commands;
    std::vector<MoveFinished> moves;
    std::vector<RequestFinished> served;

private:
    void step()
    {
        checker_->observe(simulation_->step(output_));
        record();
    }

    void record()
    {
        checker_->fit(site());
        checker_->observe(output_);
        checker_->audit(yard());
        totals.record(simulation_->now(), output_);
        for (const Command& command : output_.commands)
            commands.emplace_back(simulation_->now(), command);
        for (const Report& report : output_.reports) {
            if (const auto* move = std::get_if<MoveFinished>(&report))
                moves.push_back(*move);
            if (const auto* request = std::get_if<RequestFinished>(&report))
                served.push_back(*request);
        }
    }

    std::shared_ptr<Scenario> scenario_;
    std::vector<int> filled_;
    std::optional<Simulation> simulation_;
    std::optional<InvariantChecker> checker_;
    Output output_;
    Time now_;
};

} // namespace tapeyard::test

/// Runs the site to its end, and fails the test if an invariant was broken on the way.
#define FINISH(site)                                                                                                   \
    (site).finish();                                                                                                   \
    QCOMPARE(QString::fromStdString((site).violations()), QString())
