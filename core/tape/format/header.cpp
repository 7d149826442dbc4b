#include "tape/format/header.h"

#include "tape/format/pax.h"

#include <QUuid>

namespace tapeyard::tape {

namespace {

QByteArray number(std::int64_t value)
{
    return QByteArray::number(qlonglong(value));
}

Time timeFrom(const QByteArray& microseconds)
{
    return Time(Duration(microseconds.toLongLong()));
}

} // namespace

Bytes Header::endOffset() const
{
    return dataOffset() + pax::padded(file.size);
}

QByteArray Header::encode() const
{
    pax::Entry entry{file.name, file.size, file.modified, file.mode};
    auto& attributes = entry.attributes;
    attributes["place"] = QByteArrayList{volume.text.toLatin1(), number(position.file), archive.text.toLatin1(),
                                         number(position.fileStart.value), number(position.offset.count)}
                              .join(' ');
    attributes["kind"] = wordOf(kind).toLatin1();
    if (previous)
        attributes["previous"] = previous->sha256 ? previous->sha256->hex() : "spoiled";
    if (isIndex) {
        attributes["index"] = earlyWarning ? "early-warning" : "complete";
        return pax::encode(entry);
    }
    if (isPadding) {
        attributes["padding"] = "1";
        return pax::encode(entry);
    }
    attributes["version"] = number(file.version);
    attributes["archived"] = number(file.archived.time_since_epoch().count());
    if (hasDigest)
        attributes[unverified ? "unverified" : "sha256"] = file.sha256.hex();
    if (!file.category.isEmpty())
        attributes["category"] = file.category.toUtf8();
    if (file.time)
        attributes["time"] = number(file.time->time_since_epoch().count());
    return pax::encode(entry);
}

std::optional<Header> Header::decode(QByteArrayView bytes)
{
    const std::optional<pax::Entry> entry = pax::decode(bytes);
    if (!entry)
        return std::nullopt;
    const QByteArrayList place = entry->attribute("place").split(' ');
    const std::optional<CopyKind> kind = copyKindNamed(entry->attribute("kind"));
    if (place.size() != 5 || !kind)
        return std::nullopt;
    const bool unverified = entry->attributes.contains("unverified");
    const std::optional<Digest> digest = Digest::fromHex(entry->attribute(unverified ? "unverified" : "sha256"));
    Header header{.volume = {place[0]},
                  .archive = {place[2]},
                  .position = {place[1].toInt(), {place[3].toUInt()}, {place[4].toLongLong()}},
                  .kind = *kind,
                  .file = {.name = entry->name,
                           .version = entry->attribute("version").toInt(),
                           .archived = timeFrom(entry->attribute("archived")),
                           .size = entry->size,
                           .sha256 = digest.value_or(Digest{}),
                           .modified = entry->modified,
                           .mode = entry->mode,
                           .category = entry->attribute("category")},
                  .hasDigest = digest.has_value(),
                  .unverified = unverified,
                  .isIndex = entry->attributes.contains("index"),
                  .earlyWarning = entry->attribute("index") == "early-warning",
                  .isPadding = entry->attributes.contains("padding"),
                  .length = {bytes.size()}};
    if (entry->attributes.contains("time"))
        header.file.time = timeFrom(entry->attribute("time"));
    if (entry->attributes.contains("previous"))
        header.previous = Seal{Digest::fromHex(entry->attribute("previous"))};
    return header;
}

QByteArray checksumLine(const Name& name, const Digest& sha256)
{
    const QByteArray escaped = Name(name).replace('\\', "\\\\").replace('\n', "\\n").replace('\r', "\\r");
    return (escaped == name ? "" : "\\") + sha256.hex() + "  " + escaped + '\n';
}

std::vector<Digest> listedChecksums(const QByteArrayList& lines, const Name& name)
{
    const QByteArray pattern = checksumLine(name, {}).chopped(1);
    const qsizetype start = pattern.indexOf('0');
    const qsizetype end = pattern.indexOf(' ');
    std::vector<Digest> listed;
    for (const QByteArray& line : lines) {
        if (line.size() != pattern.size() || !line.endsWith(QByteArrayView(pattern).sliced(end)))
            continue;
        if (const std::optional<Digest> digest = Digest::fromHex(line.sliced(start, end - start)))
            listed.push_back(*digest);
    }
    return listed;
}

QString newToken()
{
    return QUuid::createUuid().toString(QUuid::Id128);
}

} // namespace tapeyard::tape
