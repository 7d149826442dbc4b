#include "tape/label.h"

#include "tape/format/pax.h"

namespace tapeyard::tape {

namespace {

constexpr auto labelName = ".tapeyard/label";

// For whoever finds the tape, and so in one language.
constexpr auto explanation = R"(Tapeyard tape, format %1
Barcode: %2
Volume: %3

Each later tape file is a pax archive in blocks of %4 bytes, and ends with a
list of SHA-256 checksums under .tapeyard/. To get one back, the first say:

    mt -f /dev/nst0 setblk 0
    mt -f /dev/nst0 rewind
    mt -f /dev/nst0 fsf 1
    tar -b 512 -xf /dev/nst0
    sha256sum -c .tapeyard/*.sha256
)";

} // namespace

QString LabelReading::describe() const
{
    switch (state) {
    case State::Ours: return tr("it is labelled %1 (volume %2)").arg(label.barcode, label.volume.text);
    case State::Blank: return tr("it is blank");
    case State::Foreign: return tr("it holds another program's data");
    case State::Newer: return tr("a newer Tapeyard labelled it; upgrade Tapeyard");
    case State::Unreadable: break;
    }
    return tr("its start cannot be read: %1").arg(cause);
}

scsi::Buffer encodeLabel(const Label& label)
{
    const QByteArray text =
        QString(explanation)
            .arg(QString::number(formatVersion), label.barcode, label.volume.text, QString::number(blockSize.count))
            .toUtf8();
    const QByteArray member = pax::encode({labelName,
                                           {text.size()},
                                           label.labelled,
                                           0644,
                                           {{"format", QByteArray::number(formatVersion)},
                                            {"volume", label.volume.text.toLatin1()},
                                            {"barcode", label.barcode.toUtf8()}}}) +
                              text;
    scsi::Buffer block(member.begin(), member.end());
    block.resize(blockSize.count);
    return block;
}

LabelReading decodeLabel(const scsi::Buffer& block)
{
    const QByteArrayView bytes(block);
    const std::optional<Bytes> length = pax::headerLength(bytes);
    const auto entry = length && length->count <= bytes.size() ? pax::decode(bytes.first(length->count)) : std::nullopt;
    if (!entry || entry->name != labelName)
        return {};
    const int format = entry->attribute("format").toInt();
    if (format > formatVersion)
        return {LabelReading::State::Newer};
    if (format < 1 || entry->attribute("volume").isEmpty())
        return {};
    return {LabelReading::State::Ours, {{entry->attribute("volume")}, entry->attribute("barcode"), entry->modified}};
}

} // namespace tapeyard::tape
