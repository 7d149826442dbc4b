#include "live/jobs/writer.h"

#include "live/data/mender.h"
#include "scsi/barcode.h"
#include "store/request_log.h"
#include "tape/deck/archive_writer.h"
#include "words/figures.h"

#include <ranges>

namespace tapeyard::live {

namespace {

/// By then a drive is the likelier cause, and it must not get every cassette marked as full.
constexpr int mostFailedInARow = 3;

} // namespace

std::vector<Writer::Parcel> Writer::parcelsOf(const std::vector<stored::JobItem>& items)
{
    std::vector<Parcel> parcels;
    parcels.reserve(items.size());
    for (const stored::JobItem& item : items)
        parcels.push_back({item, {item.path, {.name = item.subject, .size = item.size}}});
    return parcels;
}

const QString& Writer::categoryOf(const stored::Volume& volume)
{
    const auto [known, isNew] = categories_.try_emplace({volume.label.volume.text, volume.last.sequence});
    return isNew ? known->second = catalogue_.categoryOf(volume.label.volume) : known->second;
}

/// Other data would spoil a cassette for its category.
int Writer::distasteFor(const stored::Volume& volume)
{
    const QString& category = categoryOf(volume);
    return !category.isEmpty() &&
           (kind_ == tape::CopyKind::Original || category != parcels_.front().source.file.category);
}

bool Writer::fits(const Parcel& parcel, const stored::Volume& volume)
{
    const Bytes end =
        volume.last.used() + tape::ArchiveWriter::overhead + tape::ArchiveWriter::roomFor(parcel.source.file);
    return !parcel.settled && !volume.closed && !volume.full && !volume.retired && end <= job_.format().originals &&
           std::ranges::count(parcel.copies, volume.label.volume, &stored::Copy::volume) == 0 &&
           (job_.kind() != JobKind::Regroup || volume.last.sequence == 0 ||
            categoryOf(volume) == parcel.source.file.category);
}

bool Writer::hasPlaceFor(const Parcel& parcel)
{
    return std::ranges::any_of(catalogue_.volumes(), [&](const stored::Volume& volume) {
        return fits(parcel, volume) && !refused_.contains(volume.label.volume.text);
    });
}

QString Writer::lackOfRoom() const
{
    QStringList causes{kind_ == tape::CopyKind::Original
                           ? tr("no labelled cassette can take it; label a blank one")
                           : tr("no other labelled cassette can take it; label a blank one")};
    if (job_.kind() == JobKind::Regroup)
        causes = {tr("each category needs cassettes of its own; label a blank one")};
    if (failedInARow_ >= mostFailedInARow)
        causes = {tr("one cassette after another could not be written; does a drive need cleaning?")};
    std::ranges::copy(std::views::values(refused_), std::back_inserter(causes));
    causes.removeDuplicates();
    constexpr int mostCauses = 5;
    return causes.mid(0, mostCauses).join(". ");
}

void Writer::fail(Parcel& parcel, const QString& cause)
{
    parcel.settled = true;
    job_.fail(parcel.item, cause);
}

void Writer::refuse(const tape::Label& label, const QString& cause)
{
    refused_[label.volume.text] = cause.endsWith(u'.') ? cause.chopped(1) : cause;
    job_.note(label.barcode, tr("passed over: %1").arg(cause));
}

void Writer::write(std::vector<Parcel> parcels)
{
    parcels_ = std::move(parcels);
    while (const std::optional<Choice> choice = choose()) {
        writeTo(*choice);
        std::erase_if(parcels_, std::mem_fn(&Parcel::settled));
    }
    job_.database().transaction([this] {
        for (Parcel& parcel : parcels_) {
            const bool fitsEmpty = fits({.source = parcel.source}, {});
            fail(parcel, fitsEmpty
                             ? lackOfRoom()
                             : tr("it fits no cassette: one holds %1").arg(Figure::size(job_.format().originals)));
        }
    });
}

std::optional<Writer::Choice> Writer::choose()
{
    if (parcels_.empty() || failedInARow_ >= mostFailedInARow)
        return {};
    std::multimap<QString, Job::Present> present;
    for (const Job::Present& cassette : job_.survey())
        present.emplace(scsi::volumeSerial(cassette.barcode), cassette);
    const auto placeOf = [&](const QString& barcode) {
        const auto found = present.find(scsi::volumeSerial(barcode));
        return found == present.end() ? Job::Present() : found->second;
    };

    // A copy goes to another archiver if it can, so that one failure does not take both. A cassette that is begun is
    // filled, but what has overflowed one may need a whole one. New data is the most likely to be read, so a new
    // cassette is begun in the coolest archiver.
    const auto drawbacks = [&](const stored::Volume& volume) {
        const Job::Present place = placeOf(volume.label.barcode);
        const std::vector<stored::Copy>& copies = parcels_.front().copies;
        const bool isBeside = !copies.empty() && placeOf(copies.front().barcode).archiver == place.archiver;
        return std::tuple(!place.reachable, !place.archiver, distasteFor(volume), isBeside,
                          (volume.last.sequence == 0) != hasOverflowed_, !place.mounted, -volume.last.used().count,
                          place.archiverHeat, volume.label.barcode);
    };
    std::optional<stored::Volume> best;
    for (const stored::Volume& volume : catalogue_.volumes()) {
        if (!refused_.contains(volume.label.volume.text) && !volume.full &&
            (!best || drawbacks(volume) < drawbacks(*best)) &&
            std::ranges::any_of(parcels_, [&](const Parcel& parcel) { return fits(parcel, volume); }))
            best = volume;
    }
    return best ? std::optional(Choice{*best, placeOf(best->label.barcode).reachable}) : std::nullopt;
}

void Writer::writeTo(const Choice& choice)
{
    const tape::Label& label = choice.volume.label;
    const Bytes start = choice.volume.last.used();
    Bytes size;
    for (const Parcel& parcel : parcels_)
        size += parcel.source.file.size;

    job_.setActivity(tr("Writing to %1.").arg(label.barcode));
    try {
        const auto work = [&](tape::MountedTape& tape) { append(tape, label); };
        // While another cassette may do, none is waited for.
        const std::optional<QString> obstacle =
            job_.visit({label.barcode, Operation::Write, start, std::min(size, job_.format().originals - start), work},
                       !choice.reachable);
        if (obstacle && !job_.waits())
            refuse(label, *obstacle);
    } catch (const tape::TapeError& error) {
        job_.observer().checkStop();
        hasOverflowed_ = hasOverflowed_ || error.problem() == tape::Problem::Overflow;
        failedInARow_ += error.problem() == tape::Problem::Medium ? 1 : 0;
        refuse(label, error.message());
    }
}

void Writer::append(tape::MountedTape& tape, const tape::Label& label)
{
    const tape::Observer observer = job_.observer(kind_ == tape::CopyKind::Original ? 1 : 0.5);
    Mender mender(tape, catalogue_, label, observer.stop);
    while (const std::optional<stored::Volume> volume = catalogue_.volume(label.volume)) {
        std::vector<Parcel*> batch;
        std::vector<tape::Source> sources;
        const Time now = Job::now();
        for (Parcel& parcel : parcels_) {
            if (!fits(parcel, *volume))
                continue;
            // Only now, as mending may have found versions that the catalogue did not know.
            if (kind_ == tape::CopyKind::Original)
                catalogue_.assignVersion(parcel.source.file, now);
            batch.push_back(&parcel);
            sources.push_back(parcel.source);
        }
        if (batch.empty())
            return;

        const auto written = [&](const tape::Archive& archive, const std::vector<std::size_t>& indexes) {
            std::vector<Parcel*> members(indexes.size());
            std::ranges::transform(indexes, members.begin(), [&](std::size_t index) { return batch[index]; });
            record(archive, members, label.barcode);
        };
        const tape::AppendResult result = tape.append(
            volume->last, sources,
            {.kind = kind_, .discardTorn = mender.discardsTorn(), .limit = job_.format().originals}, written, observer);
        observer.checkStop();
        job_.database().transaction([&] {
            for (const tape::Rejection& rejection : result.rejected)
                fail(*batch[rejection.source], rejection.message);
        });

        const bool wasTheFile =
            std::ranges::count(result.rejected, tape::Rejection::Reason::TooLarge, &tape::Rejection::reason) > 0;
        const bool isUsedUp = result.ended && result.left.size() < batch.size() &&
                              (result.ended->problem() == tape::Problem::LimitReached ||
                               result.ended->problem() == tape::Problem::EarlyWarning);
        if (result.ended && !wasTheFile && !isUsedUp && !mender.mend(*result.ended))
            throw tape::TapeError(*result.ended);
    }
}

void Writer::record(const tape::Archive& archive, const std::vector<Parcel*>& members, const QString& barcode)
{
    failedInARow_ = 0;
    job_.database().transaction([&] {
        catalogue_.record(archive);
        RequestLog log(job_.database());
        for (std::size_t index = 0; index < members.size(); ++index) {
            job_.succeed(members[index]->item);
            members[index]->settled = true;
            const tape::Member& member = archive.members[index];
            if (kind_ == tape::CopyKind::Original)
                log.add({job_.record().at, nameInLog(member.file), member.file.size, barcode, member.position.along(),
                         stored::Request::Op::Write, job_.user()});
        }
    });
}

} // namespace tapeyard::live
