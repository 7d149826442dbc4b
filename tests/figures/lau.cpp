#include "report.h"

#include <algorithm>

namespace tapeyard::figures {

namespace {

/// A row of the paper's table 4 or 5.
struct Load {
    double perHour;
    std::array<double, 5> firstByte; ///< Under `orders`; zero where it gives none.
    double bestOfAll;                ///< With the columns for other efficiencies.
    bool isHeld = false;
};

constexpr std::array orders{"fcfs", "sjf", "rr1", "rr2", "least-slack"};

const std::vector<Load> slowDrive{{0.05, {40.23, 40.14, 19.62, 0, 18.88}, 17.14},
                                  {0.1, {67.43, 66.85, 26.94, 0, 23.50}, 21.04},
                                  {0.2, {126.02, 123.64, 48.25, 0, 36.25}, 33.90, true},
                                  {0.4, {264.74, 254.32, 125.44, 0, 79.43}, 79.43},
                                  {0.6, {441.67, 420.36, 264.15, 0, 172.18}, 172.18, true},
                                  {0.8, {680.54, 638.91, 488.36, 0, 344.34}, 344.34},
                                  {1.0, {1022.84, 936.15, 867.36, 0, 652.23}, 652.23, true},
                                  {1.2, {1512.06, 1371.47, 1666.01, 0, 1338.12}, 1338.12},
                                  {1.4, {2397.93, 2089.88, 3257.67, 0, 2991.30}, 2089.88},
                                  {1.6, {4376.38, 3537.21, 8725.85, 0, 7767.43}, 3537.21}};

const std::vector<Load> fastDrive{{0.5, {61.55, 60.68, 32.12, 30.84, 30.73}, 20.77, true},
                                  {1.0, {119.66, 115.90, 55.14, 48.91, 48.77}, 27.89},
                                  {1.5, {196.54, 186.81, 89.35, 71.21, 70.73}, 43.39, true},
                                  {2.0, {298.70, 280.84, 145.82, 104.66, 106.30}, 73.92},
                                  {2.5, {447.42, 410.77, 250.22, 162.93, 169.01}, 162.93, true},
                                  {3.0, {669.85, 604.58, 470.40, 314.68, 340.19}, 314.68},
                                  {3.5, {1111.92, 937.85, 1029.00, 817.91, 837.57}, 817.91},
                                  {4.0, {2030.96, 1664.11, 3262.76, 3049.79, 3152.80}, 1664.11}};

ComparisonRow video(const QString& policy, const QString& settings, int requests = 40'000)
{
    constexpr int seeds = 4;
    return simulate("video", policy, QString("policy.dismount=at-once workload.requests=%1 ").arg(requests) + settings,
                    seeds);
}

Estimate firstByte(const ComparisonRow& row)
{
    return measure(row, "first_byte_mean_s");
}

QString stallsOf(const ComparisonRow& row)
{
    return number(measure(row, "stalls").mean);
}

void reportOneDrive(Report& report, const QString& rate, const std::vector<Load>& loads)
{
    report.paragraph("**A drive of " + rate + ".**");
    report.table(
        {"Requests an hour", "`fcfs`", "`sjf`", "`rr1`", "`rr2`", "`least-slack`", "Stalls of the last three"});
    QList<QStringList> adaptiveRows;
    for (const Load& load : loads) {
        const QString settings = QString("drive.rate=%1 workload.rate=%2/h").arg(rate).arg(load.perHour);
        QStringList cells{QString::number(load.perHour)};
        std::vector<ComparisonRow> runs;
        double best = load.firstByte.front();
        for (std::size_t index = 0; index < orders.size(); ++index) {
            const Estimate ours = firstByte(runs.emplace_back(video(orders[index], settings)));
            const double paper = load.firstByte[index];
            best = paper > 0 ? std::min(best, paper) : best;
            if (paper > 0 && load.isHeld)
                cells << report.near(ours, paper, index == 2 ? 0.2 : 0.08);
            else
                cells << number(ours) + (paper > 0 ? " (" + number(paper) + ')' : "");
        }
        report.row(cells << stallsOf(runs[2]) + ", " + stallsOf(runs[3]) + ", " +
                                report.judge(stallsOf(runs[4]), measure(runs[4], "stalls").mean == 0));

        const ComparisonRow adaptive = video("adaptive", settings);
        const auto p99 = [&](const char* key) {
            return std::pair(measure(adaptive, key).mean, measure(runs.front(), key).mean);
        };
        const auto [ours, theirs] = p99("first_byte_p99_s");
        adaptiveRows << QStringList{cells.front(),
                                    report.atMost(firstByte(adaptive), best * 1.05),
                                    change(firstByte(adaptive).mean, load.bestOfAll),
                                    report.judge(change(ours, theirs), ours <= 1.1 * theirs),
                                    std::apply(change, p99("response_p99_s")),
                                    report.judge(stallsOf(adaptive), measure(adaptive, "stalls").mean == 0)};
    }
    report.table({"Requests an hour", "`adaptive`", "Against the paper's best column", "First byte's p99",
                  "Last byte's p99", "Stalls"});
    for (const QStringList& row : adaptiveRows)
        report.row(row);
}

void reportFourDrives(Report& report)
{
    report.paragraph(
        "**Four drives of 15MB/s and one robot**, the paper's table 6, with 10,000 requests. Nothing is held to it: at "
        "a low load a "
        "drive is nearly always free and a mount takes 15 s, so we cannot explain its 19.2 s for `fcfs`. Our "
        "`least-slack` allows for the robot's worst case before it admits a stream.");
    report.table({"Requests an hour", "`fcfs`", "`sjf`", "`least-slack`", "`adaptive`", "Stalls of the last two"});
    for (const auto& [perHour, paper] :
         std::initializer_list<std::pair<int, std::array<double, 3>>>{{2, {19.19, 19.18, 15.13}},
                                                                      {6, {36.05, 35.60, 20.60}},
                                                                      {10, {88.17, 85.49, 54.82}},
                                                                      {14, {241.68, 227.33, 205.39}},
                                                                      {16, {444.21, 409.57, 605.13}}}) {
        QStringList cells{QString::number(perHour)};
        std::vector<ComparisonRow> runs;
        for (const char* policy : {"fcfs", "sjf", "least-slack", "adaptive"}) {
            const std::size_t index = runs.size();
            runs.push_back(video(policy, QString("archiver.drives=4 workload.rate=%1/h").arg(perHour), 10'000));
            cells << number(firstByte(runs.back())) + (index < paper.size() ? " (" + number(paper[index]) + ')' : "");
        }
        const bool smooth = measure(runs[2], "stalls").mean + measure(runs[3], "stalls").mean == 0;
        report.row(cells << report.judge(stallsOf(runs[2]) + ", " + stallsOf(runs[3]), smooth));
    }
}

void reportBuffers(Report& report)
{
    report.paragraph("**A limited buffer**, with 200 clients in a closed loop, one drive of 15MB/s and 2,000 requests: "
                     "requests served an hour. In the paper, `least-slack` is up to 50 % ahead while buffers are few, "
                     "and `fcfs` about 10 % ahead once there are enough. One buffer holds a slice, 4.05 GB.");
    report.table({"Buffers", "`fcfs`", "`sjf`", "`least-slack`"});
    for (const int buffers : {2, 4, 8, 12, 16, 24}) {
        QStringList cells{QString::number(buffers)};
        for (const char* policy : {"fcfs", "sjf", "least-slack"}) {
            const ComparisonRow run =
                video(policy, QString("workload.clients=200 buffer.size=%1MB").arg(buffers * 4050), 2000);
            cells << QString::number(measure(run, "completed_per_hour").mean, 'f', 2);
        }
        report.row(cells);
    }
}

} // namespace

void reportLau(Report& report)
{
    report.heading(
        "Time slices",
        "Lau and Lui's video server, `resources/examples/video.toml` with dismount `at-once`: the mean first "
        "byte in seconds of 40,000 requests, over 4 seeds, at an efficiency of 0.9. Three loads of each table "
        "are held to 8 %, and `rr1` to 20 %. `adaptive` is held to 5 % above the best of the paper's `fcfs`, "
        "`sjf` and 0.9 columns, and the p99 of its first byte to 10 % above that of `fcfs`, which is what "
        "`declustering` is in one archiver. Its last byte comes later, as under any slicing, but always "
        "before it is played.");
    reportOneDrive(report, "6MB/s", slowDrive);
    reportOneDrive(report, "15MB/s", fastDrive);
    report.paragraph("At the top loads, the paper's `sjf` is lower than this model gives. `fcfs` can be checked: on "
                     "the faster drive it is an M/G/1 queue, with 42 s of exchange and 480 to 960 s of reading for "
                     "each request, and the Pollaczek–Khinchine formula gives it a mean first byte of 2,188 s at 4 an "
                     "hour, where the paper has 2,031 s. The bound there is below what our own `sjf` reaches with no "
                     "limit on its p99. So at the top load of each drive, compare `adaptive` with our `sjf`.");
    reportFourDrives(report);
    reportBuffers(report);
}

} // namespace tapeyard::figures
