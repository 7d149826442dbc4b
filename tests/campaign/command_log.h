#pragma once

#include "campaign/trial_site.h"

namespace tapeyard::campaign {

/// The commands that a library receives from now on.
class CommandLog {
public:
    explicit CommandLog(const Library& library) : path_(library.folder + "/commands.log"), start_(size()) {}

    /// Roughly, and without reading them.
    qint64 count() const
    {
        constexpr int usualLine = 22;
        return std::abs(size() - start_) / usualLine;
    }

    /// Whether one went to this unit, with this opcode if one is given.
    bool has(scsi::VirtualUnit unit, std::optional<scsi::Opcode> opcode = {}) const
    {
        const QByteArray start = QByteArray::number(unit.drive) + ' ' + (opcode ? hex(int(*opcode), 2) : QByteArray());
        return std::ranges::any_of(lines(), [&](const QByteArray& line) { return line.startsWith(start); });
    }

    bool hasMoveTo(scsi::ElementAddress address) const
    {
        return std::ranges::any_of(lines(), [&](const QByteArray& line) {
            return line.startsWith("-1 " + hex(int(scsi::Opcode::MoveMedium), 2)) &&
                   line.mid(15, 4) == hex(address.value, 4);
        });
    }

private:
    static QByteArray hex(int value, int digits) { return QByteArray::number(value, 16).rightJustified(digits, '0'); }
    qint64 size() const { return QFileInfo(path_).size(); }

    QByteArrayList lines() const
    {
        QFile file(path_);
        // A long log is begun anew.
        return file.open(QIODevice::ReadOnly) && file.seek(start_ <= file.size() ? start_ : 0)
                   ? file.readAll().split('\n')
                   : QByteArrayList();
    }

    QString path_;
    qint64 start_;
};

} // namespace tapeyard::campaign
