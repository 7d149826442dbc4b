#include "input/byte_source.h"

#include "input/read_errors.h"

#include <QBuffer>
#include <QFileInfo>
#include <QTemporaryFile>

#include <archive.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <map>
#include <mutex>

namespace tapeyard {

namespace {

constexpr std::size_t blockSize = 1 << 16;

/// Keeps what has come through a pipe. A reader that is cancelled leaves the rest to the next.
class Spool {
public:
    /// Returns the path of the copy.
    QString fill(const QString& path, Progress* progress)
    {
        const QString name = ByteSource::nameOf(path);
        if (!copy_.isOpen() && !copy_.open())
            throw FileError(name, copy_.errorString());
        if (pipe_ < 0 && !ended_)
            pipe_ = path == ByteSource::standardInput ? dup(STDIN_FILENO)
                                                      : open(QFile::encodeName(path), O_RDONLY | O_NONBLOCK);
        if (pipe_ < 0 && !ended_)
            throw FileError(name, qt_error_string());
        for (std::string block(blockSize, '\0'); !ended_;) {
            if (progress)
                progress->report(0);
            if (pollfd waiting{pipe_, POLLIN}; poll(&waiting, 1, 100) > 0)
                take(name, block);
        }
        // The copy has no name, so that it is gone however the program ends.
        return QString("/proc/self/fd/%1").arg(copy_.handle());
    }

private:
    void take(const QString& name, std::string& block)
    {
        const ssize_t count = ::read(pipe_, block.data(), block.size());
        if (count < 0)
            throw FileError(name, qt_error_string());
        if (copy_.write(block.data(), count) != count || !copy_.flush())
            throw FileError(name, ByteSource::tr("cannot keep a temporary copy (%1)").arg(copy_.errorString()));
        if (copy_.size() > ByteSource::mostBytes)
            throw FileError(name, ByteSource::tr("this holds more than 64 GiB"));
        ended_ = count == 0;
        if (ended_)
            close(std::exchange(pipe_, -1));
    }

    QTemporaryFile copy_;
    int pipe_ = -1;
    bool ended_ = false;
};

QString rereadable(const QString& path, Progress* progress)
{
    struct stat status {};
    const bool isPipe = stat(QFile::encodeName(path), &status) == 0 && S_ISFIFO(status.st_mode);
    if (path != ByteSource::standardInput && !isPipe)
        return path;
    static std::mutex mutex;
    static std::map<QString, Spool> spools;
    const std::lock_guard lock(mutex);
    return spools[path].fill(path, progress);
}

} // namespace

QString ByteSource::nameOf(const QString& path)
{
    return path == standardInput ? tr("standard input") : path;
}

ByteSource::ByteSource(const QString& path, Progress* progress)
    : name_(nameOf(path)), progress_(progress), block_(blockSize, '\0')
{
    if (QFileInfo(path).isDir())
        throw FileError(name_, tr("this is a folder, not a file"));
    const QString stored = rereadable(path, progress);
    device_ = std::make_unique<QFile>(stored);
    if (!device_->open(QIODevice::ReadOnly))
        throw FileError(name_, device_->errorString());
    const QByteArray magic = device_->peek(4);
    if (magic == "PK\3\4" || magic == "\xD0\xCF\x11\xE0")
        throw FileError(name_, tr("this is a workbook or a zip archive; save its table as CSV"));
    // libarchive does not test gzip's checksum, so damage would go unnoticed.
    if (magic.startsWith("\x1F\x8B"))
        gzip_ = {gzopen(QFile::encodeName(stored), "rbe"), gzclose};
    if (!gzip_)
        openArchive();
}

ByteSource::ByteSource(const TextInMemory& text) : name_(text.name), block_(blockSize, '\0')
{
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(text.bytes);
    buffer->open(QIODevice::ReadOnly);
    device_ = std::move(buffer);
}

void ByteSource::openArchive()
{
    archive_ = {archive_read_new(), archive_read_free};
    compressed_.resize(blockSize);
    archive* const reader = archive_.get();
    archive_read_support_filter_bzip2(reader);
    archive_read_support_filter_xz(reader);
    archive_read_support_filter_zstd(reader);
    archive_read_support_format_raw(reader);
    archive_read_support_format_empty(reader);

    const auto read = [](archive* /*reader*/, void* context, const void** buffer) -> la_ssize_t {
        auto* self = static_cast<ByteSource*>(context);
        *buffer = self->compressed_.data();
        return self->device_->read(self->compressed_.data(), blockSize);
    };
    if (archive_read_open(reader, this, nullptr, read, nullptr) != ARCHIVE_OK)
        failToDecompress(archive_error_string(reader));
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(reader, &entry);
    ended_ = status == ARCHIVE_EOF;
    if (!ended_ && status != ARCHIVE_OK)
        failToDecompress(archive_error_string(reader));
}

void ByteSource::failToDecompress(const char* cause) const
{
    throw FileError(name_, tr("the file is damaged or cut short (%1)").arg(QString::fromUtf8(cause)));
}

std::int64_t ByteSource::readGzip()
{
    const int count = gzread(gzip_.get(), block_.data(), blockSize);
    int status = Z_OK;
    const std::string_view cause = gzerror(gzip_.get(), &status);
    // zlib puts the path in front.
    if (status != Z_OK)
        failToDecompress(std::string(cause.substr(cause.rfind(':') + 2)).c_str());
    return count;
}

std::string_view ByteSource::read()
{
    if (ended_)
        return {};
    const std::int64_t count = gzip_      ? readGzip()
                               : archive_ ? archive_read_data(archive_.get(), block_.data(), blockSize)
                                          : device_->read(block_.data(), blockSize);
    if (count < 0)
        failToDecompress(archive_error_string(archive_.get()));
    ended_ = count == 0;
    delivered_ += count;
    const std::int64_t consumed = gzip_ ? gzoffset(gzip_.get()) : device_->pos();
    constexpr std::int64_t small = 64 << 20;
    if (delivered_ > mostBytes)
        throw FileError(name_, tr("this holds more than 64 GiB"));
    if (delivered_ > small && delivered_ > consumed * mostExpansion) {
        throw FileError(
            name_,
            tr("this unpacks to more than %L1 times its size; if that is right, unpack it first").arg(mostExpansion));
    }
    if (const std::int64_t size = device_->size(); progress_)
        progress_->report(size > 0 ? static_cast<double>(consumed) / static_cast<double>(size) : 0);
    return {block_.data(), static_cast<std::size_t>(count)};
}

} // namespace tapeyard
