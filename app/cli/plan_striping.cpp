#include "commands.h"
#include "output.h"
#include "plan_options.h"

#include "control/output_file.h"
#include "layout/striping.h"
#include "words/figures.h"

#include <QTextStream>

namespace tapeyard::cli {

namespace {

using layout::Striping;
using layout::StripingObstacle;
using layout::StripingSpec;

class StripingCommand {
    Q_DECLARE_TR_FUNCTIONS(StripingCommand)

public:
    explicit StripingCommand(const QStringList& words)
        : options_("plan striping", tr("Plans how an object is striped over disks while it comes from tape."))
    {
        options_.addOptions({{"disks", tr("How many the array has."), tr("NUMBER")},
                             {"disk-rate", tr("What one disk transfers, as in 2.5MB/s."), tr("RATE")},
                             {"tape-rate", tr("What the tape drive transfers."), tr("RATE")},
                             {"playback", tr("The rate at which the object is played."), tr("RATE")},
                             {"exchange", tr("The time to exchange a medium."), tr("DURATION"), "30s"},
                             {"efficiency", tr("The least share of a slice in which data flows."), tr("SHARE"), "0.9"},
                             {"fragment", tr("What is read from one disk at a time."), tr("SIZE"), "1512kB"},
                             {"stride", tr("In disks; by default the one that starts soonest."), tr("NUMBER")},
                             {"order-out", tr("Write the order of the fragments on tape as CSV."), tr("FILE")},
                             {"size", tr("The object's size for that order; by default one period."), tr("SIZE")},
                             {"json", tr("Print one JSON object.")}});
        options_.read(words, 0, 0);
    }

    ExitStatus run() const
    {
        const StripingSpec wanted = spec();
        const auto planned = Striping::plan(wanted);
        if (const auto* obstacle = std::get_if<StripingObstacle>(&planned))
            throw InputError(describe(*obstacle, wanted));
        const auto& plan = std::get<Striping>(planned);
        if (options_.isSet("order-out"))
            writeOrder(plan);
        if (options_.isSet("json"))
            printJson(json(plan));
        else
            QTextStream(stdout) << table(plan);
        return Done;
    }

private:
    template <typename Value>
    static std::function<Value(std::string_view)> within(Value (*read)(std::string_view), const char* least,
                                                         const char* most)
    {
        return [=](std::string_view text) {
            const Value value = read(text);
            if (value < read(least) || value > read(most))
                throw InputError(tr("%1 is not from %2 to %3").arg(inQuotes(text), least, most));
            return value;
        };
    }

    StripingSpec spec() const
    {
        const auto count = [](const std::string& text) {
            return static_cast<int>(Quantity::wholeNumber(text, 1, 10'000));
        };
        const auto rate = within(Quantity::rate, "1B/s", "100GB/s");
        const auto efficiency = within(Quantity::share, "1%", "99%");
        const auto fragment = within(Quantity::size, "100kB", "1GB");
        return {.disks = options_.take("disks", count),
                .disk = options_.take("disk-rate", rate),
                .tape = options_.take("tape-rate", rate),
                .playback = options_.take("playback", rate),
                .fragment = options_.take("fragment", fragment),
                .exchange = options_.take("exchange", Quantity::duration),
                .efficiency = options_.take("efficiency", efficiency),
                .stride = options_.isSet("stride") ? std::optional(options_.take("stride", count)) : std::nullopt};
    }

    static QString describe(StripingObstacle obstacle, const StripingSpec& spec)
    {
        const int width = Striping::readWidthOf(spec);
        switch (obstacle) {
        case StripingObstacle::TapeTooSlow:
            return tr("With its exchanges counted, the tape drive must give at least %1 a second to get ahead of "
                      "playback.")
                .arg(Figure::size({std::llround(spec.playback.bytesPerSecond * (width + 1) / width)}));
        case StripingObstacle::TooFewDisks:
            return tr("Playing and uploading at once needs at least %L1 disks.").arg(2LL * width + 1);
        case StripingObstacle::StrideSharesAFactor:
            return tr("The stride and the number of disks must have no common factor, or some disks stay unused.");
        case StripingObstacle::PeriodTooLong: break;
        }
        return tr("A slice would last over a year, or the pattern would not repeat within %L1 fragments.")
            .arg(Striping::mostFragmentsInPeriod);
    }

    void writeOrder(const Striping& plan) const
    {
        const std::int64_t subobject = plan.spec.fragment.count * plan.readWidth;
        const std::int64_t subobjects = options_.isSet("size")
                                            ? (options_.take("size", Quantity::size).count - 1) / subobject + 1
                                            : plan.periodFragments() / plan.readWidth;
        if (subobjects * plan.readWidth > Striping::mostFragmentsInPeriod)
            throw InputError("--size", tr("an order has at most %L1 fragments").arg(Striping::mostFragmentsInPeriod));
        OutputFile file(options_.value("order-out"));
        file.write("unit,disk,subobject,part\n");
        plan.forEachUpload(subobjects, [&](const layout::Transfer& upload) {
            file.write(QByteArray::number(upload.unit) + ',' + QByteArray::number(upload.disk) + ',' +
                       QByteArray::number(upload.fragment.subobject) + ',' + QByteArray::number(upload.fragment.part) +
                       '\n');
        });
        file.commit();
    }

    static QJsonObject json(const Striping& plan)
    {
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

    static QString table(const Striping& plan)
    {
        const auto seconds = [](Duration time) { return tr("%1 s").arg(Figure::brief(toSeconds(time))); };
        return formatTable({{tr("Stride"), Figure::count(plan.stride)},
                            {tr("Disks read at once"), Figure::count(plan.readWidth)},
                            {tr("Disks written at once"), Figure::count(plan.writeWidth)},
                            {tr("Unit of time"), seconds(plan.unit)},
                            {tr("Units until the pattern repeats"), Figure::count(plan.periodUnits())},
                            {tr("Slice, with its exchange"), seconds(plan.slice())},
                            {tr("Buffer for each stream"), Figure::size(plan.buffer())},
                            {tr("Start delay"), seconds(plan.startDelay())},
                            {tr("Disks to play all that is uploaded"), Figure::count(plan.disksForFullRate())}},
                           1);
    }

    PlanOptions options_;
};

} // namespace

ExitStatus planStriping(const QStringList& arguments)
{
    return StripingCommand(arguments).run();
}

} // namespace tapeyard::cli
