#pragma once

#include "input/row_reader.h"
#include "model/units.h"

namespace tapeyard {

/// Reads the numbers in a table's cells: with a decimal comma or point, thousands marks, and units as logs write them.
/// What `1,234` means is learnt from the table's other numbers, which can throw ReadAgain.
class NumberReader {
    Q_DECLARE_TR_FUNCTIONS(NumberReader)

public:
    /// Throws an InputError for a bad --decimal.
    explicit NumberReader(RowReader& rows);

    /// `unit` is the column's, for a number that has none of its own. These throw an InputError with the cause.
    Bytes bytes(std::string_view text, std::string_view unit = {});
    /// Also takes h:mm:ss.
    Duration seconds(std::string_view text, std::string_view unit = {});
    ByteRate rate(std::string_view text, std::string_view unit = {});
    /// Empty if it is no number.
    std::optional<double> number(std::string_view text);
    std::int64_t wholeNumber(std::string_view text, std::int64_t least, std::int64_t most);

    /// Call after the last row. Throws OptionNeeded if a number could still mean two things.
    void finish();

    /// True for a cell that is empty, or says that it has no value.
    static bool isAbsent(std::string_view text);

private:
    struct Doubt {
        QString place;
        QString text;
    };

    std::string_view plain(std::string_view text, bool isCount);
    std::string_view rewrite(std::string_view text, bool isCount);
    char decimalMarkOf(std::string_view digits, bool isCount, bool hasExponent);
    char assume(std::string_view digits, char mark, bool isCount);
    void learn(char mark);
    std::string_view withUnit(std::string_view text, std::string_view unit);

    RowReader& rows_;
    char mark_ = 0; ///< The decimal mark, once it is known.
    bool mixed_ = false;
    std::string assumed_;
    std::optional<Doubt> toRefuse_;
    std::optional<Doubt> toNote_;
    std::string narrow_;
    std::string rewritten_;
    std::string joined_;
};

} // namespace tapeyard
