#include "analysis/histogram.h"

#include "words/figures.h"

#include <QLocale>

#include <algorithm>
#include <bit>
#include <cmath>

namespace tapeyard::analysis {

namespace {

/// Single days are kept apart where Johnson found a peak at the residency time.
constexpr std::array<Duration, 16> gapStarts{0s,          1s,          10s,         1min,        10min,      1h,
                                             6h,          oneDay,      2 * oneDay,  3 * oneDay,  4 * oneDay, 7 * oneDay,
                                             14 * oneDay, 30 * oneDay, 90 * oneDay, 365 * oneDay};

QString gapName(Duration gap)
{
    return gap >= 1min && gap < 1h ? Histogram::tr("%1min").arg(gap / 1min) : Figure::duration(gap);
}

QString binarySize(double bytes)
{
    return bytes < 1024 ? Histogram::tr("%1 B").arg(bytes) : QLocale().formattedDataSize(std::llround(bytes), 0);
}

} // namespace

int Histogram::classOf(std::int64_t value) const
{
    if (kind_ == Of::Gaps)
        return static_cast<int>(std::ranges::upper_bound(gapStarts, Duration(value)) - gapStarts.begin()) - 1;
    return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(kind_ == Of::Sizes ? value : value - 1)));
}

double Histogram::startOf(int index) const
{
    if (kind_ == Of::Gaps)
        return toSeconds(gapStarts[index]);
    return (index == 0 ? 0 : std::ldexp(1, index - 1)) + (kind_ == Of::Counts ? 1 : 0);
}

QString Histogram::nameOf(int index) const
{
    if (kind_ == Of::Sizes)
        return index == 0 ? tickOf(0) : tr("%1 to under %2").arg(tickOf(index), tickOf(index + 1));
    if (kind_ == Of::Counts)
        return index < 2 ? tickOf(index) : tr("%1–%2").arg(Figure::count(std::llround(startOf(index))), tickOf(index));
    if (index + 1 == std::ssize(gapStarts))
        return tr("%1 or more").arg(gapName(gapStarts[index]));
    return tr("%1 to under %2").arg(gapName(gapStarts[index]), gapName(gapStarts[index + 1]));
}

QString Histogram::tickOf(int index) const
{
    if (kind_ != Of::Counts)
        return kind_ == Of::Gaps ? gapName(gapStarts[index]) : binarySize(startOf(index));
    return Figure::count(std::int64_t{1} << index);
}

void Histogram::add(std::int64_t value, double weight)
{
    Class& found = classes_[classOf(value)];
    ++found.count;
    found.weight += weight;
}

Histogram::Class Histogram::total() const
{
    Class sum;
    for (const Class& one : classes_)
        sum = {sum.count + one.count, sum.weight + one.weight};
    return sum;
}

double Histogram::shareBelow(std::int64_t limit) const
{
    double count = 0;
    for (int index = 0; index < classOf(limit); ++index)
        count += classes_[index].count;
    return ratio(count, total().count);
}

QString Histogram::highest(double Class::*measure) const
{
    return nameOf(static_cast<int>(std::ranges::max_element(classes_, {}, measure) - classes_.begin()));
}

void Histogram::fill(Chart& chart, const std::function<std::vector<double>(const Class&)>& valuesOf) const
{
    chart.x.key = kind_ == Of::Gaps ? "from_s" : (kind_ == Of::Sizes ? "from_bytes" : "from");
    chart.tickMeaning = kind_ == Of::Counts ? tr("up to the label") : tr("a bar starts at its label");
    int end = static_cast<int>(classes_.size());
    while (end > 0 && classes_[end - 1].count == 0)
        --end;
    for (int index = 0; index < end; ++index) {
        if (classes_[index].count > 0 || chart.rowCount() > 0)
            chart.addBar(startOf(index), nameOf(index), tickOf(index), valuesOf(classes_[index]));
    }
}

} // namespace tapeyard::analysis
