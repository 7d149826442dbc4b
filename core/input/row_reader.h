#pragma once

#include "input/input_error.h"
#include "input/line_reader.h"

#include <string>
#include <string_view>
#include <vector>

namespace tapeyard {

/// One name must be one string, whether its accents were stored apart or its spaces came from a web page.
std::string composed(std::string_view line);

/// Streams the rows of a table separated by commas, semicolons, tabs or bars, whichever its first rows bear out. Fields
/// may be quoted, and are trimmed. Empty rows are passed over.
class RowReader {
    Q_DECLARE_TR_FUNCTIONS(RowReader)

public:
    static constexpr int mostColumns = 16'384;

    explicit RowReader(const QString& path, Progress* progress = nullptr, const ReadOptions& options = {})
        : lines_(path, progress, options)
    {
    }
    explicit RowReader(const TextInMemory& text, const ReadOptions& options = {}) : lines_(text, options) {}

    /// Moves to the next row; false at the end of the file.
    bool next();

    /// Calls `take` at each row that is left. If it throws an InputError, which it must do before it changes anything,
    /// the row is bad; see LineReader::repeat(). Rows that repeat the header, and one of totals, are passed over.
    template <typename Take>
    void forEach(Take take)
    {
        forEach(take, [] { return true; });
    }
    template <typename Take, typename Predicate>
    void forEach(Take take, Predicate wantsMore)
    {
        lines_.repeat([&] {
            if (!wantsMore() || !next())
                return false;
            try {
                if (!repeatsHeader())
                    take();
            } catch (const InputError&) {
                if (!passOverTotals())
                    throw;
            }
            return true;
        });
    }
    /// True, with a note, if this is the last row and calls itself a total.
    bool passOverTotals();
    void markAsHeader() { header_.assign(fields_.begin(), fields_.end()); }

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
        } catch (const FileError&) {
            throw;
        } catch (const InputError& error) {
            throw InputError(place(column), error.message());
        }
    }

    const LineReader& lines() const { return lines_; }
    LineReader& lines() { return lines_; }
    QString place(int column) const;
    /// Known after the first next().
    char separator() const { return separator_; }

private:
    void chooseSeparator();
    void splitPlain(std::string_view line);
    void splitQuoted(std::string_view line);
    bool trySplitQuoted();
    bool repeatsHeader() const { return std::ranges::equal(fields_, header_); }

    LineReader lines_;
    char separator_ = 0;
    std::string record_;
    std::string unquoted_;
    std::vector<std::string_view> fields_;
    std::vector<std::string> header_;
};

} // namespace tapeyard
