#include "live/jobs/wrap_writer.h"

#include "columnar/admission.h"
#include "input/input_error.h"
#include "live/data/mender.h"
#include "words/figures.h"

#include <QScopeGuard>

namespace tapeyard::live {

WrapWriter::WrapWriter(Job& job)
    : Writer(job, tape::CopyKind::Original), datasets_(job.database()), uses_(datasets_.uses(job.wish().dataset))
{
    for (const auto& [key, wrap] : datasets_.find(job.wish().dataset).wraps) {
        lastWritten_ = std::max(lastWritten_, wrap.written);
        const std::optional<stored::File> member = datasets_.memberNamed(wrap.manifestName(2));
        for (const stored::Copy& copy : member ? catalogue_.copiesOf(member->key) : std::vector<stored::Copy>()) {
            if (copy.member.kind == tape::CopyKind::Original)
                ownVolumes_.insert(copy.volume.text);
        }
    }
}

/// Behind compressed archives, only a drive that reports its position can find the wraps.
int WrapWriter::distasteFor(const stored::Volume& volume)
{
    if (ownVolumes_.contains(volume.label.volume.text))
        return 0;
    return volume.last.sequence == 0 ? 1 : 2 + Writer::distasteFor(volume);
}

WrapWriter::Gathered WrapWriter::gather(const stored::Volume& volume, std::optional<Bytes> wrap)
{
    const Bytes budget = std::min(columnar::Batch::budgetOf(wrap), job_.format().originals - volume.last.used());
    Gathered gathered{columnar::Batch(job_.wish().dataset)};
    // Another job may have written to the dataset since this one was listed.
    columnar::Admission admission(datasets_, job_.wish().dataset, job_.wish().overwrite);
    for (Parcel& parcel : parcels_) {
        job_.observer().checkStop();
        if (!fits(parcel, volume))
            continue;
        try {
            const columnar::ParquetFile file = columnar::ParquetFile::read(parcel.item.path);
            if (!admission.admit(parcel.item.subject, file, job_.observer().stop)) {
                parcel.settled = true;
                job_.succeed(parcel.item, tr("it is in the dataset already"));
                continue;
            }
            if (!gathered.batch.add(parcel.item.subject, file, budget))
                break;
            gathered.parcels.push_back(&parcel);
        } catch (const InputError& error) {
            fail(parcel, error.message());
        }
    }
    return gathered;
}

void WrapWriter::append(tape::MountedTape& tape, const tape::Label& label)
{
    const std::optional<Bytes> wrap = job_.format().wrap ? job_.format().wrap : tape.wrapSize();
    if (!wrap)
        job_.note(label.barcode, tr("written without padding, as the size of a wrap is unknown; set cassette.wrap"));
    bool compressed = false;
    // Ordinary archives follow in this drive. If it has failed, it has said so already.
    const auto restore = qScopeGuard([&] { troubleOf([&] { return compressed && tape.setCompression(true); }); });

    Mender mender(tape, catalogue_, label, job_.observer().stop);
    for (bool hasWarned = false;;) {
        Gathered gathered = gather(catalogue_.volume(label.volume).value(), wrap);
        if (gathered.parcels.empty())
            return;
        try {
            // Each time, as a reset turns it on again.
            const std::optional<bool> was = tape.setCompression(false);
            compressed = compressed || was.value_or(false);
            if (!was && !std::exchange(hasWarned, true))
                job_.note(label.barcode,
                          tr("the drive's compression could not be turned off, so the columns may not line up"));
            gathered.batch.hash(job_.observer(0.5));
            if (!writeWrap(tape, label, gathered, wrap, mender.discardsTorn()))
                throw tape::TapeError(tape::Problem::LimitReached,
                                      tr("%1 has no room for the next wrap").arg(label.barcode));
        } catch (const tape::TapeError& error) {
            job_.observer().checkStop();
            if (const std::optional<std::size_t> culprit = gathered.batch.culprit())
                fail(*gathered.parcels[*culprit], error.message());
            else if (!mender.mend(error))
                throw;
        }
    }
}

bool WrapWriter::writeWrap(tape::MountedTape& tape, const tape::Label& label, Gathered& gathered,
                           std::optional<Bytes> wrap, bool discardTorn)
{
    tape::Mark last = catalogue_.volume(label.volume).value().last;
    const Bytes limit = job_.format().originals;
    if (last.used() + gathered.batch.room() > limit)
        return false;

    tape::WrapStart start{.position = last.used()};
    if (wrap)
        start =
            tape.startWrap(last, {*wrap, gathered.batch.room(), limit, discardTorn}, {.stop = job_.observer().stop});
    if (start.padding) {
        catalogue_.record(*start.padding);
        last = start.padding->mark;
        job_.count("paddings");
        if (start.padding->earlyWarning)
            return false;
    }

    // The wrap that was written last has a name's newest file, even if the clock was put back.
    lastWritten_ = std::max(Job::now(), lastWritten_ + 1us);
    const QString manifest = job_.clearStaging().folder + "/manifest";
    const std::vector<tape::Source> sources = gathered.batch.lay({.written = lastWritten_,
                                                                  .wrapSize = wrap.value_or(Bytes{}),
                                                                  .start = start.position,
                                                                  .drift = start.position - last.used()},
                                                                 uses_, manifest);
    bool isWritten = false;
    const auto written = [&](const tape::Archive& archive, const std::vector<std::size_t>& /*all*/) {
        job_.database().transaction([&] {
            catalogue_.record(archive);
            datasets_.learn(manifest);
            for (const Parcel* parcel : gathered.parcels)
                job_.succeed(parcel->item);
        });
        for (Parcel* parcel : gathered.parcels)
            parcel->settled = true;
        isWritten = true;
        failedInARow_ = 0;
        ownVolumes_.insert(label.volume.text);
        job_.count("wraps");
    };
    const tape::AppendResult result =
        tape.append(last, sources, {.discardTorn = discardTorn, .allOrNone = true}, written, job_.observer(0.5));
    if (!isWritten)
        throw tape::TapeError(result.ended.value());
    return true;
}

} // namespace tapeyard::live
