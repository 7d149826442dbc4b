#include "report.h"

#include "site/drive_models.h"
#include "support/read_orders.h"

namespace tapeyard::figures {

void reportReadOrder(Report& report)
{
    report.heading(
        "Reading serpentine tape",
        "Files of 1 GB at random places on an LTO-7 tape, under the [locate model](site-file.md#drives): the "
        "seconds of seeking for each file, over 40 cases, or 5 from 500 files. The optimum is worked out "
        "exactly, which is possible only for a few files.");
    report.table({"Files", "Ascending order", "Planned", "Saved", "Above the optimum, mean", "At worst"});
    const DriveTiming drive = std::ranges::find(driveModels(), "lto-7", &DriveModel::name)->timing;
    Random random(1);
    for (const int count : {5, 10, 13, 30, 100, 500, 1000, 2000}) {
        const int cases = count < 500 ? 40 : 5;
        double ascending = 0;
        double planned = 0;
        double optimum = 0;
        double worst = 1;
        for (int round = 0; round < cases; ++round) {
            const std::vector<FileRecord> files = test::scatteredFiles(*drive.serpentine, count, random);
            const double ours = toSeconds(seekTimeOf(drive, {}, files, planReads(drive, {}, files)));
            const double least = count <= 13 ? test::leastSeekSeconds(drive, files) : ours;
            ascending += test::ascendingSeekSeconds(drive, files);
            planned += ours;
            optimum += least;
            worst = std::max(worst, ours / least);
        }
        const auto above = [&](double ratio) {
            return count <= 13 ? number(std::max(0.0, 100 * (ratio - 1))) + " %" : "";
        };
        report.row({Figure::count(count), number(ascending / cases / count), number(planned / cases / count),
                    number(100 * (1 - planned / ascending)) + " %", above(planned / optimum), above(worst)});
    }
}

} // namespace tapeyard::figures
