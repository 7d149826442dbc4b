#include "layout/striping.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tapeyard::layout {

namespace {

/// Rates are written in decimal, so their ratios miss whole numbers by a little.
constexpr double ratioTolerance = 1e-9;

} // namespace

int Striping::readWidthOf(const StripingSpec& spec)
{
    return static_cast<int>(
        std::clamp(std::ceil(spec.playback.bytesPerSecond / spec.disk.bytesPerSecond - ratioTolerance), 1.0, 1e9));
}

std::variant<Striping, StripingObstacle> Striping::plan(const StripingSpec& spec)
{
    Striping made{.spec = spec, .readWidth = readWidthOf(spec)};
    const double efficiency = spec.exchange > Duration{} ? spec.efficiency : 1;
    const double fromTape =
        efficiency * spec.tape.bytesPerSecond * made.readWidth / spec.playback.bytesPerSecond + ratioTolerance;
    if (fromTape < made.readWidth + 1)
        return StripingObstacle::TapeTooSlow;
    // The disks that are being read cannot be written.
    made.writeWidth = static_cast<int>(std::min<double>(fromTape, spec.disks - made.readWidth));
    if (made.writeWidth <= made.readWidth)
        return StripingObstacle::TooFewDisks;
    if (spec.stride && std::gcd(*spec.stride, spec.disks) != 1)
        return StripingObstacle::StrideSharesAFactor;

    made.stride = spec.stride.value_or(1);
    made.delayUnits = made.delayWith(made.stride);
    for (int stride = 2; !spec.stride && stride < spec.disks && made.delayUnits > 1; ++stride) {
        if (std::gcd(stride, spec.disks) == 1 && made.delayWith(stride) < made.delayUnits)
            made.delayUnits = made.delayWith(made.stride = stride);
    }

    const double unit = static_cast<double>(spec.fragment.count) * made.readWidth / spec.playback.bytesPerSecond;
    const double period = unit * static_cast<double>(made.periodUnits());
    const double transfer = efficiency < 1 ? toSeconds(spec.exchange) * efficiency / (1 - efficiency) : 0;
    const double periods = std::max(1.0, std::ceil(transfer / period - ratioTolerance));
    if (made.periodFragments() > mostFragmentsInPeriod || periods * period > toSeconds(365 * oneDay))
        return StripingObstacle::PeriodTooLong;
    made.unit = fromSeconds(unit);
    made.sliceUnits = static_cast<std::int64_t>(periods) * made.periodUnits();
    return made;
}

/// Upload and playback go round the array at the same pace, so they never meet if they start apart.
int Striping::delayWith(int candidate) const
{
    for (int delay = 1;; ++delay) {
        const std::int64_t lead = std::int64_t{delay} * candidate % spec.disks;
        if (lead >= readWidth && lead + writeWidth <= spec.disks)
            return delay;
    }
}

/// Both must have gone round the array a whole number of times. The paper's lcm(D, M, N) is the same only if the number
/// of disks has no factor in common with either width, and otherwise leaves the disks unevenly filled.
std::int64_t Striping::periodFragments() const
{
    return spec.disks * std::lcm<std::int64_t>(readWidth, writeWidth);
}

void Striping::forEachRetrieval(std::int64_t subobjects, const Visit& visit) const
{
    for (std::int64_t subobject = 0; subobject < subobjects; ++subobject) {
        for (int part = 0; part < readWidth; ++part)
            visit({subobject, diskAt(subobject, part), {subobject, part}});
    }
}

void Striping::forEachUpload(std::int64_t subobjects, const Visit& visit) const
{
    // Each disk is given its fragments in the order in which they will be read. That order repeats with each round.
    std::vector<std::vector<Fragment>> inFirstRound(spec.disks);
    forEachRetrieval(spec.disks, [&](const Transfer& read) { inFirstRound[read.disk].push_back(read.fragment); });
    std::vector<std::int64_t> written(spec.disks);
    for (std::int64_t atUnit = 0, left = subobjects * readWidth; left > 0; ++atUnit) {
        for (int part = 0; part < writeWidth; ++part) {
            const int disk = diskAt(atUnit, part);
            const std::int64_t count = written[disk]++;
            Fragment fragment = inFirstRound[disk][count % readWidth];
            fragment.subobject += count / readWidth * spec.disks;
            if (fragment.subobject < subobjects) {
                visit({atUnit, disk, fragment});
                --left;
            }
        }
    }
}

} // namespace tapeyard::layout
