#include "widgets/cassettes/cassette_rows.h"

#include "scsi/barcode.h"

namespace tapeyard {

namespace {

using Troubles = std::map<CassetteId, CassetteTrouble>;

bool isInGroup(CassetteQuery::Group group, const Snapshot& snapshot, CassetteId id, const Troubles& troubles)
{
    using enum CassetteQuery::Group;
    const CassetteState& cassette = snapshot.yard.cassettes[id];
    switch (group) {
    case InLibrary: return static_cast<bool>(cassette.place);
    case InDrives: return static_cast<bool>(cassette.place.drive());
    case InPorts: return cassette.place.slot() && snapshot.site->isPort(cassette.place.slot());
    case Pinned: return cassette.pinned;
    case Troubled: return troubles.contains(id);
    case Outside: break;
    }
    return !cassette.place;
}

double sortKey(CassetteQuery::Column column, const Snapshot& snapshot, CassetteId id, const Troubles& troubles)
{
    using enum CassetteQuery::Column;
    const CassetteState& cassette = snapshot.yard.cassettes[id];
    switch (column) {
    case Place: {
        constexpr double room = 4.0 * mostSlots;
        const double within = cassette.place.slot()
                                  ? mostSlots + cassette.place.slot().index()
                                  : std::min<std::uint32_t>(cassette.place.drive().index(), mostSlots);
        return room * snapshot.site->archiverOf(cassette.place).index() + within;
    }
    case Heat: return cassette.heat.weight;
    case Fill: return fillOf(snapshot, id).value_or(-1);
    case LastUse: return -toSeconds(cassette.lastUse.time_since_epoch());
    case Waiting: return cassette.waiting;
    case State: return (troubles.contains(id) ? -4 : 0) - (cassette.move ? 2 : 0) - (cassette.pinned ? 1 : 0);
    default: return 0;
    }
}

} // namespace

std::vector<CassetteId> CassetteQuery::rowsOf(const Snapshot& snapshot) const
{
    const Troubles troubles = CassetteTrouble::findAll(snapshot);
    // A scanner may read a suffix that the library leaves off.
    const QString wanted = scsi::volumeSerial(text.trimmed().toUpper());
    ArchiverId archiver;
    for (const ArchiverId id : snapshot.site->archivers().ids())
        archiver = snapshot.narrator().name(id).compare(text.trimmed(), Qt::CaseInsensitive) == 0 ? id : archiver;

    struct Row {
        double key;
        std::string_view barcode;
        CassetteId id;
    };
    std::vector<Row> rows;
    for (const CassetteId id : snapshot.yard.cassettes.ids()) {
        const std::string& barcode = snapshot.catalogue->cassettes[id].barcode;
        const bool matches =
            archiver ? snapshot.site->archiverOf(snapshot.yard.cassettes[id].place) == archiver
                     : wanted.isEmpty() || QString::fromStdString(barcode).contains(wanted, Qt::CaseInsensitive);
        if (matches && isInGroup(group, snapshot, id, troubles))
            rows.push_back({sortKey(column, snapshot, id, troubles), barcode, id});
    }
    std::ranges::sort(rows, {}, [](const Row& row) { return std::tie(row.key, row.barcode, row.id); });
    if (descending)
        std::ranges::reverse(rows);
    std::vector<CassetteId> ids(rows.size());
    std::ranges::transform(rows, ids.begin(), &Row::id);
    return ids;
}

} // namespace tapeyard
