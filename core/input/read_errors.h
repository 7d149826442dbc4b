#pragma once

#include "input/input_error.h"
#include "input/read_options.h"

namespace tapeyard {

/// Concerns a whole file, so skipping a row does not get past it.
class FileError : public InputError {
public:
    using InputError::InputError;
};

/// An option would get past this. The message names it, and the window can ask for it.
class OptionNeeded : public FileError {
public:
    enum class Option { Columns, Encoding, Decimal, Dates, TimeZone, SkipBadRows };

    OptionNeeded(Option needed, QString file, const QString& message)
        : FileError(message), option(needed), path(std::move(file))
    {
    }

    Option option;
    QString path;
};

class BadRow : public OptionNeeded {
public:
    BadRow(QString file, const QString& message, QString withoutAdvice)
        : OptionNeeded(Option::SkipBadRows, std::move(file), message), cause(std::move(withoutAdvice))
    {
    }

    QString cause; ///< With its place, for a reader that has no such option to offer.
};

/// A later row has shown that an earlier one was misread. The reading must start again, with these options as well.
struct ReadAgain : std::exception {
    explicit ReadAgain(ReadOptions options) : shown(std::move(options)) {}

    ReadOptions shown;
};

} // namespace tapeyard
