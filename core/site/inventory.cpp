#include "site/inventory.h"

#include "input/number_reader.h"
#include "input/table_header.h"
#include "site/mtx_status.h"

#include <QStringList>

#include <unordered_map>

namespace tapeyard {

namespace {

enum InventoryColumn { BarcodeColumn, ArchiverColumn, SlotColumn };

std::optional<TableHeader> findInventoryHeader(RowReader& rows)
{
    const Synonyms synonyms{headings::cassette(), headings::archiver(), headings::slot()};
    return TableHeader::find(rows, synonyms, [](const TableHeader& header) {
        return header.has(BarcodeColumn) && header.has(ArchiverColumn);
    });
}

class InventoryReader {
    Q_DECLARE_TR_FUNCTIONS(InventoryReader)

public:
    InventoryReader(const QString& path, const Site& site)
        : path_(ByteSource::nameOf(path)), site_(site), owners_(site.slotIds().size())
    {
    }

    Catalogue readCsv(RowReader& rows)
    {
        const std::optional<TableHeader> header = findInventoryHeader(rows);
        if (!header)
            throw InputError(path_, tr("an inventory starts with the header cassette,archiver[,slot]"));
        rows.forEach([&] {
            const std::int64_t line = rows.lines().lineNumber();
            rows.read((*header)[BarcodeColumn], [&](std::string_view text) { checkBarcode(text); });
            const ArchiverId archiver =
                rows.read((*header)[ArchiverColumn], [&](std::string_view text) { return findArchiver(text); });
            const SlotId slot = rows.read((*header)[SlotColumn], [&](std::string_view text) {
                return NumberReader::isAbsent(text) ? SlotId() : findFreeSlot(archiver, text, NumberReader(rows));
            });
            const CassetteId cassette = add(lines_.emplace(rows[(*header)[BarcodeColumn]], line).first->first);
            if (slot)
                giveSlot(cassette, slot);
            else
                homeless_.push_back({cassette, archiver, line});
        });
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

    void checkBarcode(std::string_view barcode) const
    {
        if (barcode.empty())
            throw InputError(tr("the barcode is missing"));
        if (std::ranges::any_of(barcode, [](unsigned char byte) { return byte < ' '; }))
            throw InputError(tr("the barcode %1 holds a control character").arg(inQuotes(barcode)));
        if (const auto first = lines_.find(std::string(barcode)); first != lines_.end())
            throw InputError(tr("%1 is already on line %2").arg(inQuotes(barcode), QString::number(first->second)));
        if (std::ssize(lines_) > owners_.size())
            throw FileError(path_, tr("this lists more cassettes than the site's %L1 slots").arg(owners_.size()));
    }

    ArchiverId findArchiver(std::string_view name) const
    {
        if (const ArchiverId found = site_.findArchiver(name))
            return found;
        QStringList names;
        for (const Archiver& archiver : site_.archivers())
            names << QString::fromStdString(archiver.name).normalized(QString::NormalizationForm_C);
        const QString typed = QString::fromUtf8(name);
        const auto isMeant = [&](const QString& known) { return known.compare(typed, Qt::CaseInsensitive) == 0; };
        if (std::ranges::count_if(names, isMeant) == 1)
            return ArchiverId(std::ranges::find_if(names, isMeant) - names.begin());
        throw InputError(tr("the site has no archiver %1; the nearest is %2")
                             .arg(inQuotes(name), nearestWord(QString::fromUtf8(name), names)));
    }

    SlotId findFreeSlot(ArchiverId archiver, std::string_view number, NumberReader numbers) const
    {
        const IdRange<SlotId>& storage = site_.archiver(archiver).storage;
        const SlotId slot = storage[static_cast<int>(numbers.wholeNumber(number, 1, storage.size())) - 1];
        if (owners_[slot])
            throw InputError(
                tr("this slot already holds %1").arg(inQuotes(catalogue_.cassettes[owners_[slot]].barcode)));
        return slot;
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

Catalogue readInventory(const QString& path, const Site& site, Progress* progress, const ReadOptions& options,
                        QStringList* notes)
{
    if (const std::optional<MtxStatus> status = readMtxStatus(path, progress))
        return InventoryReader(path, site).adopt(*status);
    RowReader rows(path, progress, options);
    Catalogue catalogue = InventoryReader(path, site).readCsv(rows);
    if (notes)
        *notes << rows.lines().notes();
    return catalogue;
}

bool looksLikeInventory(const QString& path)
{
    RowReader rows(path);
    rows.lines().tolerateAnyCodePage();
    const std::optional<TableHeader> header = findInventoryHeader(rows);
    return header && header->headings.filter("time", Qt::CaseInsensitive).isEmpty();
}

} // namespace tapeyard
