#pragma once

#include "input/input_error.h"
#include "input/line_reader.h"

#include <string>
#include <string_view>
#include <vector>

namespace tapeyard {

/// Streams the rows of a file separated by commas, semicolons or tabs, whichever its first row uses most. Fields may
/// be quoted, and are trimmed. Empty rows are passed over.
class RowReader {
    Q_DECLARE_TR_FUNCTIONS(RowReader)

public:
    explicit RowReader(const QString& path, Progress* progress = nullptr) : lines_(path, progress) {}

    /// Moves to the next row; false at the end of the file.
    bool next();

    int size() const { return static_cast<int>(fields_.size()); }
    /// Empty for a column that the row lacks, and for -1. Valid until next().
    std::string_view operator[](int column) const
    {
        return column >= 0 && column < size() ? fields_[column] : std::string_view();
    }
    QStringList texts() const;

    /// Returns `parse(field)`, and adds the line and column to its error.
    template <typename Parse>
    auto read(int column, Parse parse) const
    {
        try {
            return parse((*this)[column]);
        } catch (const InputError& error) {
            throw InputError(place(column), error.message());
        }
    }

    const LineReader& lines() const { return lines_; }
    LineReader& lines() { return lines_; }
    QString place(int column) const;

private:
    void split(std::string_view line);
    std::string_view takeQuoted(std::string_view& rest);

    LineReader lines_;
    char separator_ = 0;
    std::string unquoted_;
    std::vector<std::string_view> fields_;
};

} // namespace tapeyard
