#include "site/inventory.h"

#include "input/quantities.h"
#include "input/row_reader.h"
#include "site/mtx_status.h"

#include <QStringList>

#include <unordered_map>

namespace tapeyard {

namespace {

class InventoryReader {
    Q_DECLARE_TR_FUNCTIONS(InventoryReader)

public:
    InventoryReader(QString path, const Site& site)
        : path_(std::move(path)), site_(site), owners_(site.slotIds().size())
    {
    }

    Catalogue readCsv(Progress* progress)
    {
        RowReader rows(path_, progress);
        const QStringList header = rows.next() ? rows.texts() : QStringList();
        const auto columnOf = [&](const QString& name) {
            const auto matches = [&](const QString& heading) {
                return heading.compare(name, Qt::CaseInsensitive) == 0;
            };
            const auto found = std::ranges::find_if(header, matches);
            return found == header.end() ? -1 : static_cast<int>(found - header.begin());
        };
        const int barcodeColumn = columnOf("cassette");
        const int archiverColumn = columnOf("archiver");
        const int slotColumn = columnOf("slot");
        if (barcodeColumn < 0 || archiverColumn < 0)
            throw InputError(rows.lines().place(), tr("an inventory starts with the header cassette,archiver[,slot]"));

        while (rows.next()) {
            const std::int64_t line = rows.lines().lineNumber();
            const CassetteId cassette =
                rows.read(barcodeColumn, [&](std::string_view text) { return addUnique(text, line); });
            const ArchiverId archiver =
                rows.read(archiverColumn, [&](std::string_view text) { return findArchiver(text); });
            if (rows[slotColumn].empty())
                homeless_.push_back({cassette, archiver, line});
            else
                rows.read(slotColumn, [&](std::string_view text) { giveNumberedSlot(cassette, archiver, text); });
        }
        return finish();
    }

    Catalogue adopt(const MtxStatus& status)
    {
        const ArchiverId first(0);
        const Archiver& archiver = site_.archiver(first);
        if (status.drives > archiver.drives.size() || status.storage > archiver.storage.size() ||
            status.ports > archiver.ports.size()) {
            throw InputError(path_, tr("this library has %1 slots, %2 drives and %3 ports, more than the site's first "
                                       "archiver; raise its slots, drives or ports")
                                        .arg(status.storage)
                                        .arg(status.drives)
                                        .arg(status.ports));
        }
        const auto slotOf = [&](int element) {
            return element <= status.storage ? archiver.storage[element - 1]
                                             : archiver.ports[element - status.storage - 1];
        };
        for (const MtxStatus::Cassette& found : status.cassettes) {
            if (!found.drive)
                giveSlot(add(found.barcode), slotOf(found.element));
        }
        for (const MtxStatus::Cassette& found : status.cassettes) {
            if (!found.drive)
                continue;
            const CassetteId cassette = add(found.barcode);
            catalogue_.cassettes[cassette].start = archiver.drives[*found.drive];
            // The slot that a loaded cassette came from may be unknown, or filled again.
            if (found.element > 0 && !owners_[slotOf(found.element)])
                giveSlot(cassette, slotOf(found.element));
            else
                homeless_.push_back({cassette, first, found.line});
        }
        return finish();
    }

private:
    struct Homeless {
        CassetteId cassette;
        ArchiverId archiver;
        std::int64_t line = 0;
    };

    CassetteId add(const std::string& barcode)
    {
        return catalogue_.cassettes.add({.barcode = barcode, .cleaning = barcode.starts_with("CLN")});
    }

    CassetteId addUnique(std::string_view barcode, std::int64_t line)
    {
        if (barcode.empty())
            throw InputError(tr("the barcode is missing"));
        const auto [first, isNew] = lines_.emplace(barcode, line);
        if (!isNew)
            throw InputError(tr("%1 is already on line %2").arg(inQuotes(barcode), QString::number(first->second)));
        return add(first->first);
    }

    ArchiverId findArchiver(std::string_view name) const
    {
        if (const ArchiverId found = site_.findArchiver(name))
            return found;
        QStringList names;
        for (const Archiver& archiver : site_.archivers())
            names << QString::fromStdString(archiver.name);
        throw InputError(tr("the site has no archiver %1; the nearest is %2")
                             .arg(inQuotes(name), nearestWord(QString::fromUtf8(name), names)));
    }

    void giveNumberedSlot(CassetteId cassette, ArchiverId archiver, std::string_view number)
    {
        const IdRange<SlotId>& storage = site_.archiver(archiver).storage;
        const SlotId slot = storage[static_cast<int>(Quantity::wholeNumber(number, 1, storage.size())) - 1];
        if (owners_[slot])
            throw InputError(
                tr("this slot already holds %1").arg(inQuotes(catalogue_.cassettes[owners_[slot]].barcode)));
        giveSlot(cassette, slot);
    }

    void giveSlot(CassetteId cassette, SlotId slot)
    {
        CassetteRecord& record = catalogue_.cassettes[cassette];
        owners_[slot] = cassette;
        record.home = slot;
        if (!record.start)
            record.start = slot;
    }

    /// Cassettes with no slot of their own get the lowest ones that are left.
    Catalogue finish()
    {
        Table<ArchiverId, int> searched(site_.archivers().size());
        for (const Homeless& homeless : homeless_) {
            const Archiver& archiver = site_.archiver(homeless.archiver);
            int& offset = searched[homeless.archiver];
            while (offset < archiver.storage.size() && owners_[archiver.storage[offset]])
                ++offset;
            if (offset == archiver.storage.size()) {
                throw InputError(InputError::placeOf(path_, homeless.line),
                                 tr("all %1 slots of %2 are taken")
                                     .arg(QString::number(offset), QString::fromStdString(archiver.name)));
            }
            giveSlot(homeless.cassette, archiver.storage[offset]);
        }
        return std::move(catalogue_);
    }

    QString path_;
    const Site& site_;
    Catalogue catalogue_;
    Table<SlotId, CassetteId> owners_;
    std::unordered_map<std::string, std::int64_t> lines_;
    std::vector<Homeless> homeless_;
};

} // namespace

Catalogue readInventory(const QString& path, const Site& site, Progress* progress)
{
    InventoryReader reader(path, site);
    const std::optional<MtxStatus> status = readMtxStatus(path);
    return status ? reader.adopt(*status) : reader.readCsv(progress);
}

} // namespace tapeyard
