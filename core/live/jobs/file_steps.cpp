#include "live/jobs/steps.h"

#include "live/jobs/cheaper_layout.h"
#include "live/jobs/fetcher.h"
#include "live/jobs/writer.h"
#include "store/request_log.h"

#include <QDir>

#include <sys/stat.h>

namespace tapeyard::live {

namespace {

class FileSteps {
    Q_DECLARE_TR_FUNCTIONS(FileSteps)

public:
    explicit FileSteps(Job& job)
        : job_(job), catalogue_(job.catalogue()),
          writer_(job, job.kind() == JobKind::Archive ? tape::CopyKind::Original : tape::CopyKind::Lasting)
    {
    }

    void archive(const std::vector<stored::JobItem>& items)
    {
        std::vector<Writer::Parcel> parcels = Writer::parcelsOf(items);
        for (Writer::Parcel& parcel : parcels) {
            parcel.source.file.category = job_.wish().category;
            parcel.source.file.time = job_.wish().time;
        }
        writer_.write(std::move(parcels));
    }

    void recall(const std::vector<stored::JobItem>& items)
    {
        const tape::Destination destination{QFile::encodeName(job_.wish().folder), job_.wish().overwrite};
        job_.setActivity(tr("Recalling to %1.").arg(job_.wish().folder));
        Fetcher fetcher(job_, [this](const stored::JobItem& item, const Fetch& /*fetch*/) { job_.succeed(item); });
        std::vector<stored::JobItem> arrived;
        std::vector<stored::JobItem> blocked;
        std::vector<stored::Request> requests;
        std::map<stored::ItemKey, tape::VolumeId> preferred;
        if (!job_.wish().category.isEmpty())
            preferred = chooseCheaperLayout(job_, items);
        for (const stored::JobItem& item : items) {
            const stored::File file = catalogue_.file(item.file).value();
            const QByteArray path = destination.folder + '/' + file.info.name;
            if (struct stat status{}; !destination.overwrite && lstat(path.constData(), &status) == 0) {
                // The program may have been killed between placing it and noting that.
                const bool isOurs = job_.isResumed() && S_ISREG(status.st_mode) && job_.finds(file.info, path);
                (isOurs ? arrived : blocked).push_back(item);
            } else if (const Fetch& fetch = fetcher.add(item, file, destination, true, preferred[item.key]);
                       !fetch.sources.empty() && !job_.isResumed()) {
                const stored::Copy& copy = fetch.sources.front().copy;
                requests.push_back({job_.record().at, nameInLog(file.info), file.info.size, copy.barcode,
                                    copy.member.position.along(), stored::Request::Op::Read, job_.user()});
            }
        }
        job_.database().transaction([&] {
            for (const stored::JobItem& item : arrived)
                job_.succeed(item);
            for (const stored::JobItem& item : blocked)
                job_.fail(item,
                          tr("it already exists in %1, and overwriting was not asked for").arg(job_.wish().folder));
            for (const stored::Request& request : requests)
                RequestLog(job_.database()).add(request);
        });
        fetcher.run();
    }

    /// As many of the items as the staging folder has room for: they are read to the disk, and written from there.
    void copy(const std::vector<stored::JobItem>& items)
    {
        if (!items.front().file)
            return retire(items.front());

        const Job::Staging staging = job_.clearStaging();
        // A cassette of the second layout takes one category.
        const QString category = catalogue_.file(items.front().file).value().info.category;
        std::vector<Writer::Parcel> parcels;
        Fetcher fetcher(job_, [&](const stored::JobItem& item, const Fetch& fetch) {
            parcels.push_back({item,
                               {fetch.destination.folder + '/' + fetch.destination.name, fetch.file.info, true,
                                !catalogue_.isSealed(item.file)},
                               catalogue_.copiesOf(item.file)});
        });
        Bytes staged;
        job_.database().transaction([&] {
            for (const stored::JobItem& item : items) {
                if (!item.file || (staged > Bytes{} && staged + item.size > staging.room))
                    break;
                const stored::File file = catalogue_.file(item.file).value();
                if (job_.kind() == JobKind::Regroup && file.info.category != category)
                    break;
                if (!needsCopy(item, file))
                    continue;
                fetcher.add(item, file, {QFile::encodeName(staging.folder), true, QByteArray::number(item.key.value)},
                            false);
                staged += item.size;
            }
        });
        job_.setActivity(tr("Reading what is to be copied."));
        fetcher.run();
        // They have arrived in whatever order was quickest.
        std::ranges::sort(parcels, {}, [](const Writer::Parcel& parcel) { return parcel.item.key; });
        writer_.write(std::move(parcels));
    }

private:
    /// Settles the item if it does not.
    bool needsCopy(const stored::JobItem& item, const stored::File& file)
    {
        const Writer::Parcel parcel{item, {{}, file.info}, catalogue_.copiesOf(file.key)};
        QStringList holders;
        for (const stored::Copy& copy : parcel.copies) {
            const bool counts = job_.kind() != JobKind::Regroup || writer_.isFor(file.info.category, copy.volume);
            if (counts && catalogue_.isDependable(copy))
                holders << copy.barcode;
        }
        holders.removeDuplicates();
        if (job_.kind() == JobKind::Regroup && !holders.isEmpty())
            job_.succeed(item);
        else if (job_.kind() == JobKind::Replicate && holders.size() > 1)
            job_.succeed(item, tr("it is already on %1").arg(QLocale().createSeparatedList(holders)));
        else if (!writer_.hasPlaceFor(parcel))
            job_.fail(item, writer_.lackOfRoom());
        else
            return true;
        return false;
    }

    /// Ends an evacuation, if nothing would be lost with the cassette.
    void retire(const stored::JobItem& item)
    {
        const tape::VolumeId volume{QString::fromUtf8(item.path)};
        for (const stored::Copy& copy : catalogue_.copiesOn(volume)) {
            const auto isElsewhere = [&](const stored::Copy& other) {
                return other.volume != volume && catalogue_.isDependable(other);
            };
            if (std::ranges::none_of(catalogue_.copiesOf(copy.file), isElsewhere))
                return job_.fail(item, tr("it is not retired, as %1 has no good copy elsewhere")
                                           .arg(tape::readable(copy.member.file.name)));
        }
        catalogue_.setRetired(volume, true);
        job_.succeed(item, tr("it is retired, and each of its files has a good copy elsewhere"));
    }

    Job& job_;
    FileCatalogue catalogue_;
    Writer writer_;
};

} // namespace

void carryOut(Job& job)
{
    if (job.status().countsCassettes())
        return workOnCassettes(job);
    if (job.status().isColumnar())
        return workOnColumns(job);
    FileSteps steps(job);
    for (std::vector<stored::JobItem> items; !(items = job.nextItems(itemsAtOnce)).empty();) {
        if (job.kind() == JobKind::Archive)
            steps.archive(items);
        else if (job.kind() == JobKind::Recall)
            steps.recall(items);
        else
            steps.copy(items);
    }
}

} // namespace tapeyard::live
