#include "live/jobs/steps.h"

#include "live/data/mender.h"
#include "scsi/barcode.h"
#include "words/figures.h"

#include <set>

namespace tapeyard::live {

namespace {

/// What a job has seen for certain.
struct Findings {
    std::set<QString> serials; ///< Of the cassettes whose labels, or lack of one, could be read.
    std::set<QString> volumes;
};

class CassetteSteps {
    Q_DECLARE_TR_FUNCTIONS(CassetteSteps)

public:
    CassetteSteps(Job& job, stored::JobItem item, Findings& findings)
        : findings_(findings), job_(job), catalogue_(job.catalogue()), item_(std::move(item)),
          barcode_(QString::fromUtf8(item_.subject))
    {
    }

    void run()
    {
        const bool labels = job_.kind() == JobKind::Label;
        // Whatever has been written to it since was not meant.
        if (labels && isForced() && job_.isResumed())
            return job_.fail(item_, tr("forced labelling was interrupted, and is not taken up again unasked"));

        job_.setActivity((labels ? tr("Labelling %1.") : tr("Reading %1.")).arg(barcode_));
        const auto work = [&](tape::MountedTape& tape) { labels ? label(tape) : read(tape); };
        try {
            if (const auto obstacle =
                    job_.visit({barcode_, labels ? Operation::Write : Operation::Read, {}, item_.size, work}))
                job_.fail(item_, *obstacle);
        } catch (const tape::TapeError& error) {
            job_.observer().checkStop();
            job_.fail(item_, error.message());
        }
    }

private:
    using State = tape::LabelReading::State;

    bool isForced() const { return !job_.wish().forcedBarcode.isEmpty(); }

    std::vector<stored::Volume> namesakes()
    {
        std::vector<stored::Volume> found = catalogue_.volumes();
        std::erase_if(
            found, [this](const stored::Volume& volume) { return !scsi::sameBarcode(volume.label.barcode, barcode_); });
        return found;
    }

    void label(tape::MountedTape& tape)
    {
        const tape::LabelReading before = tape.readLabel();
        if (!isForced() && before.state == State::Ours && !catalogue_.volume(before.label.volume))
            return job_.fail(item_,
                             tr("it has a Tapeyard label that the catalogue does not know; a rebuild takes it in"));
        const auto holdsFiles = [this](const stored::Volume& volume) {
            return !volume.retired && catalogue_.copyCount(volume.label.volume) > 0;
        };
        if (!isForced() && before.state == State::Blank && std::ranges::any_of(namesakes(), holdsFiles))
            return job_.fail(item_, tr("it is blank, but the catalogue has files on a cassette of this barcode"));

        // Before the tape is touched: after a kill, the catalogue must not count on copies that are gone.
        const std::optional<stored::Volume> old =
            isForced() && before.state == State::Ours ? catalogue_.volume(before.label.volume) : std::nullopt;
        if (old)
            catalogue_.setRetired(old->label.volume, true);
        tape::Label written;
        try {
            written = tape.writeLabel(Job::now(), isForced());
        } catch (const tape::TapeError& error) {
            if (old && error.problem() == tape::Problem::WriteProtected)
                catalogue_.setRetired(old->label.volume, old->retired);
            throw;
        }

        job_.database().transaction([&] {
            const std::int64_t lost = old ? catalogue_.copyCount(old->label.volume) : 0;
            if (old)
                catalogue_.forgetVolume(old->label.volume);
            catalogue_.addVolume(written);
            retireNamesakesOf(written);
            job_.succeed(item_, lost == 0 ? tr("labelled")
                                          : tr("labelled anew; copies destroyed: %1").arg(Figure::count(lost)));
        });
    }

    /// They may be on another cassette with the same barcode, so they are not forgotten.
    void retireNamesakesOf(const tape::Label& label)
    {
        for (const stored::Volume& other : namesakes()) {
            if (other.label.volume != label.volume)
                catalogue_.setRetired(other.label.volume, true);
        }
    }

    /// Only verifying expects a volume.
    tape::VolumeId expected() const
    {
        return {job_.kind() == JobKind::Verify ? QString::fromUtf8(item_.path) : QString()};
    }

    /// Settles the item if it is not.
    bool isWorthReading(const tape::LabelReading& reading)
    {
        // Each header names the volume too.
        if (reading.state == State::Unreadable)
            return true;
        if (job_.kind() == JobKind::Verify && (reading.state != State::Ours || reading.label.volume != expected())) {
            catalogue_.doubtVolume(expected());
            job_.fail(item_, tr("it is not the cassette that the catalogue knows: %1").arg(reading.describe()));
            return false;
        }
        if (reading.state == State::Newer)
            job_.fail(item_, reading.describe());
        else if (reading.state != State::Ours)
            job_.succeed(item_, tr("passed over, as %1").arg(reading.describe()));
        else
            return true;
        return false;
    }

    void read(tape::MountedTape& tape)
    {
        const tape::LabelReading reading = tape.readLabel();
        if (reading.state != State::Unreadable) {
            findings_.serials.insert(scsi::volumeSerial(barcode_));
            findings_.volumes.insert(reading.label.volume.text);
        }
        if (!isWorthReading(reading))
            return;
        tape::ScanReport report = scanIntoCatalogue(tape, catalogue_, barcode_, expected(), {}, job_.observer());
        const tape::VolumeId& volume = report.last.volume;
        if (volume.text.isEmpty())
            return job_.fail(item_, report.damage.value(0, tr("nothing on it can be read")));
        // It is found by the barcode that it has now.
        if (report.label) {
            report.label->barcode = barcode_;
            catalogue_.addVolume(*report.label);
        }

        for (const QString& damage : report.damage)
            job_.complain(barcode_, damage);
        const std::int64_t all = catalogue_.copyCount(volume);
        const std::int64_t bad = complainOfBadCopies(volume);
        if (bad > 0 || !report.damage.isEmpty())
            job_.fail(item_, tr("it is damaged; bad copies: %1 of %2").arg(Figure::count(bad), Figure::count(all)));
        else if (job_.kind() == JobKind::Verify && volume != expected())
            job_.fail(item_, tr("it is not the cassette that the catalogue knows"));
        else
            job_.succeed(item_, tr("good copies: %1").arg(Figure::count(all)));
    }

    std::int64_t complainOfBadCopies(const tape::VolumeId& volume)
    {
        std::int64_t bad = 0;
        for (const tape::Archive& archive : catalogue_.archives(volume)) {
            for (const stored::Copy& copy : catalogue_.copiesOn(volume, archive.mark.sequence)) {
                if (copy.member.condition == tape::Condition::Good)
                    continue;
                ++bad;
                const stored::Copy best = catalogue_.copiesOf(copy.file).front();
                job_.complain(
                    tape::readable(copy.member.file.name),
                    best.member.condition == tape::Condition::Good
                        ? CassetteSteps::tr("its copy on %1 is bad; the one on %2 is good").arg(barcode_, best.barcode)
                        : CassetteSteps::tr("its copy on %1 is bad, and no good one is known").arg(barcode_));
            }
        }
        return bad;
    }

    Findings& findings_;
    Job& job_;
    FileCatalogue catalogue_;
    stored::JobItem item_;
    QString barcode_;
};

/// A cassette that was labelled anew, or overwritten, leaves a volume that nothing may count on any more.
void retireVanished(Job& job, const Findings& findings)
{
    FileCatalogue catalogue = job.catalogue();
    for (const stored::Volume& volume : catalogue.volumes()) {
        const tape::Label& label = volume.label;
        if (volume.retired || label.labelled >= job.record().at || findings.volumes.contains(label.volume.text) ||
            !findings.serials.contains(scsi::volumeSerial(label.barcode)))
            continue;
        catalogue.setRetired(label.volume, true);
        job.note(label.barcode,
                 QCoreApplication::translate("CassetteSteps",
                                             "what the catalogue had on it is no longer there, and is retired"));
    }
}

} // namespace

void workOnCassettes(Job& job)
{
    Findings findings;
    for (std::vector<stored::JobItem> next; !(next = job.nextItems(1)).empty();)
        CassetteSteps(job, next.front(), findings).run();
    // Only one that has seen them all knows that a volume is not simply under another barcode.
    if (job.kind() == JobKind::Rebuild && job.wish().operands.isEmpty() && !job.isResumed())
        retireVanished(job, findings);
}

} // namespace tapeyard::live
