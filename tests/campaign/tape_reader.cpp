#include "campaign/tape_reader.h"

#include <QtEndian>

#include <sys/file.h>

namespace tapeyard::campaign {

TapeReader::TapeReader(const QString& image) : index_(image + ".index"), data_(image + ".data")
{
    if (!index_.open(QIODevice::ReadOnly) || !data_.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return;
    flock(index_.handle(), LOCK_SH);
    const QByteArray bytes = index_.readAll();
    const auto number = [&](qint64 at) {
        return 8 * (at + 1) <= bytes.size() ? qFromLittleEndian<qint64>(bytes.data() + 8 * at) : 0;
    };
    constexpr int flushedAt = 6;
    for (qint64 record = 1; record <= number(flushedAt); ++record) {
        if (const qint64 entry = number(flushedAt + record); entry % 2 == 1)
            ends_.push_back(entry / 2);
    }
}

QByteArray TapeReader::file(int number, qint64 most)
{
    const qint64 start = number == 0 ? 0 : ends_.at(number - 1);
    data_.seek(start);
    return data_.read(std::min(most, ends_.at(number) - start));
}

bool TapeReader::holdsHeatReplicas(const QByteArray& archive)
{
    return archive.left(2048).contains("SCHILY.xattr.user.tapeyard.kind=replica\n");
}

std::map<QString, QByteArray> TapeReader::members(const QByteArray& archive)
{
    constexpr qsizetype record = 512;
    constexpr int sizeAt = 124;
    constexpr int typeAt = 156;
    std::map<QString, QByteArray> found;
    for (qsizetype at = 0; at + record <= archive.size() && archive[at] != '\0';) {
        const qsizetype size = archive.mid(at + sizeAt, 11).toUInt(nullptr, 8);
        if (archive[at + typeAt] == '0')
            found[QString::fromUtf8(archive.mid(at, 100).constData())] = archive.mid(at + record, size);
        at += record + (size + record - 1) / record * record;
    }
    return found;
}

} // namespace tapeyard::campaign
