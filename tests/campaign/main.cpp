#include "campaign/runner.h"

#include <iostream>

namespace {

using tapeyard::campaign::Plan;

constexpr auto usage = R"(usage: tapeyard-campaign [OPTIONS]
  --from N           the first seed (1)
  --seeds N          how many to run (100)
  --jobs N           how many at a time (12); they mostly wait
  --patience N       the seconds in which a site must come to rest once its faults are lifted (60)
  --stop-at-failure  start no further seed after one has failed
  --verbose          print the steps of every seed, and not only of those that fail
)";

std::optional<Plan> readPlan(QStringList words)
{
    Plan plan;
    while (!words.isEmpty()) {
        const QString option = words.takeFirst();
        if (option == "--verbose" || option == "--stop-at-failure") {
            (option == "--verbose" ? plan.isVerbose : plan.stopsAtFailure) = true;
            continue;
        }
        const int number = words.isEmpty() ? 0 : words.takeFirst().toInt();
        if (number < 1)
            return {};
        if (option == "--from")
            plan.firstSeed = number;
        else if (option == "--seeds")
            plan.seeds = number;
        else if (option == "--jobs")
            plan.jobs = number;
        else if (option == "--patience")
            plan.patience = std::chrono::seconds(number);
        else
            return {};
    }
    return plan;
}

} // namespace

// There is no QCoreApplication here: each program under test is forked from this one, and makes its own.
int main(int argc, char** argv)
{
    const std::optional<Plan> plan = readPlan(QStringList(argv + 1, argv + argc));
    if (!plan) {
        std::cerr << usage;
        return 2;
    }
    try {
        return tapeyard::campaign::Runner(*plan).run() ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << "tapeyard-campaign: " << error.what() << '\n';
        return 2;
    }
}
