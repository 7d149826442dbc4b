#include "trace/placement.h"

#include "input/input_error.h"

#include <QLocale>

#include <algorithm>
#include <set>
#include <unordered_map>

namespace tapeyard {

namespace {

class Placer {
    Q_DECLARE_TR_FUNCTIONS(Placer)

public:
    Placer(const Site& site, Bytes assumedSize, Catalogue& catalogue)
        : site_(site), assumedSize_(assumedSize), catalogue_(catalogue)
    {
        Table<SlotId, char> taken(site.slotIds().size());
        for (const CassetteId id : catalogue.cassettes.ids()) {
            const CassetteRecord& cassette = catalogue.cassettes[id];
            byBarcode_.emplace(cassette.barcode, id);
            if (cassette.home)
                taken[cassette.home] = 1;
        }
        for (const Archiver& archiver : site.archivers()) {
            std::vector<SlotId>& free = freeSlots_[freeSlots_.add({})];
            for (int offset = archiver.storage.size() - 1; offset >= 0; --offset) {
                if (!taken[archiver.storage[offset]])
                    free.push_back(archiver.storage[offset]);
            }
        }
    }

    void place(const TraceFile& file, bool isNew)
    {
        const Bytes size = sizeOf(file);
        catalogue_.fileNames.add(file.name);
        if (isNew && file.cassette.empty()) {
            if (size > site_.cassette().originals) {
                throw InputError(tr("the file has %L1 bytes, but cassette.originals is %L2")
                                     .arg(size.count)
                                     .arg(site_.cassette().originals.count));
            }
            catalogue_.files.add({.size = size});
            return;
        }
        const CassetteId cassette = file.cassette.empty() ? cassetteWithRoom(size) : cassetteCalled(file.cassette);
        CassetteRecord& record = catalogue_.cassettes[cassette];
        if (record.cleaning)
            throw InputError(tr("%1 is a cleaning cassette").arg(inQuotes(record.barcode)));

        // An offset means nothing without its cassette, and data with no name is not known to be a further file.
        const Bytes nextFree = file.name.empty() ? Bytes{} : record.used;
        const FileRecord placed{cassette, file.cassette.empty() ? nextFree : file.offset.value_or(nextFree), size};
        if (placed.end() > site_.cassette().capacity) {
            throw InputError(tr("the file would end at byte %L1 of its cassette, but cassette.capacity is %L2 bytes")
                                 .arg(placed.end().count)
                                 .arg(site_.cassette().capacity.count));
        }
        record.used = std::max(record.used, placed.end());
        catalogue_.files.add(placed);
        atStart_.resize(catalogue_.cassettes.size());
        atStart_[cassette] = std::max(atStart_[cassette].value_or(Bytes{}), isNew ? Bytes{} : placed.end());
    }

    /// Call when all files are placed. Takes the sizes of the writes that the engine must find room for.
    void supplyBlanks(const std::vector<Bytes>& writes)
    {
        // Filled in turn, they would need this many. The engine keeps one begun in each archiver.
        int needed = 0;
        Bytes room;
        for (const Bytes size : writes) {
            const bool needsAnother = needed == 0 || size > room;
            needed += needsAnother ? 1 : 0;
            room = (needsAnother ? site_.cassette().originals : room) - size;
        }
        int wanted = needed > 0 ? needed + needed / 8 + site_.archivers().size() : 0;
        atStart_.resize(catalogue_.cassettes.size());
        for (const CassetteId id : catalogue_.cassettes.ids()) {
            CassetteRecord& record = catalogue_.cassettes[id];
            record.blank = needed > 0 && !atStart_[id] && !record.cleaning && record.used == Bytes{};
            record.used = atStart_[id].value_or(record.used);
            wanted -= record.blank ? 1 : 0;
        }
        // Some slots stay free where they can, or nothing could migrate.
        const int essential = wanted - needed / 8 - site_.archivers().size();
        for (int added = 0; added < wanted && (added < essential || countFreeSlots() > site_.archivers().size());
             ++added)
            catalogue_.cassettes[addCassette(unusedBarcode())].blank = true;
    }

    Assumptions assumptions;

private:
    Bytes sizeOf(const TraceFile& file)
    {
        if (file.size)
            return *file.size;
        // With a cassette and a time of use, no size is needed.
        if (file.timed && !file.cassette.empty())
            return {};
        ++assumptions.sizesAssumed;
        return assumedSize_;
    }

    CassetteId cassetteCalled(const std::string& barcode)
    {
        const auto known = byBarcode_.find(barcode);
        return known != byBarcode_.end() ? known->second : addCassette(barcode);
    }

    CassetteId cassetteWithRoom(Bytes size)
    {
        for (; catalogue_.cassettes.contains(filling_); filling_ = CassetteId(filling_.index() + 1)) {
            const CassetteRecord& record = catalogue_.cassettes[filling_];
            if (!record.cleaning && (record.used == Bytes{} || record.used + size <= site_.cassette().originals))
                return filling_;
        }
        return addCassette(unusedBarcode());
    }

    int countFreeSlots() const
    {
        std::size_t count = 0;
        for (const std::vector<SlotId>& free : freeSlots_)
            count += free.size();
        return static_cast<int>(count);
    }

    std::string unusedBarcode()
    {
        std::string barcode;
        do
            barcode = madeUpBarcode(++madeUp_);
        while (byBarcode_.contains(barcode));
        return barcode;
    }

    CassetteId addCassette(const std::string& barcode)
    {
        ArchiverId best;
        const auto merit = [&](ArchiverId id) {
            return std::pair(!site_.archiver(id).drives.empty(), freeSlots_[id].size());
        };
        for (const ArchiverId id : freeSlots_.ids()) {
            if (!freeSlots_[id].empty() && (!best || merit(id) > merit(best)))
                best = id;
        }
        if (!best)
            throw InputError(tr("cassette %1 needs a slot, and all %2 of the site are taken (archiver.slots)")
                                 .arg(inQuotes(barcode), QLocale().toString(catalogue_.cassettes.size())));
        const SlotId slot = freeSlots_[best].back();
        freeSlots_[best].pop_back();
        ++assumptions.cassettesAdded;
        return byBarcode_[barcode] = catalogue_.cassettes.add({.barcode = barcode, .start = slot, .home = slot});
    }

    const Site& site_;
    Bytes assumedSize_;
    Catalogue& catalogue_;
    std::unordered_map<std::string, CassetteId> byBarcode_;
    Table<ArchiverId, std::vector<SlotId>> freeSlots_; ///< Lowest last.
    Table<CassetteId, std::optional<Bytes>> atStart_;  ///< How far it is written, for one that holds any of the files.
    CassetteId filling_{0};
    int madeUp_ = 0;
};

QString demandsOf(const Trace& trace)
{
    std::set<std::string_view> named;
    for (const TraceFile& file : trace.files)
        named.insert(file.cassette);
    named.erase(std::string_view());
    return named.empty() ? QString() : Placer::tr("; the trace names %Ln cassette(s)", nullptr, int(named.size()));
}

} // namespace

Assumptions placeTrace(const Trace& trace, const Site& site, Bytes assumedSize, Catalogue& catalogue)
{
    Placer placer(site, assumedSize, catalogue);
    Table<FileId, std::optional<Operation>> firstUse(trace.files.size());
    for (const Demand& demand : trace.demands)
        firstUse[demand.file] = firstUse[demand.file].value_or(demand.operation);
    for (const FileId id : trace.files.ids()) {
        const TraceFile& file = trace.files[id];
        try {
            placer.place(file, firstUse[id] == Operation::Write);
        } catch (const InputError& error) {
            throw TraceDoesNotFit(trace.placeOf(file), error.message() + demandsOf(trace));
        }
    }
    std::vector<Bytes> writes;
    for (const Demand& demand : trace.demands) {
        if (demand.operation == Operation::Write && !catalogue.files[demand.file].cassette)
            writes.push_back(catalogue.files[demand.file].size);
    }
    try {
        placer.supplyBlanks(writes);
    } catch (const InputError& error) {
        throw TraceDoesNotFit(trace.sources.front(), error.message());
    }
    return placer.assumptions;
}

} // namespace tapeyard
