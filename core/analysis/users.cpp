#include "analysis/chart_text.h"
#include "analysis/histogram.h"
#include "analysis/survey.h"

#include <algorithm>

namespace tapeyard::analysis {

namespace {

/// Johnson's figures 5 to 7.
class UserStudy {
    Q_DECLARE_TR_FUNCTIONS(UserStudy)

public:
    explicit UserStudy(const Survey& survey) : survey_(survey), requests_(survey.trace.userNames.size())
    {
        const TraceTable& trace = survey.trace;
        Table<UserId, Time> last(trace.userNames.size());
        survey.forEachRow([&](std::size_t row) {
            const UserId user = trace.users[row];
            if (!user)
                return;
            if (requests_[user]++ > 0)
                gaps_.add((trace.times[row] - last[user]).count());
            last[user] = trace.times[row];
            if (const std::uint32_t before = survey.previous[row]; before != Survey::never && trace.users[before])
                repeats_.add(survey.gapBefore(row).count(), trace.users[before] == user ? 1 : 0);
        });
    }

    Chart requestsForEach() const
    {
        Chart chart = blank("requests_per_user", tr("Requests for each user"), tr("Requests that the user made"),
                            {"users", tr("Users")});
        if (!survey_.hasUsers)
            return chart;
        Histogram users(Histogram::Of::Counts);
        for (const std::uint32_t count : requests_)
            users.add(count, count);
        users.fill(chart, [](const Histogram::Class& one) { return std::vector{one.count}; });
        chart.reading = tr("Requests for each user: %1 on average, and %2 at most.")
                            .arg(inWords(users.total().weight / users.total().count, Unit::Number),
                                 inWords(std::ranges::max(requests_), Unit::Count));
        return chart;
    }

    Chart gaps() const
    {
        Chart chart = blank("user_gaps", tr("Time between a user's requests"), tr("Time since the user's last request"),
                            {"requests", tr("Requests")});
        gaps_.fill(chart, [](const Histogram::Class& one) { return std::vector{one.count}; });
        if (chart.rowCount() > 0) {
            chart.reading = tr("%1 of a user's further requests come within a minute, and %2 within three days.")
                                .arg(inWords(gaps_.shareBelow(Duration(1min).count()), Unit::Share),
                                     inWords(gaps_.shareBelow(3 * oneDay.count()), Unit::Share));
        } else if (survey_.hasUsers) {
            chart.reading = tr("No user made a second request.");
        }
        return chart;
    }

    Chart repeats() const
    {
        Chart chart = blank("same_user_repeats", tr("Repeats by the same user"), tr("Time since the last reference"),
                            {"same_user_share", tr("Repeats by the same user"), Unit::Share});
        chart.series.push_back({"repeats", tr("Repeats"), Unit::Count, {}, false});
        repeats_.fill(chart, [](const Histogram::Class& one) {
            return std::vector{ratio(one.weight, one.count), one.count};
        });
        if (chart.rowCount() > 0) {
            chart.reading = tr("%1 of all repeats come from the user who asked last.")
                                .arg(inWords(repeats_.total().weight / repeats_.total().count, Unit::Share));
        } else if (survey_.hasUsers) {
            chart.reading = tr("Nothing was requested twice.");
        }
        return chart;
    }

private:
    Chart blank(const QString& key, const QString& title, const QString& xTitle, const Series& series) const
    {
        return blankChart(Topic::Users, "user", survey_.hasUsers, key, title, xTitle, series);
    }

    const Survey& survey_;
    Table<UserId, std::uint32_t> requests_;
    Histogram gaps_{Histogram::Of::Gaps};
    Histogram repeats_{Histogram::Of::Gaps};
};

} // namespace

QList<Chart> studyUsers(const Survey& survey)
{
    const UserStudy study(survey);
    return {study.requestsForEach(), study.gaps(), study.repeats()};
}

} // namespace tapeyard::analysis
