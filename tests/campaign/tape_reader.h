#pragma once

#include <QFile>

#include <map>
#include <vector>

namespace tapeyard::campaign {

/// Reads a virtual tape's files as their formats are documented, with none of the product's code.
/// Its drive waits meanwhile. A tape that is missing has nothing on it.
class TapeReader {
public:
    /// `image` is the files' path, without a suffix.
    explicit TapeReader(const QString& image);

    /// Those that a filemark ends on the tape itself, and not only in the drive's buffer.
    int fileCount() const { return static_cast<int>(ends_.size()); }
    QByteArray file(int number, qint64 most = std::numeric_limits<qint64>::max());
    /// Enough of it to tell it from any other, and to show its kind.
    QByteArray opening(int number) { return file(number, 2048); }

    static bool holdsHeatReplicas(const QByteArray& archive);
    /// The contents of a tar archive, by name.
    static std::map<QString, QByteArray> members(const QByteArray& archive);

private:
    QFile index_;
    QFile data_;
    std::vector<qint64> ends_;
};

} // namespace tapeyard::campaign
