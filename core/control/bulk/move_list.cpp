#include "control/bulk/move_list.h"

#include "control/barcode_index.h"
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
            rows_, {headings::cassette(),
                    QStringList{"to", "destination", "place", "target", "move to"} + headings::archiver(),
                    {"slot"}});
        while (rows_.next()) {
            QStringList fields = rows_.texts();
            if (header) {
                const QString place = fields.value((*header)[1]);
                const QString slot = fields.value((*header)[2]);
                add(fields.value((*header)[0]), slot.isEmpty() ? place : place + "/slot/" + slot, (*header)[0]);
            } else {
                addLoose(fields);
            }
        }
        return std::move(moves_);
    }

private:
    /// As people paste them: a barcode and its place, or a run of barcodes, parted by anything.
    void addLoose(QStringList fields)
    {
        static const QRegularExpression spaces(R"(\s+)");
        fields.removeAll({});
        if (fields.size() == 1 && index_.find(fields.front()).empty())
            fields = fields.front().split(spaces, Qt::SkipEmptyParts);
        if (fields.size() > 1 && index_.find(fields[1]).empty())
            return add(fields.front(), fields.mid(1).join(u' '), 0);
        for (const QString& barcode : fields)
            add(barcode, {}, 0);
    }

    void add(const QString& barcode, const QString& place, int column)
    {
        if (std::ssize(moves_) == ListedMove::most)
            throw InputError(rows_.place(column), tr("a list has at most %L1 moves").arg(ListedMove::most));
        ListedMove& move = moves_.emplace_back(ListedMove{barcode, place.isEmpty() ? otherwise_ : place});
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
