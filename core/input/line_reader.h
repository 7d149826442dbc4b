#pragma once

#include "input/byte_source.h"
#include "input/code_page.h"
#include "input/read_errors.h"
#include "input/read_options.h"

#include <QStringDecoder>
#include <QStringEncoder>
#include <QStringList>

namespace tapeyard {

/// Streams the lines of a text file as UTF-8, however it is compressed or encoded and whatever its line ends. Every
/// problem throws an InputError.
class LineReader {
    Q_DECLARE_TR_FUNCTIONS(LineReader)

public:
    static constexpr std::size_t longestLine = 1 << 20;
    static constexpr std::int64_t mostLines = 200'000'000;

    /// While it lives, the lines that are read stay at hand; when it ends, they are there to be read again.
    class Lookahead {
    public:
        explicit Lookahead(LineReader& lines);
        ~Lookahead();
        Q_DISABLE_COPY_MOVE(Lookahead)

        /// Lets the lines that have been read so far count as read.
        void advance();

    private:
        LineReader& lines_;
        std::size_t position_ = 0;
        std::int64_t lineNumber_ = 0;
    };

    /// The path `-` is standard input.
    explicit LineReader(const QString& path, Progress* progress = nullptr, const ReadOptions& options = {});
    explicit LineReader(const TextInMemory& text, const ReadOptions& options = {});

    /// Valid until the next call; empty at the end of the file.
    std::optional<std::string_view> next();
    /// The first of the next `count` lines for which `holds`, or -1. They all remain to be read.
    int search(int count, const std::function<bool(std::string_view)>& holds);

    /// For files whose meaning does not hang on how their names are spelt: an unknown code page is only noted.
    void tolerateAnyCodePage() { tolerant_ = true; }

    /// Calls `step` until it returns false. Its InputError makes a bad row, which ends the reading unless the options
    /// say to skip it.
    template <typename Step>
    void repeat(Step step)
    {
        for (bool more = true; more;) {
            try {
                more = step();
            } catch (const FileError&) {
                throw;
            } catch (const InputError& error) {
                reject(error);
            }
        }
    }

    void note(const QString& text) { notes_ << InputError(name_, text).message(); }
    /// What was passed over, or had to be assumed.
    QStringList notes() const;
    int badRows() const { return badRows_; }

    const ReadOptions& options() const { return options_; }
    const QString& path() const { return path_; }
    const QString& name() const { return name_; }
    std::int64_t lineNumber() const { return lineNumber_; }
    QString place() const;

private:
    bool refill();
    void detectUnicode(std::string_view start);
    void append(std::string_view block);
    std::string_view mend(std::string_view line);
    void guessCodePage(std::string_view line);
    void reject(const InputError& error);

    QString path_;
    QString name_;
    ReadOptions options_;
    std::optional<CodePage> codePage_;
    ByteSource source_;
    std::optional<QStringDecoder> wide_;
    QStringEncoder narrow_{QStringEncoder::Utf8};
    std::string text_; ///< With every line end as one \n.
    std::string mended_;
    std::size_t position_ = 0;
    std::size_t plainFrom_ = 0; ///< From here on the text is ASCII, and needs no mending.
    std::int64_t lineNumber_ = 0;
    int lookaheads_ = 0;
    int badRows_ = 0;
    QStringList notes_;
    QStringList firstBadRows_;
    bool started_ = false;
    bool afterCarriageReturn_ = false;
    bool tolerant_ = false;
    bool legacy_ = false; ///< A line was not UTF-8.
};

} // namespace tapeyard
