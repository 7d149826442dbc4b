#include "analysis/chart_text.h"
#include "analysis/histogram.h"
#include "analysis/survey.h"

namespace tapeyard::analysis {

namespace {

/// Johnson's figures 2 to 4.
class SizeStudy {
    Q_DECLARE_TR_FUNCTIONS(SizeStudy)

public:
    explicit SizeStudy(const Survey& survey) : survey_(survey)
    {
        survey.forEachRow([&](std::size_t row) {
            if (const Bytes size = survey.trace.sizeAt(row); size != TraceTable::noBytes) {
                bytes_.add(size.count, static_cast<double>(size.count));
                repeats_.add(size.count, survey.previous[row] == Survey::never ? 0 : 1);
            }
        });
    }

    Chart byCount() const
    {
        Chart chart = blank("sizes_by_count", tr("File sizes, by requests"), {"requests", tr("Requests")});
        if (!chart.needs.isEmpty())
            return chart;
        bytes_.fill(chart, [](const Histogram::Class& one) { return std::vector{one.count}; });
        chart.reading = tr("The mean request is for %1, and the commonest for %2.")
                            .arg(inWords(bytes_.total().weight / bytes_.total().count, Unit::Size),
                                 bytes_.highest(&Histogram::Class::count));
        return chart;
    }

    Chart byBytes() const
    {
        Chart chart = blank("sizes_by_bytes", tr("File sizes, by bytes"), {"bytes", tr("Data requested"), Unit::Size});
        if (!chart.needs.isEmpty())
            return chart;
        bytes_.fill(chart, [](const Histogram::Class& one) { return std::vector{one.weight}; });
        chart.reading = tr("Files of %1 account for the most data.").arg(bytes_.highest(&Histogram::Class::weight));
        return chart;
    }

    Chart reaccess() const
    {
        Chart chart = blank("reaccess_by_size", tr("Re-access by size"),
                            {"repeat_share", tr("Requests that are repeats"), Unit::Share});
        chart.series.push_back({"requests", tr("Requests"), Unit::Count, {}, false});
        if (!chart.require("file", survey_.hasFiles))
            return chart;
        repeats_.fill(chart, [](const Histogram::Class& one) {
            return std::vector{ratio(one.weight, one.count), one.count};
        });
        chart.reading = tr("%1 of the requests are repeats, and so is %2 of the data.")
                            .arg(inWords(ratio(repeats_.total().weight, repeats_.total().count), Unit::Share),
                                 inWords(1 - ratio(survey_.summary.distinctBytes, survey_.summary.bytes), Unit::Share));
        return chart;
    }

private:
    Chart blank(const QString& key, const QString& title, const Series& series) const
    {
        return blankChart(Topic::Sizes, "size", survey_.hasSizes, key, title, tr("File size"), series);
    }

    const Survey& survey_;
    Histogram bytes_{Histogram::Of::Sizes};
    Histogram repeats_{Histogram::Of::Sizes};
};

} // namespace

QList<Chart> studySizes(const Survey& survey)
{
    const SizeStudy study(survey);
    return {study.byCount(), study.byBytes(), study.reaccess()};
}

} // namespace tapeyard::analysis
