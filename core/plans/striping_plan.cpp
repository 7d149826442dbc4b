#include "plans/striping_plan.h"

#include "input/quantities.h"
#include "words/figures.h"

namespace tapeyard::plans {

namespace {

using layout::Striping;
using layout::StripingObstacle;
using layout::StripingSpec;

template <typename Value>
std::function<Value(std::string_view)> within(Value (*read)(std::string_view), const char* least, const char* most)
{
    return [=](std::string_view text) {
        const Value value = read(text);
        if (value < read(least) || value > read(most))
            throw InputError(StripingPlan::tr("%1 is not from %2 to %3").arg(inQuotes(text), least, most));
        return value;
    };
}

StripingSpec specOf(const Form& form)
{
    const auto count = [](const std::string& text) { return static_cast<int>(Quantity::wholeNumber(text, 1, 10'000)); };
    const auto rate = within(Quantity::rate, "1B/s", "100GB/s");
    return {.disks = form.take("disks", count),
            .disk = form.take("disk-rate", rate),
            .tape = form.take("tape-rate", rate),
            .playback = form.take("playback", rate),
            .fragment = form.take("fragment", within(Quantity::size, "100kB", "1GB")),
            .exchange = form.take("exchange", Quantity::duration),
            .efficiency = form.take("efficiency", within(Quantity::share, "1%", "99%")),
            .stride = form.has("stride") ? std::optional(form.take("stride", count)) : std::nullopt};
}

QString describe(StripingObstacle obstacle, const StripingSpec& spec)
{
    const int width = Striping::readWidthOf(spec);
    switch (obstacle) {
    case StripingObstacle::TapeTooSlow:
        return StripingPlan::tr(
                   "With its exchanges counted, the tape drive must give at least %1 a second to get ahead of "
                   "playback.")
            .arg(Figure::size({std::llround(spec.playback.bytesPerSecond * (width + 1) / width /
                                            (spec.exchange > Duration{} ? spec.efficiency : 1))}));
    case StripingObstacle::TooFewDisks:
        return StripingPlan::tr("Playing and uploading at once needs at least %L1 disks.").arg(2LL * width + 1);
    case StripingObstacle::StrideSharesAFactor:
        return StripingPlan::tr(
            "The stride and the number of disks must have no common factor, or some disks stay unused.");
    case StripingObstacle::PeriodTooLong: break;
    }
    return StripingPlan::tr("A slice would last over a year, or the pattern would not repeat within %L1 fragments.")
        .arg(Striping::mostFragmentsInPeriod);
}

} // namespace

std::vector<Field> StripingPlan::fields()
{
    return {{"disks", tr("Disks"), tr("How many the array has."), tr("NUMBER"), {}, "5"},
            {"disk-rate", tr("Disk rate"), tr("What one disk transfers, as in 2.5MB/s."), tr("RATE"), {}, "2.5MB/s"},
            {"tape-rate", tr("Tape rate"), tr("What the tape drive transfers."), tr("RATE"), {}, "7.5MB/s"},
            {"playback", tr("Playback rate"), tr("The rate at which the object is played."), tr("RATE"), {}, "5MB/s"},
            {"exchange", tr("Exchange"), tr("The time to exchange a medium."), tr("DURATION"), "30s", "0s"},
            {"efficiency", tr("Efficiency"), tr("The least share of a slice in which data flows."), tr("SHARE"), "0.9"},
            {"fragment", tr("Fragment"), tr("What is read from one disk at a time."), tr("SIZE"), "1512kB"},
            {"stride", tr("Stride"), tr("In disks; by default the one that starts soonest."), tr("NUMBER"), {}, "1"},
            {"size", tr("Object size"), tr("The object's size for that order; by default one period."), tr("SIZE")}};
}

StripingPlan::StripingPlan(const Form& form)
{
    const StripingSpec wanted = specOf(form);
    const auto planned = Striping::plan(wanted);
    if (const auto* obstacle = std::get_if<StripingObstacle>(&planned))
        throw InputError(describe(*obstacle, wanted));
    striping_ = std::get<Striping>(planned);

    const std::int64_t subobject = wanted.fragment.count * striping_.readWidth;
    subobjects_ = form.has("size") ? (form.take("size", Quantity::size).count - 1) / subobject + 1
                                   : striping_.periodFragments() / striping_.readWidth;
    if (subobjects_ * striping_.readWidth > Striping::mostFragmentsInPeriod)
        throw InputError(form.placeOf("size"),
                         tr("an order has at most %L1 fragments").arg(Striping::mostFragmentsInPeriod));
}

QList<QStringList> StripingPlan::figures() const
{
    const auto seconds = [](Duration time) { return tr("%1 s").arg(Figure::brief(toSeconds(time))); };
    const Striping& plan = striping_;
    return {{tr("Stride"), Figure::count(plan.stride)},
            {tr("Disks read at once"), Figure::count(plan.readWidth)},
            {tr("Disks written at once"), Figure::count(plan.writeWidth)},
            {tr("Unit of time"), seconds(plan.unit)},
            {tr("Units until the pattern repeats"), Figure::count(plan.periodUnits())},
            {tr("Slice, with its exchange"), seconds(plan.slice())},
            {tr("Buffer for each stream"), Figure::size(plan.buffer())},
            {tr("Start delay"), seconds(plan.startDelay())},
            {tr("Disks to play all that is uploaded"), Figure::count(plan.disksForFullRate())}};
}

QJsonObject StripingPlan::json() const
{
    const Striping& plan = striping_;
    return {{"stride", plan.stride},
            {"read_width", plan.readWidth},
            {"write_width", plan.writeWidth},
            {"unit_s", toSeconds(plan.unit)},
            {"period_units", static_cast<qint64>(plan.periodUnits())},
            {"slice_s", toSeconds(plan.slice())},
            {"buffer_bytes", static_cast<qint64>(plan.buffer().count)},
            {"start_delay_units", plan.delayUnits},
            {"start_delay_s", toSeconds(plan.startDelay())},
            {"disks_for_full_rate", plan.disksForFullRate()}};
}

void StripingPlan::writeOrder(const std::function<void(QByteArrayView)>& write) const
{
    write("unit,disk,subobject,part\n");
    striping_.forEachUpload(subobjects_, [&](const layout::Transfer& upload) {
        write(QByteArray::number(upload.unit) + ',' + QByteArray::number(upload.disk) + ',' +
              QByteArray::number(upload.fragment.subobject) + ',' + QByteArray::number(upload.fragment.part) + '\n');
    });
}

} // namespace tapeyard::plans
