#include "tape/records.h"

namespace tapeyard::tape {

namespace {

// In the order of the enum.
constexpr std::array kindWords{"original", "lasting", "replica"};

} // namespace

QString readable(const QByteArray& name)
{
    QString text;
    for (qsizetype at = 0; at < name.size();) {
        const auto lead = std::uint8_t(name[at]);
        const QByteArray sequence = name.mid(at, 1 + int(lead >= 0xC0) + int(lead >= 0xE0) + int(lead >= 0xF0));
        const QString character = QString::fromUtf8(sequence);
        const bool shows = character.toUtf8() == sequence && character.front().category() != QChar::Other_Control;
        text += shows ? character : QString::asprintf("\\x%02X", lead);
        at += shows ? sequence.size() : 1;
    }
    return text;
}

QByteArray Digest::hex() const
{
    return QByteArray(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)).toHex();
}

std::optional<Digest> Digest::fromHex(const QByteArray& hex)
{
    Digest digest;
    const QByteArray raw = QByteArray::fromHex(hex);
    if (raw.size() != std::ssize(digest.bytes))
        return std::nullopt;
    std::ranges::copy(raw, digest.bytes.begin());
    return digest;
}

QString wordOf(CopyKind kind)
{
    return kindWords.at(std::size_t(kind));
}

std::optional<CopyKind> copyKindNamed(const QString& word)
{
    const auto* found =
        std::ranges::find_if(kindWords, [&](const char* known) { return word == QLatin1String(known); });
    return found == kindWords.end() ? std::nullopt : std::optional(CopyKind(found - kindWords.begin()));
}

} // namespace tapeyard::tape
