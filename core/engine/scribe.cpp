#include "engine/scribe.h"

#include "engine/planning.h"

#include <algorithm>

namespace tapeyard {

std::optional<FileRecord> Scribe::place(const Turn& turn, FileId file)
{
    FileRecord& original = turn.holdings.files[file].original;
    placedByUs_.resize(turn.holdings.files.size());
    // Tape cannot be changed in the middle, so a new version goes to a new place, unless the trace says where.
    if (!original.cassette || placedByUs_[file]) {
        const CassetteId cassette = choose(turn, original.size);
        if (!cassette)
            return {};
        original = {cassette, turn.holdings.tapes[cassette].used, original.size};
        placedByUs_[file] = 1;
    }
    TapeState& tape = turn.holdings.tapes[original.cassette];
    tape.used = std::max(tape.used, original.end());
    tape.closed = tape.closed || (!placedByUs_[file] && tape.used >= tape.planned);
    turn.holdings.forgetReplicas(file);
    return original;
}

CassetteId Scribe::choose(const Turn& turn, Bytes size)
{
    std::erase_if(begun_, [&](CassetteId cassette) {
        TapeState& tape = turn.holdings.tapes[cassette];
        tape.closed = tape.closed || tape.used + size > turn.site.cassette().originals;
        return tape.closed;
    });
    // Lower is better.
    const auto drawbacks = [&](ArchiverId id) {
        const ArchiverState& archiver = turn.yard.archivers[id];
        return std::pair(!archiver.canMount() || archiver.draining, archiver.heatPerDrive());
    };
    const auto archiverOf = [&](CassetteId cassette) {
        return turn.site.archiverOf(turn.yard.cassettes[cassette].home);
    };
    ArchiverId coolest;
    for (const ArchiverId id : turn.yard.archivers.ids()) {
        if (turn.yard.archivers[id].blanks > 0 && (!coolest || drawbacks(id) < drawbacks(coolest)))
            coolest = id;
    }
    const auto best = std::ranges::min_element(begun_, {}, [&](CassetteId id) { return drawbacks(archiverOf(id)); });
    if (best == begun_.end())
        return coolest ? beginBlank(turn, coolest) : CassetteId();

    auto bar = drawbacks(archiverOf(*best));
    const bool mayBeginAnother = coolest && std::ssize(begun_) < turn.yard.archivers.size();
    if (mayBeginAnother)
        bar = std::min(bar, drawbacks(coolest));
    bar.second = bar.second * (1 + turn.policy.heatThreshold);
    // The one that was written last is the most likely to be mounted.
    for (auto cassette = begun_.rbegin(); cassette != begun_.rend(); ++cassette) {
        if (drawbacks(archiverOf(*cassette)) <= bar) {
            std::rotate(std::prev(cassette.base()), cassette.base(), begun_.end());
            return begun_.back();
        }
    }
    return beginBlank(turn, coolest);
}

CassetteId Scribe::beginBlank(const Turn& turn, ArchiverId archiver)
{
    const Archiver& racks = turn.site.archiver(archiver);
    for (const IdRange<SlotId>& range : {racks.storage, racks.ports}) {
        for (const SlotId slot : range) {
            const CassetteId owner = turn.yard.slotOwners[slot];
            if (owner && turn.yard.cassettes[owner].blank && turn.yard.cassettes[owner].home == slot) {
                turn.yard.markWritten(turn.site, owner);
                return begun_.emplace_back(owner);
            }
        }
    }
    return {};
}

} // namespace tapeyard
