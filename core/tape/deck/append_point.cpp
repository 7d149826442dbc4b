#include "tape/deck/append_point.h"

#include "tape/deck/tape_file.h"

namespace tapeyard::tape {

namespace {

Spot behind(const Mark& mark)
{
    return {mark.sequence + 1, mark.end, 0};
}

} // namespace

CopyKind AppendPoint::passOver(Head& head, const Mark& mark)
{
    const Spot start{mark.sequence, mark.start, 0};
    const auto diverged = [&] {
        return head.error(Problem::Diverged,
                          tr("archive %1 is not on the tape as the catalogue has it").arg(mark.sequence));
    };
    CopyKind kind = CopyKind::Original;
    if (mark.sequence > 0) {
        const std::optional<Header> first = TapeFile(head, mark.sequence, mark.start).headerAt({});
        if (!first || first->volume != mark.volume || first->archive != mark.id)
            throw diverged();
        kind = first->kind;
    }
    const bool passed = mark.sequence > 0 ? head.skipFile(start, mark.end) : head.seek(behind(mark));
    if (!passed || !head.agreesWithDrive())
        throw diverged();
    return kind;
}

bool AppendPoint::proveEnd(Head& head, const Mark& last, bool discardTorn)
{
    head.requireVolume(last.volume);
    head.requireWritable();
    const bool closed = !head.isVouchedFor(last) && passOver(head, last) == CopyKind::Replica;
    const scsi::TapeRecord::Kind next = head.fetch(behind(last))->kind;
    if (next == scsi::TapeRecord::Kind::EndOfData)
        return closed;

    // Only our own next archive, with no filemark anywhere behind it, is certain never to have been acknowledged.
    const std::optional<Header> first =
        next == scsi::TapeRecord::Kind::Block ? TapeFile(head, last.sequence + 1, last.end).headerAt({}) : std::nullopt;
    if (!first || first->volume != last.volume || head.skipFile(behind(last), std::nullopt))
        throw head.error(Problem::MoreOnTape,
                         tr("it holds more than the catalogue knows, behind archive %1").arg(last.sequence));
    if (!discardTorn)
        throw head.error(Problem::TornArchive,
                         tr("archive %1 was cut short, and never counted").arg(last.sequence + 1));
    passOver(head, last);
    return closed;
}

void AppendPoint::proveReplicasBehind(Head& head, const Mark& keep, const Mark& last)
{
    const auto refusal = [&](int sequence) {
        return head.error(Problem::NotReplicas,
                          tr("tape file %1 is not in the replica zone, so nothing was recycled").arg(sequence));
    };
    if (keep.volume != last.volume || keep.sequence > last.sequence)
        throw refusal(keep.sequence);
    proveEnd(head, last, true);
    if (passOver(head, keep) != CopyKind::Replica)
        throw refusal(keep.sequence);
    for (int sequence = keep.sequence + 1; sequence <= last.sequence; ++sequence) {
        const std::optional<Header> first = TapeFile(head, sequence, std::nullopt).headerAt({});
        if (!first || first->volume != keep.volume || first->kind != CopyKind::Replica ||
            !head.skipFile({sequence}, std::nullopt))
            throw refusal(sequence);
    }
    passOver(head, keep);
}

} // namespace tapeyard::tape
