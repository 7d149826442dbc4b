#include "live/jobs/steps.h"

#include "scsi/barcode.h"

#include <QFile>

#include <set>

namespace tapeyard::live {

namespace {

class Lister {
    Q_DECLARE_TR_FUNCTIONS(Lister)

public:
    explicit Lister(Job& job) : job_(job), wish_(job.wish()), catalogue_(job.catalogue()) {}

    std::vector<stored::JobItem> run()
    {
        switch (wish_.kind) {
        case JobKind::Archive: addPaths(); break;
        case JobKind::Recall:
        case JobKind::Replicate:
            for (const QString& operand : wish_.operands)
                addName(operand);
            if (wish_.operands.isEmpty())
                addCategory(wish_.category);
            break;
        case JobKind::Regroup:
            for (const QString& category : wish_.operands)
                addCategory(category);
            break;
        case JobKind::Evacuate:
            for (const QString& barcode : wish_.operands)
                addFilesOn(barcode);
            break;
        case JobKind::Verify: addVolumes(); break;
        case JobKind::Label:
        case JobKind::Rebuild: addCassettes(); break;
        default: return listColumnItems(job_);
        }
        if (items_.empty())
            refuse({}, wish_.kind == JobKind::Archive ? tr("there is no regular file to archive")
                                                      : tr("there is no cassette to read"));
        return std::move(items_);
    }

private:
    void refuse(const QByteArray& subject, const QString& cause)
    {
        items_.push_back({.subject = subject, .state = stored::ItemState::Failed, .error = cause});
    }

    void addFile(const stored::File& file)
    {
        if (files_.insert(file.key).second)
            items_.push_back({.subject = file.info.name, .file = file.key, .size = file.info.size});
    }

    void addPaths()
    {
        QByteArrayList paths;
        for (const QString& operand : wish_.operands)
            paths << QFile::encodeName(operand);
        const tape::Walk found = tape::walk(paths, QFile::encodeName(wish_.folder), job_.observer().stop);
        for (const tape::Source& source : found.sources)
            items_.push_back({.subject = source.file.name, .path = source.path, .size = source.file.size});
        for (const tape::PassedOver& other : found.passedOver) {
            if (other.isError)
                refuse(other.path, other.reason);
            else
                job_.note(tape::readable(other.path), tr("passed over, as %1").arg(other.reason));
        }
    }

    void addName(const QString& operand)
    {
        const tape::Name name = nameMeantBy(operand, catalogue_);
        std::vector<stored::File> found = wish_.version ? catalogue_.versions(name) : catalogue_.under(name);
        if (wish_.version) {
            // Of two that an outdated database gave one number, the later.
            std::erase_if(found, [this](const stored::File& file) { return file.info.version != wish_.version; });
            found.resize(std::min<std::size_t>(found.size(), 1));
        }
        if (found.empty())
            refuse(operand.toUtf8(),
                   wish_.version ? tr("the catalogue has no version %1 of a file of this name").arg(*wish_.version)
                                 : tr("the catalogue has no file or folder of this name"));
        for (const stored::File& file : found)
            addFile(file);
    }

    void addCategory(const QString& category)
    {
        const std::vector<stored::File> found = catalogue_.inCategory(category, wish_.period);
        const bool isLimited = wish_.period != StartJob().period;
        if (found.empty())
            refuse(category.toUtf8(), isLimited ? tr("the catalogue has no file of this category in that period")
                                                : tr("the catalogue has no file of this category"));
        // A folder can hold one version of a name.
        std::map<tape::Name, int> newest;
        for (const stored::File& file : found)
            newest[file.info.name] = std::max(newest[file.info.name], file.info.version);
        for (const stored::File& file : found) {
            if (wish_.kind != JobKind::Recall || file.info.version == newest[file.info.name])
                addFile(file);
            else
                job_.note(tape::readable(file.info.name),
                          tr("version %1 is left out for a later one; recall it by its name and version")
                              .arg(file.info.version));
        }
    }

    std::vector<stored::Volume> volumesOf(const QString& barcode)
    {
        std::vector<stored::Volume> found = catalogue_.volumes();
        std::erase_if(found,
                      [&](const stored::Volume& volume) { return !scsi::sameBarcode(volume.label.barcode, barcode); });
        std::ranges::sort(found, std::greater(), [](const stored::Volume& volume) { return volume.label.labelled; });
        if (found.empty())
            refuse(barcode.toUtf8(), tr("the catalogue has no cassette of this barcode"));
        return found;
    }

    /// An item's path is the volume that it is about.
    void addVolume(const stored::Volume& volume, Bytes size)
    {
        items_.push_back(
            {.subject = volume.label.barcode.toUtf8(), .path = volume.label.volume.text.toUtf8(), .size = size});
    }

    void addFilesOn(const QString& barcode)
    {
        for (const stored::Volume& volume : volumesOf(barcode)) {
            catalogue_.setFull(volume.label.volume, true);
            for (const stored::Copy& copy : catalogue_.copiesOn(volume.label.volume)) {
                const auto isElsewhere = [&](const stored::Copy& other) {
                    return other.volume != copy.volume && catalogue_.isDependable(other);
                };
                const bool counts = copy.member.kind != tape::CopyKind::Replica && !volume.retired;
                if (counts || std::ranges::none_of(catalogue_.copiesOf(copy.file), isElsewhere))
                    addFile({copy.file, copy.member.file});
            }
            // Retiring it is the last item.
            addVolume(volume, {});
        }
    }

    void addVolumes()
    {
        for (const QString& barcode : wish_.operands) {
            if (const std::vector<stored::Volume> found = volumesOf(barcode); !found.empty())
                addVolume(found.front(), found.front().last.used());
        }
        for (const stored::Volume& volume :
             wish_.operands.isEmpty() ? catalogue_.volumes() : std::vector<stored::Volume>()) {
            if (!volume.retired)
                addVolume(volume, volume.last.used());
        }
    }

    void addCassettes()
    {
        const std::vector<Job::Present> present = job_.survey();
        QStringList barcodes;
        for (const QString& operand : wish_.operands) {
            const auto known = std::ranges::find_if(
                present, [&](const Job::Present& one) { return scsi::sameBarcode(one.barcode, operand); });
            barcodes << (known == present.end() ? operand : known->barcode);
        }
        for (const Job::Present& cassette : wish_.operands.isEmpty() ? present : std::vector<Job::Present>()) {
            if (cassette.barcode.isEmpty())
                refuse({}, tr("a cassette whose barcode is unreadable was not read"));
            else
                barcodes << cassette.barcode;
        }
        barcodes.removeDuplicates();
        for (const QString& barcode : barcodes)
            items_.push_back({.subject = barcode.toUtf8()});
    }

    Job& job_;
    const StartJob& wish_;
    FileCatalogue catalogue_;
    std::vector<stored::JobItem> items_;
    std::set<stored::FileKey> files_;
};

} // namespace

std::vector<stored::JobItem> listItems(Job& job)
{
    return Lister(job).run();
}

tape::Name nameMeantBy(const QString& operand, FileCatalogue& catalogue)
{
    tape::Name name = tape::nameOf(operand.toUtf8());
    if (!name.contains("\\x") || !catalogue.under(name, {}, 1).empty())
        return name;
    return QByteArray::fromPercentEncoding(name.replace('%', "%25").replace("\\x", "%"));
}

} // namespace tapeyard::live
