#include "live/jobs/piece_reader.h"

#include "layout/wrap_schedule.h"
#include "scsi/barcode.h"

#include <QFile>

namespace tapeyard::live {

PieceReader::PieceReader(Job& job, const QString& folder)
    : job_(job), catalogue_(job.catalogue()), destination_{QFile::encodeName(folder), true}
{
    for (const Job::Present& cassette : job.survey()) {
        if (cassette.reachable)
            reachable_.insert(scsi::volumeSerial(cassette.barcode));
    }
}

void PieceReader::add(const columnar::Wrap& wrap, columnar::PieceId piece)
{
    Wanted wanted{&wrap, piece};
    if (const std::optional<stored::File> file = columnar::Datasets(job_.database()).memberNamed(wrap.nameOf(piece)))
        wanted.copies = catalogue_.copiesOf(file->key);
    std::ranges::stable_partition(wanted.copies, [this](const stored::Copy& copy) {
        return copy.member.condition == tape::Condition::Good && reachable_.contains(scsi::volumeSerial(copy.barcode));
    });
    if (wanted.copies.empty())
        wanted.causes << tr("no copy of it is left");
    wanted_.push_back(std::move(wanted));
}

std::map<tape::Name, QString> PieceReader::run()
{
    for (bool isDone = false; !isDone;) {
        std::map<QString, std::vector<Wanted*>> byVolume;
        for (Wanted& wanted : wanted_) {
            if (!wanted.hasArrived && !wanted.copies.empty())
                byVolume[wanted.copies.front().volume.text].push_back(&wanted);
        }
        for (const auto& [volume, pieces] : byVolume)
            readFrom(planned(pieces));
        isDone = byVolume.empty();
    }
    std::map<tape::Name, QString> failures;
    for (Wanted& wanted : wanted_) {
        wanted.causes.removeDuplicates();
        if (!wanted.hasArrived)
            failures[wanted.wrap->nameOf(wanted.piece)] =
                tr("column %1: %2")
                    .arg(tape::readable(wanted.wrap->pieces[wanted.piece].column.toUtf8()), wanted.causes.join("; "));
    }
    return failures;
}

std::vector<PieceReader::Wanted*> PieceReader::planned(const std::vector<Wanted*>& pieces) const
{
    std::vector<layout::Stretch> stretches;
    Bytes wrap;
    Bytes end = job_.format().capacity;
    for (const Wanted* wanted : pieces) {
        const tape::Member& member = wanted->copies.front().member;
        const Bytes drift = member.kind == tape::CopyKind::Original ? wanted->wrap->drift : Bytes{};
        stretches.push_back({std::max(Bytes{}, member.position.along() + drift), member.file.size,
                             layout::ColumnId(wanted->piece.index())});
        wrap = std::max(wrap, wanted->wrap->wrapSize);
        end = std::max(end, stretches.back().end());
    }
    const std::vector<int> order =
        wrap == Bytes{} ? layout::WrapSchedule::inTapeOrder(stretches)
                        : layout::WrapSchedule({int(end.count / wrap.count + 1), wrap}).plan({}, stretches);
    std::vector<Wanted*> ordered(order.size());
    std::ranges::transform(order, ordered.begin(), [&](int index) { return pieces[index]; });
    return ordered;
}

void PieceReader::readFrom(const std::vector<Wanted*>& pieces)
{
    const stored::Copy first = pieces.front()->copies.front();
    Bytes size;
    for (const Wanted* wanted : pieces)
        size += wanted->copies.front().member.file.size;
    const auto work = [&](tape::MountedTape& tape) {
        for (Wanted* wanted : pieces)
            read(tape, *wanted);
    };
    job_.setActivity(tr("Reading columns from %1.").arg(first.barcode));
    job_.count("passes");
    std::optional<QString> obstacle;
    try {
        obstacle = job_.visit({first.barcode, Operation::Read, first.member.position.along(), size, work});
    } catch (const tape::TapeError& error) {
        job_.observer().checkStop();
        if (error.problem() == tape::Problem::Disk)
            throw;
        obstacle = error.message();
    }
    for (Wanted* wanted : obstacle ? pieces : std::vector<Wanted*>()) {
        if (!wanted->hasArrived && !wanted->copies.empty() && wanted->copies.front().volume == first.volume)
            giveUpCopy(*wanted, *obstacle);
    }
}

void PieceReader::read(tape::MountedTape& tape, Wanted& wanted)
{
    constexpr int mostDisturbances = 3;
    const stored::Copy copy = wanted.copies.front();
    try {
        tape.read(copy.volume, copy.member, destination_, job_.observer());
        wanted.hasArrived = true;
        if (copy.member.condition != tape::Condition::Good)
            catalogue_.setCondition(copy.key, tape::Condition::Good);
    } catch (const tape::TapeError& error) {
        job_.observer().checkStop();
        if (error.problem() == tape::Problem::PositionLost && ++wanted.disturbances < mostDisturbances)
            return;
        if (error.problem() != tape::Problem::BadCopy && error.problem() != tape::Problem::Medium)
            throw;
        catalogue_.setCondition(copy.key, tape::Condition::Bad);
        giveUpCopy(wanted, error.message());
    }
}

void PieceReader::giveUpCopy(Wanted& wanted, const QString& cause)
{
    wanted.causes << cause;
    wanted.copies.erase(wanted.copies.begin());
}

} // namespace tapeyard::live
