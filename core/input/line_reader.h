#pragma once

#include "input/progress.h"

#include <QCoreApplication>
#include <QFile>
#include <QStringDecoder>

#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct archive;

namespace tapeyard {

/// Streams the lines of a text file as UTF-8. It undoes gzip, bzip2, xz and zstd, byte-order marks and UTF-16, and
/// takes any line ends. Every problem throws an InputError.
class LineReader {
    Q_DECLARE_TR_FUNCTIONS(LineReader)

public:
    static constexpr std::size_t longestLine = 1 << 20;

    explicit LineReader(const QString& path, Progress* progress = nullptr);

    /// Valid until the next call; empty at the end of the file.
    std::optional<std::string_view> next();
    /// The next line that is not empty, which next() will return again.
    std::optional<std::string_view> peek();

    const QString& path() const { return path_; }
    std::int64_t lineNumber() const { return lineNumber_; }
    QString place() const;

private:
    void open();
    std::string_view readBlock();
    bool refill();
    [[noreturn]] void failToDecompress() const;

    QString path_;
    Progress* progress_;
    QFile file_;
    std::string compressed_;
    std::unique_ptr<archive, int (*)(archive*)> archive_;
    std::string block_;
    std::optional<QStringDecoder> utf16_;
    std::string text_;
    std::size_t position_ = 0;
    std::int64_t lineNumber_ = 0;
    bool started_ = false;
    bool ended_ = false;
    bool afterCarriageReturn_ = false;
};

} // namespace tapeyard
