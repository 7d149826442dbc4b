#include "plans/form.h"

#include "input/quantities.h"

namespace tapeyard::plans {

const Field& Form::field(const QString& key) const
{
    return fields_.at(std::ranges::find(fields_, key, &Field::key) - fields_.begin());
}

QString Form::placeOf(const QString& key) const
{
    return naming_ == Naming::ByOption ? "--" + key : field(key).label;
}

std::string Form::textOf(const QString& key) const
{
    const QString text = has(key) ? texts_.at(key) : field(key).fallback;
    if (text.isEmpty())
        throw InputError(naming_ == Naming::ByOption ? tr("this must be given. See --help") : tr("this must be given"));
    return text.toStdString();
}

double Form::numberWithin(std::string_view text, double least, double most)
{
    const std::optional<double> number = Quantity::tryNumber(trimmed(text));
    if (!number || *number < least || *number > most)
        throw InputError(
            tr("%1 is not a number from %2 to %3").arg(inQuotes(text), QString::number(least), QString::number(most)));
    return *number;
}

} // namespace tapeyard::plans
