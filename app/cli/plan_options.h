#pragma once

#include "common/arguments.h"
#include "input/input_error.h"
#include "input/quantities.h"

namespace tapeyard::cli {

/// The arguments of a planner, most of which are quantities that must be given.
class PlanOptions : public Arguments {
    Q_DECLARE_TR_FUNCTIONS(PlanOptions)

public:
    PlanOptions(const QString& command, const QString& description) { addPositionalArgument(command, description); }

    /// Returns `convert(text)`. Throws an InputError that names the option.
    template <typename Convert>
    auto take(const QString& option, Convert convert) const
    {
        return located("--" + option, [&] {
            if (value(option).isEmpty())
                throw InputError(tr("this must be given. See --help"));
            return convert(value(option).toStdString());
        });
    }

    static double numberWithin(std::string_view text, double least, double most)
    {
        const std::optional<double> number = Quantity::tryNumber(trimmed(text));
        if (!number || *number < least || *number > most)
            throw InputError(tr("%1 is not a number from %2 to %3")
                                 .arg(inQuotes(text), QString::number(least), QString::number(most)));
        return *number;
    }
};

} // namespace tapeyard::cli
