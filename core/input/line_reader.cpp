#include "input/line_reader.h"

#include "input/input_error.h"

#include <QFileInfo>

#include <archive.h>

#include <algorithm>

namespace tapeyard {

namespace {

constexpr std::size_t blockSize = 1 << 16;

} // namespace

LineReader::LineReader(const QString& path, Progress* progress)
    : path_(path), progress_(progress), file_(path), compressed_(blockSize, '\0'),
      archive_(archive_read_new(), archive_read_free), block_(blockSize, '\0')
{
    if (QFileInfo(path).isDir())
        throw InputError(path, tr("this is a folder, not a file"));
    if (!file_.open(QIODevice::ReadOnly))
        throw InputError(path, file_.errorString());
    open();
}

void LineReader::open()
{
    archive* const reader = archive_.get();
    archive_read_support_filter_gzip(reader);
    archive_read_support_filter_bzip2(reader);
    archive_read_support_filter_xz(reader);
    archive_read_support_filter_zstd(reader);
    archive_read_support_format_raw(reader);
    archive_read_support_format_empty(reader);

    const auto read = [](archive* /*reader*/, void* context, const void** buffer) -> la_ssize_t {
        auto* self = static_cast<LineReader*>(context);
        *buffer = self->compressed_.data();
        return self->file_.read(self->compressed_.data(), blockSize);
    };
    if (archive_read_open(reader, this, nullptr, read, nullptr) != ARCHIVE_OK)
        failToDecompress();
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(reader, &entry);
    ended_ = status == ARCHIVE_EOF;
    if (!ended_ && status != ARCHIVE_OK)
        failToDecompress();
}

void LineReader::failToDecompress() const
{
    const QString cause = QString::fromUtf8(archive_error_string(archive_.get()));
    throw InputError(path_, tr("the file is damaged or cut short (%1)").arg(cause));
}

QString LineReader::place() const
{
    return InputError::placeOf(path_, lineNumber_);
}

std::string_view LineReader::readBlock()
{
    const la_ssize_t count = archive_read_data(archive_.get(), block_.data(), block_.size());
    if (count < 0)
        failToDecompress();
    if (progress_)
        progress_->report(file_.size() > 0 ? static_cast<double>(file_.pos()) / static_cast<double>(file_.size()) : 0);
    return {block_.data(), static_cast<std::size_t>(count)};
}

bool LineReader::refill()
{
    std::string_view block = ended_ ? std::string_view() : readBlock();
    ended_ = block.empty();
    if (ended_)
        return false;

    if (!std::exchange(started_, true)) {
        if (block.starts_with("\xFF\xFE") || block.starts_with("\xFE\xFF"))
            utf16_.emplace(QStringDecoder::Utf16);
        else if (block.starts_with("\xEF\xBB\xBF"))
            block.remove_prefix(3);
    }
    text_.erase(0, std::exchange(position_, 0));
    if (utf16_)
        text_ += QString(utf16_->decode(QByteArrayView(block))).toStdString();
    else
        text_ += block;
    return true;
}

std::optional<std::string_view> LineReader::peek()
{
    std::optional<std::string_view> line = next();
    while (line && line->empty())
        line = next();
    if (line) {
        position_ = line->data() - text_.data();
        afterCarriageReturn_ = false;
        --lineNumber_;
    }
    return line;
}

std::optional<std::string_view> LineReader::next()
{
    if (std::exchange(afterCarriageReturn_, false) && (position_ < text_.size() || refill()) &&
        text_[position_] == '\n')
        ++position_;

    std::size_t length = 0;
    for (;;) {
        const auto isControl = [](char letter) { return letter == '\n' || letter == '\r' || letter == '\0'; };
        const auto start = text_.begin() + static_cast<std::ptrdiff_t>(position_);
        length = std::find_if(start + static_cast<std::ptrdiff_t>(length), text_.end(), isControl) - start;
        if (length > longestLine)
            throw InputError(InputError::placeOf(path_, lineNumber_ + 1), tr("the line is longer than 1 MiB"));
        if (position_ + length < text_.size() || !refill())
            break;
    }
    if (position_ == text_.size())
        return {};

    ++lineNumber_;
    const std::string_view line(&text_[position_], length);
    position_ += length;
    if (position_ < text_.size()) {
        const char end = text_[position_++];
        if (end == '\0')
            throw InputError(place(), tr("this is not a text file"));
        afterCarriageReturn_ = end == '\r';
    }
    return line;
}

} // namespace tapeyard
