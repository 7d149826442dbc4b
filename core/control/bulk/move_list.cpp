#include "control/bulk/move_list.h"

#include "control/barcode_index.h"
#include "input/number_reader.h"
#include "input/table_header.h"
#include "words/place_syntax.h"

#include <QRegularExpression>

namespace tapeyard {

namespace {

class MoveListReader {
    Q_DECLARE_TR_FUNCTIONS(MoveListReader)

public:
    MoveListReader(RowReader& rows, const Snapshot& snapshot, QString otherwise)
        : rows_(rows), site_(*snapshot.site), index_(snapshot), otherwise_(std::move(otherwise))
    {
    }

    std::vector<ListedMove> read()
    {
        const std::optional<TableHeader> header = TableHeader::find(
            rows_,
            {headings::cassette(),
             QStringList{"to", "destination", "place", "target", "move to"} + headings::archiver(), headings::slot()});
        const auto take = [&] {
            const std::size_t before = moves_.size();
            const QStringList fields = rows_.texts();
            if (header) {
                const QString place = fields.value((*header)[1]);
                const QString slot = slotIn(rows_[(*header)[2]]);
                add(fields.value((*header)[0]), slot.isEmpty() ? place : place + "/slot/" + slot);
            } else {
                addLoose(fields);
            }
            if (moves_.size() > before && !moves_[before].cassette && rows_.passOverTotals())
                moves_.resize(before);
        };
        // A row that cannot even be split is listed like any other problem, for the operator to leave out.
        for (bool more = true; more;) {
            try {
                rows_.forEach(take);
                more = false;
            } catch (const BadRow& bad) {
                append({.problem = bad.cause});
            }
        }
        return std::move(moves_);
    }

private:
    /// What is no number is left as it is, for the place's own complaint.
    QString slotIn(std::string_view text)
    {
        try {
            return NumberReader::isAbsent(text)
                       ? QString()
                       : QString::number(NumberReader(rows_).wholeNumber(text, 1, 1'000'000'000));
        } catch (const InputError&) {
            return QString::fromUtf8(text);
        }
    }

    /// As people paste them: a barcode and its place, or a run of barcodes, parted by anything.
    void addLoose(QStringList fields)
    {
        static const QRegularExpression spaces(R"(\s+)");
        fields.removeAll({});
        if (fields.size() == 1 && index_.find(fields.front()).empty())
            fields = fields.front().split(spaces, Qt::SkipEmptyParts);
        if (fields.size() > 1 && index_.find(fields[1]).empty())
            return add(fields.front(), fields.mid(1).join(u' '));
        for (const QString& barcode : fields)
            add(barcode, {});
    }

    ListedMove& append(ListedMove move)
    {
        if (std::ssize(moves_) == ListedMove::most)
            throw FileError(rows_.lines().place(), tr("a list has at most %L1 moves").arg(ListedMove::most));
        return moves_.emplace_back(std::move(move));
    }

    void add(const QString& barcode, const QString& place)
    {
        ListedMove& move = append({barcode, place.isEmpty() ? otherwise_ : place});
        try {
            const std::vector<CassetteId> found = index_.find(barcode);
            if (found.size() != 1)
                throw InputError(
                    (found.empty() ? tr("no cassette has the barcode %1") : tr("several cassettes have the barcode %1"))
                        .arg(inQuotes(barcode)));
            move.cassette = found.front();
            if (move.destination.isEmpty())
                throw InputError(tr("it says no place, and none is chosen for such lines"));
            const bool exports = move.destination.compare(ListedMove::anyPort, Qt::CaseInsensitive) == 0;
            move.destination =
                exports ? ListedMove::anyPort : PlaceSyntax::write(site_, PlaceSyntax::parse(site_, move.destination));
        } catch (const InputError& error) {
            move.problem = tr("Line %1: %2").arg(QString::number(rows_.lines().lineNumber()), error.message());
        }
    }

    RowReader& rows_;
    const Site& site_;
    BarcodeIndex index_;
    QString otherwise_;
    std::vector<ListedMove> moves_;
};

} // namespace

std::vector<ListedMove> readMoveList(RowReader& rows, const Snapshot& snapshot, const QString& otherwise)
{
    return MoveListReader(rows, snapshot, otherwise).read();
}

} // namespace tapeyard
