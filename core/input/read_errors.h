#pragma once

#include "input/input_error.h"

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

} // namespace tapeyard
