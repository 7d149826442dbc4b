#include "input/table_header.h"

#include <QRegularExpression>

#include <algorithm>

namespace tapeyard {

namespace {

QString lettersOf(QString text)
{
    return text.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
}

bool isUnit(const QString& word)
{
    static const QRegularExpression unit(
        R"(^(([kmgtp]i?)?b(ytes?)?(/s)?|[mμun]?s|secs?|seconds|min|minutes|h|hours|utc|gmt)$)");
    return unit.match(word).hasMatch();
}

struct Heading {
    explicit Heading(const QString& text)
    {
        static const QRegularExpression withUnit(R"(^(.+?)\s*(?:[(\[](?:in )?(.*)[)\]]|[ _](?:in[ _])?([^ _]+))$)");
        static const QRegularExpression sizeWithUnit("^(.*size)(?:in)?([kmgtp]i?b(?:ytes?)?)$");
        constexpr int longest = 100;
        const QString plain = text.left(longest).normalized(QString::NormalizationForm_KC).toLower().trimmed();
        whole = lettersOf(plain);
        const QRegularExpressionMatch match = withUnit.match(plain);
        if (match.capturedLength(2) > 0 || isUnit(match.captured(3))) {
            name = lettersOf(match.captured(1));
            unit = (match.captured(2) + match.captured(3)).trimmed();
        } else if (const QRegularExpressionMatch joined = sizeWithUnit.match(whole); joined.hasMatch()) {
            name = joined.captured(1);
            unit = joined.captured(2);
        } else if (plain.size() > 1 && isUnit(plain)) {
            unit = plain;
        }
        // Otherwise a volume is a cassette.
        if (name == "volume" && isUnit(unit))
            name = "size";
    }

    QString whole;
    QString name; ///< Without the unit, if it has one.
    QString unit;
};

} // namespace

TableHeader::TableHeader(const QStringList& rowTexts, const Synonyms& synonyms)
    : headings(rowTexts), positions_(synonyms.size(), -1)
{
    std::multimap<QString, int> byName;
    for (int position = 0; position < headings.size(); ++position) {
        const Heading heading(headings[position]);
        units_ << heading.unit;
        byName.emplace(heading.whole, position);
        if (!heading.name.isEmpty() && heading.name != heading.whole)
            byName.emplace(heading.name, position);
    }
    for (int column = 0; column < synonyms.size(); ++column) {
        for (const QString& synonym : synonyms[column]) {
            const auto [first, last] = byName.equal_range(lettersOf(synonym.toLower()));
            if (first == last || std::ranges::count(positions_, first->second) > 0)
                continue;
            positions_[column] = first->second;
            if (std::next(first) != last)
                repeated_ = synonyms[column].front();
            break;
        }
    }
}

int TableHeader::named() const
{
    return static_cast<int>(std::ranges::count_if(positions_, [](int position) { return position >= 0; }));
}

QStringList TableHeader::unused() const
{
    QStringList left;
    for (int position = 0; position < headings.size(); ++position) {
        if (!headings[position].isEmpty() && std::ranges::count(positions_, position) == 0)
            left << headings[position];
    }
    return left;
}

std::optional<TableHeader> TableHeader::find(RowReader& rows, const Synonyms& synonyms,
                                             const std::function<bool(const TableHeader&)>& suffices)
{
    std::optional<TableHeader> best;
    int titleRows = 0;
    {
        LineReader::Lookahead lookahead(rows.lines());
        for (int count = 0; count <= mostTitleRows; ++count) {
            try {
                if (!rows.next())
                    break;
            } catch (const FileError&) {
                throw;
            } catch (const InputError&) {
                // A title need not be a proper row.
                continue;
            }
            TableHeader header(rows.texts(), synonyms);
            const bool isHeader = suffices ? suffices(header) : header.has(0);
            // Below a title such as "Cassettes" can come a fuller header, but below data none does.
            if (best && !isHeader && rows.size() >= best->headings.size() && best->named() > 1)
                break;
            if (!isHeader || (best && header.named() <= best->named()))
                continue;
            header.line = rows.lines().lineNumber();
            best = std::move(header);
            titleRows = count;
            rows.markAsHeader();
            lookahead.advance();
        }
    }
    if (best && !best->repeated_.isEmpty())
        throw FileError(rows.lines().place(), tr("the column %1 is named twice").arg(best->repeated_));
    if (titleRows > 0)
        rows.lines().note(tr("the header is on line %1; what stands above it was passed over.").arg(best->line));
    if (best)
        best->passOverUnitRow(rows);
    return best;
}

void TableHeader::passOverUnitRow(RowReader& rows)
{
    LineReader::Lookahead lookahead(rows.lines());
    try {
        if (!rows.next())
            return;
    } catch (const FileError&) {
        throw;
    } catch (const InputError&) {
        return;
    }
    static const QRegularExpression decoration(R"([-–—=()\[\] ])");
    QStringList units = rows.texts();
    for (QString& unit : units)
        unit = unit.normalized(QString::NormalizationForm_KC).toLower().remove(decoration);
    // In the first column, B or S alone is more likely a name.
    if (!std::ranges::all_of(units, [](const QString& unit) { return unit.isEmpty() || isUnit(unit); }) ||
        (units.value(positions_.front()).size() == 1 && units.value(positions_.front()) != "s"))
        return;
    lookahead.advance();
    for (int position = 0; position < std::min(units.size(), units_.size()); ++position) {
        if (!units[position].isEmpty())
            units_[position] = units[position];
    }
}

QStringList headings::cassette()
{
    return {"cassette", "barcode", "cassette id", "cartridge", "tape",     "tape id", "volser",    "vsn",
            "vid",      "volume",  "volume tag",  "medium",    "media",    "platter", "label",     "cassettes",
            "barcodes", "tapes",   "kassette",    "band",      "カセット", "テープ",  "バーコード"};
}

QStringList headings::slot()
{
    return {"slot", "slot number", "slot no", "storage element", "fach", "スロット"};
}

QStringList headings::archiver()
{
    return {"archiver", "library", "changer", "jukebox", "robot", "bibliothek", "アーカイバ"};
}

} // namespace tapeyard
