#include "site/mtx_status.h"

#include "input/input_error.h"
#include "input/line_reader.h"

#include <QRegularExpression>

#include <set>

namespace tapeyard {

namespace {

class MtxReader {
    Q_DECLARE_TR_FUNCTIONS(MtxReader)

public:
    explicit MtxReader(const QString& path) : lines_(path) {}

    std::optional<MtxStatus> read()
    {
        if (!readHeading())
            return {};
        while (const std::optional<QString> line = nextLine())
            located(lines_.place(), [&] { readElement(*line); });
        const auto announced = static_cast<std::size_t>(status_.drives) + status_.storage + status_.ports;
        if (seen_.size() != announced) {
            throw InputError(lines_.path(), tr("the output lists %1 of the %2 drives and slots that it announces")
                                                .arg(seen_.size())
                                                .arg(announced));
        }
        return status_;
    }

private:
    std::optional<QString> nextLine()
    {
        while (const std::optional<std::string_view> line = lines_.next()) {
            if (QString text = QString::fromUtf8(*line).trimmed(); !text.isEmpty())
                return text;
        }
        return {};
    }

    bool readHeading()
    {
        static const QRegularExpression heading(
            R"(^Storage Changer .*:(\d{1,4}) Drives, (\d{1,6}) Slots \( (\d{1,6}) Import/Export \))");
        // People save the command along with its output.
        for (int skipped = 0; skipped < 3; ++skipped) {
            const QRegularExpressionMatch match = heading.match(nextLine().value_or(QString()));
            if (match.hasMatch()) {
                status_.drives = match.captured(1).toInt();
                status_.ports = match.captured(3).toInt();
                status_.storage = match.captured(2).toInt() - status_.ports;
                return true;
            }
        }
        return false;
    }

    void readElement(const QString& line)
    {
        static const QRegularExpression element(
            R"(^(Data Transfer|Storage) Element (\d{1,6})(?: IMPORT/EXPORT)?:(Full|Empty))");
        static const QRegularExpression source(R"(\(Storage Element (\d{1,6}) Loaded\))");
        static const QRegularExpression tag(R"(:VolumeTag ?= ?(.*?)\s*(:AlternateVolumeTag.*)?$)");

        const QRegularExpressionMatch match = element.match(line);
        if (!match.hasMatch())
            throw InputError(tr("%1 is not a line of mtx status output").arg(inQuotes(line)));
        const bool isDrive = match.captured(1) != "Storage";
        const int number = match.captured(2).toInt();
        const int elements = status_.storage + status_.ports;
        if (isDrive ? number >= status_.drives : number < 1 || number > elements)
            throw InputError(tr("the first line announces no element %1").arg(number));
        if (!seen_.emplace(isDrive, number).second)
            throw InputError(tr("element %1 is listed twice").arg(number));
        if (match.captured(3) == "Empty")
            return;

        const int origin = isDrive ? source.match(line).captured(1).toInt() : number;
        status_.cassettes.push_back({.barcode = tag.match(line).captured(1).toStdString(),
                                     .drive = isDrive ? std::optional(number) : std::nullopt,
                                     .element = origin <= elements ? origin : 0,
                                     .line = lines_.lineNumber()});
    }

    LineReader lines_;
    MtxStatus status_;
    std::set<std::pair<bool, int>> seen_;
};

} // namespace

std::optional<MtxStatus> readMtxStatus(const QString& path)
{
    return MtxReader(path).read();
}

} // namespace tapeyard
