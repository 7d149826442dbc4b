#include "site/mtx_status.h"

#include "input/input_error.h"

#include <QRegularExpression>

#include <set>

namespace tapeyard {

namespace {

class MtxReader {
    Q_DECLARE_TR_FUNCTIONS(MtxReader)

public:
    explicit MtxReader(LineReader& lines) : lines_(lines) { lines_.tolerateAnyCodePage(); }

    std::optional<MtxStatus> read()
    {
        if (!readHeading())
            return {};
        while (const std::optional<QString> line = nextLine())
            located(lines_.place(), [&] { readElement(*line); });
        const auto announced = static_cast<std::size_t>(status_.drives) + status_.storage + status_.ports;
        if (seen_.size() != announced) {
            throw InputError(lines_.name(), tr("the output lists %1 of the %2 drives and slots that it announces")
                                                .arg(seen_.size())
                                                .arg(announced));
        }
        return status_;
    }

private:
    std::optional<QString> nextLine()
    {
        while (const std::optional<std::string_view> line = lines_.next()) {
            if (QString text = QString::fromUtf8(*line).simplified(); !text.isEmpty())
                return text;
        }
        return {};
    }

    bool readHeading()
    {
        static const QRegularExpression heading(
            R"(^Storage Changer .*:(\d{1,4}) Drives, (\d{1,6}) Slots \( (\d{1,6}) Import/Export \))");
        // People save the command along with its output.
        QRegularExpressionMatch match;
        const int above = lines_.search(10, [&](std::string_view line) {
            return (match = heading.match(QString::fromUtf8(line).simplified())).hasMatch();
        });
        for (int line = 0; line <= above; ++line)
            lines_.next();
        status_.drives = match.captured(1).toInt();
        status_.ports = match.captured(3).toInt();
        status_.storage = match.captured(2).toInt() - status_.ports;
        if (status_.storage < 0)
            throw InputError(lines_.place(), tr("the library has more import/export slots than slots in all"));
        return above >= 0;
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

    LineReader& lines_;
    MtxStatus status_;
    std::set<std::pair<bool, int>> seen_;
};

} // namespace

std::optional<MtxStatus> readMtxStatus(LineReader& lines)
{
    return MtxReader(lines).read();
}

std::optional<MtxStatus> readMtxStatus(const QString& path, Progress* progress)
{
    LineReader lines(path, progress);
    return readMtxStatus(lines);
}

} // namespace tapeyard
