#include "live/jobs/cheaper_layout.h"

#include "layout/layout_choice.h"
#include "scsi/barcode.h"

namespace tapeyard::live {

std::map<stored::ItemKey, tape::VolumeId> chooseCheaperLayout(Job& job, const std::vector<stored::JobItem>& items)
{
    FileCatalogue catalogue = job.catalogue();
    std::set<QString> reachable;
    for (const Job::Present& cassette : job.survey()) {
        if (cassette.reachable)
            reachable.insert(scsi::volumeSerial(cassette.barcode));
    }
    Table<CassetteId, tape::VolumeId> volumes;
    std::map<QString, CassetteId> usable;
    for (const stored::Volume& volume : catalogue.volumes()) {
        if (!volume.retired && reachable.contains(scsi::volumeSerial(volume.label.barcode)))
            usable[volume.label.volume.text] = volumes.add(volume.label.volume);
    }

    std::vector<stored::ItemKey> keys;
    std::vector<layout::Holders> files;
    for (const stored::JobItem& item : items) {
        std::vector<stored::Copy> copies = catalogue.copiesOf(item.file);
        std::ranges::stable_sort(copies, {}, [](const stored::Copy& copy) { return copy.member.kind; });
        std::vector<CassetteId> holders;
        for (const stored::Copy& copy : copies) {
            if (copy.member.condition == tape::Condition::Good && usable.contains(copy.volume.text))
                holders.push_back(usable[copy.volume.text]);
        }
        if (holders.empty())
            continue;
        keys.push_back(item.key);
        files.push_back({holders.front(), {holders.begin() + 1, holders.end()}});
    }

    const layout::LayoutChoice choice = layout::LayoutChoice::cheapest(files);
    job.count("cassettes", choice.mounts);
    job.count("cassettes_in_time_order", choice.mountsInTimeOrder);
    job.note(job.wish().category,
             choice.mounts < choice.mountsInTimeOrder
                 ? QCoreApplication::translate("CheaperLayout", "cassettes to mount: %1 with the copies by category, "
                                                                "against %2 in order of time")
                       .arg(choice.mounts)
                       .arg(choice.mountsInTimeOrder)
                 : QCoreApplication::translate("CheaperLayout", "cassettes to mount: %1, in order of time")
                       .arg(choice.mounts));

    std::map<stored::ItemKey, tape::VolumeId> chosen;
    for (std::size_t index = 0; index < keys.size(); ++index)
        chosen[keys[index]] = volumes[choice.sources[index]];
    return chosen;
}

} // namespace tapeyard::live
