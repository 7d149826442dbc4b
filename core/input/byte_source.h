#pragma once

#include "input/progress.h"

#include <QCoreApplication>
#include <QIODevice>

#include <memory>
#include <string>
#include <string_view>

struct archive;
struct gzFile_s; // NOLINT(readability-identifier-naming): zlib's name.

namespace tapeyard {

/// Text that is no file, such as a pasted list. Messages call it by `name`.
struct TextInMemory {
    QString name;
    QByteArray bytes;
};

/// The bytes of a file, with gzip, bzip2, xz and zstd undone. Every problem throws a FileError.
class ByteSource {
    Q_DECLARE_TR_FUNCTIONS(ByteSource)

public:
    static constexpr QChar standardInput = u'-';
    static constexpr std::int64_t mostBytes = 64LL << 30;
    /// Logs shrink to a hundredth at best. Small files are let off.
    static constexpr std::int64_t mostExpansion = 500;

    /// Standard input, or any other pipe, is kept in a temporary file, so that it can be read more than once.
    ByteSource(const QString& path, Progress* progress);
    explicit ByteSource(const TextInMemory& text);
    Q_DISABLE_COPY_MOVE(ByteSource)

    /// Valid until the next call; empty at the end.
    std::string_view read();
    /// What messages call a file.
    static QString nameOf(const QString& path);

private:
    void openArchive();
    std::int64_t readGzip();
    [[noreturn]] void failToDecompress(const char* cause) const;

    QString name_;
    Progress* progress_ = nullptr;
    std::unique_ptr<QIODevice> device_;
    std::string compressed_;
    std::string block_;
    std::unique_ptr<archive, int (*)(archive*)> archive_{nullptr, nullptr};
    std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> gzip_{nullptr, nullptr};
    std::int64_t delivered_ = 0;
    bool ended_ = false;
};

} // namespace tapeyard
