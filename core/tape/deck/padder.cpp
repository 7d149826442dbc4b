#include "tape/deck/padder.h"

#include "tape/deck/append_point.h"
#include "tape/format/pax.h"

namespace tapeyard::tape {

WrapStart Padder::run(const Mark& last)
{
    if (AppendPoint::proveEnd(head_, last, wish_.discardTorn))
        throw head_.error(Problem::WrongZone, tr("its originals are closed, so it takes only heat replicas"));
    head_.vouchFor(last);

    WrapStart here = locate(last);
    const Bytes into{here.position.count % wish_.wrap.count};
    const Bytes rest = wish_.wrap - into;
    const Bytes spare = wish_.limit - last.used() - wish_.needed - leadOf(wish_.wrap);
    if (wish_.needed <= rest || into <= leadOf(wish_.wrap) || rest > spare)
        return here;

    ArchiveWriter writer(head_, last, CopyKind::Original);
    if (here.isReported)
        padByReports(writer, int(here.position.count / wish_.wrap.count), std::min(spare, rest + wish_.wrap));
    else
        padByCount(writer, rest);
    const Archive padding = writer.finish();
    head_.vouchFor(padding.mark);

    WrapStart next = locate(padding.mark);
    next.padding = padding;
    return next;
}

WrapStart Padder::locate(const Mark& last)
{
    const std::optional<scsi::WrapPosition> told = head_.wrapPosition();
    if (!told)
        return {.position = last.used()};
    const Bytes into{std::min(wish_.wrap.count - 1, std::int64_t(told->share * double(wish_.wrap.count)))};
    return {.position = wish_.wrap * told->wrap + into, .isReported = true};
}

/// The paper's 50 MB, on its tape.
Bytes Padder::step() const
{
    return std::clamp(Bytes{wish_.wrap.count / 1000}, blockSize, megabytes(50));
}

void Padder::padByCount(ArchiveWriter& writer, Bytes rest)
{
    // The filemark counts as a block, and the headers and the index must fit the last one.
    const Bytes goal = pax::padded(rest, blockSize) - blockSize - Bytes{16'384};
    while (writer.size() < goal && !writer.warned()) {
        observer_.checkStop();
        writer.pad(std::min(megabytes(50), goal - writer.size()));
    }
}

void Padder::padByReports(ArchiveWriter& writer, int wrap, Bytes most)
{
    // A drive whose reports stand still must not fill the tape.
    while (writer.size() < most && !writer.warned()) {
        observer_.checkStop();
        writer.pad(step());
        if (head_.flush() == scsi::Room::EarlyWarning)
            return;
        if (const std::optional<scsi::WrapPosition> told = head_.wrapPosition(); !told || told->wrap != wrap)
            return;
    }
}

} // namespace tapeyard::tape
