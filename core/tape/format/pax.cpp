#include "tape/format/pax.h"

#include "tape/error.h"

#include <QScopeGuard>

#include <archive.h>
#include <archive_entry.h>

#include <clocale>

namespace tapeyard::tape::pax {

namespace {

constexpr QByteArrayView prefix = "user.tapeyard.";
/// libarchive normalises the Unicode of a name that it reads, so any but an ASCII one is stored again under this key.
constexpr auto exactName = "name";

/// libarchive takes names to be in the locale's encoding.
auto useUtf8()
{
    static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return qScopeGuard([before = uselocale(utf8)] { uselocale(before); });
}

bool isAscii(const Name& name)
{
    return std::ranges::all_of(name, [](char byte) { return std::uint8_t(byte) < 0x80; });
}

struct Output {
    QByteArray bytes;
    bool complete = false;
};

la_ssize_t collect(archive* /*writer*/, void* target, const void* bytes, std::size_t size)
{
    auto* output = static_cast<Output*>(target);
    // On closing, libarchive would make up the member's data from zeros.
    if (output->complete)
        return -1;
    output->bytes.append(static_cast<const char*>(bytes), qsizetype(size));
    return la_ssize_t(size);
}

} // namespace

QByteArray encode(const Entry& entry)
{
    const auto locale = useUtf8();
    const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> fields(archive_entry_new(), archive_entry_free);
    archive_entry_copy_pathname(fields.get(), entry.name.constData());
    archive_entry_set_filetype(fields.get(), AE_IFREG);
    archive_entry_set_perm(fields.get(), entry.mode);
    archive_entry_set_size(fields.get(), entry.size.count);
    const auto seconds = std::chrono::floor<std::chrono::seconds>(entry.modified);
    archive_entry_set_mtime(fields.get(), seconds.time_since_epoch().count(),
                            std::chrono::nanoseconds(entry.modified - seconds).count());
    const auto add = [&](const QByteArray& key, const QByteArray& value) {
        archive_entry_xattr_add_entry(fields.get(), (prefix.toByteArray() + key).constData(), value.constData(),
                                      value.size());
    };
    for (const auto& [key, value] : entry.attributes)
        add(key, value);
    if (!isAscii(entry.name))
        add(exactName, entry.name);

    Output output;
    const std::unique_ptr<archive, decltype(&archive_write_free)> writer(archive_write_new(), archive_write_free);
    // A name that is not UTF-8 draws a warning, and is stored as it is.
    const bool written = archive_write_set_format_pax(writer.get()) == ARCHIVE_OK &&
                         archive_write_set_format_option(writer.get(), "pax", "xattrheader", "SCHILY") == ARCHIVE_OK &&
                         archive_write_set_bytes_per_block(writer.get(), 0) == ARCHIVE_OK &&
                         archive_write_open(writer.get(), &output, nullptr, collect, nullptr) == ARCHIVE_OK &&
                         archive_write_header(writer.get(), fields.get()) >= ARCHIVE_WARN;
    output.complete = true;
    if (!written || headerLength(output.bytes) != Bytes{output.bytes.size()})
        throw TapeError(Problem::Disk,
                        QCoreApplication::translate("Pax", "%1: libarchive cannot write its header: %2")
                            .arg(readable(entry.name), QString::fromUtf8(archive_error_string(writer.get()))));
    return output.bytes;
}

std::optional<Bytes> headerLength(QByteArrayView firstRecord)
{
    constexpr qsizetype sizeAt = 124;
    constexpr qsizetype typeAt = 156;
    constexpr qsizetype magicAt = 257;
    if (firstRecord.size() < recordSize.count || firstRecord[typeAt] != 'x' ||
        !firstRecord.sliced(magicAt).startsWith("ustar"))
        return std::nullopt;
    const Bytes extension{firstRecord.sliced(sizeAt, 11).toLongLong(nullptr, 8)};
    if (extension.count <= 0 || extension > blockSize)
        return std::nullopt;
    return recordSize + padded(extension) + recordSize;
}

std::optional<Entry> decode(QByteArrayView header)
{
    const auto locale = useUtf8();
    const std::unique_ptr<archive, decltype(&archive_read_free)> reader(archive_read_new(), archive_read_free);
    archive_entry* fields = nullptr;
    if (archive_read_support_format_tar(reader.get()) != ARCHIVE_OK ||
        archive_read_open_memory(reader.get(), header.data(), header.size()) != ARCHIVE_OK)
        return std::nullopt;
    const int status = archive_read_next_header(reader.get(), &fields);
    if ((status != ARCHIVE_OK && status != ARCHIVE_WARN) || archive_entry_filetype(fields) != AE_IFREG)
        return std::nullopt;

    // Far beyond any real file, and far from overflowing.
    constexpr std::int64_t largest = std::int64_t(1) << 60;
    constexpr std::int64_t latest = std::int64_t(1) << 42;
    const Bytes size{archive_entry_size(fields)};
    if (size.count < 0 || size.count > largest)
        return std::nullopt;
    const std::chrono::seconds seconds(std::clamp<std::int64_t>(archive_entry_mtime(fields), -latest, latest));
    Entry entry{archive_entry_pathname(fields), size, Time(seconds + Duration(archive_entry_mtime_nsec(fields) / 1000)),
                archive_entry_perm(fields)};
    const char* key = nullptr;
    const void* value = nullptr;
    std::size_t length = 0;
    archive_entry_xattr_reset(fields);
    while (archive_entry_xattr_next(fields, &key, &value, &length) == ARCHIVE_OK) {
        if (QByteArrayView(key).startsWith(prefix))
            entry.attributes[key + prefix.size()] = QByteArray(static_cast<const char*>(value), qsizetype(length));
    }
    if (const auto exact = entry.attributes.extract(exactName))
        entry.name = exact.mapped();
    return entry;
}

} // namespace tapeyard::tape::pax
