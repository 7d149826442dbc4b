#include "live/data/volumes.h"

#include <ranges>

namespace tapeyard::live {

namespace {

constexpr Duration catalogueInterval = 2s;
constexpr int mostFailedReplicas = 3;
/// What an archive takes beside its members, and the empty one that may have to go before it.
constexpr Bytes roomForArchives = tape::blockSize * 4;

bool isUnchanged(const stored::Volume& one, const stored::Volume& other)
{
    return one.label == other.label && one.last == other.last && one.full == other.full && one.retired == other.retired;
}

} // namespace

std::vector<stored::Copy> heatReplicasOn(FileCatalogue& catalogue, const tape::VolumeId& volume)
{
    std::vector<stored::Copy> replicas;
    for (const tape::Archive& archive : catalogue.archives(volume)) {
        if (archive.kind == tape::CopyKind::Replica)
            std::ranges::copy(catalogue.copiesOn(volume, archive.mark.sequence), std::back_inserter(replicas));
    }
    return replicas;
}

VolumeFacts VolumeFacts::read(FileCatalogue& catalogue, const stored::Volume& volume, bool withReplicas)
{
    const tape::VolumeId& id = volume.label.volume;
    if (!withReplicas || !volume.closed)
        return {volume, catalogue.copyCount(id)};
    return {volume, catalogue.copyCount(id), heatReplicasOn(catalogue, id), catalogue.earliestRecyclable(id)};
}

Volumes::Volumes(const Plant& plant, Reach& reach, KnownFiles& files)
    : picture_(plant.picture), reach_(reach), files_(files), worker_(plant.mailbox)
{
}

FileCatalogue Volumes::catalogue()
{
    return FileCatalogue(database_ ? *database_ : database_.emplace(picture_.hardware().state));
}

void Volumes::advance()
{
    if (!reading_ && picture_.now() >= nextRead_)
        read();
    if (changed_ || matchedGeneration_ != picture_.generation() || matchedLabels_ != picture_.labelsChanged())
        match();
}

void Volumes::read()
{
    reading_ = true;
    nextRead_ = picture_.now() + catalogueInterval;
    std::map<QString, stored::Volume> known;
    for (const auto& [id, facts] : volumes_)
        known.emplace(id, facts.volume);

    struct Reading {
        std::vector<VolumeFacts> changed;
        std::map<QString, stored::Volume> gone;
        std::vector<stored::Damage> damage;
    };
    const auto reading = std::make_shared<Reading>(Reading{.gone = std::move(known)});
    const auto work = [this, reading, withReplicas = replicates_] {
        FileCatalogue files = catalogue();
        reading->damage = files.damage();
        for (const stored::Volume& volume : files.volumes()) {
            const auto before = reading->gone.extract(volume.label.volume.text);
            if (!before || !isUnchanged(before.mapped(), volume))
                reading->changed.push_back(VolumeFacts::read(files, volume, withReplicas));
        }
    };
    // A database that cannot be read has an alarm of its own.
    worker_.run(work, [this, reading, epoch = epoch_](const Trouble& trouble) {
        reading_ = false;
        isRead_ = true;
        if (!trouble)
            damage_ = reading->damage;
        if (trouble || epoch != epoch_)
            return;
        for (const auto& [id, volume] : reading->gone)
            volumes_.erase(id);
        for (const VolumeFacts& facts : reading->changed)
            volumes_[facts.volume.label.volume.text] = facts;
        changed_ = changed_ || !reading->gone.empty() || !reading->changed.empty();
    });
}

void Volumes::match()
{
    changed_ = false;
    matchedGeneration_ = picture_.generation();
    matchedLabels_ = picture_.labelsChanged();
    listedVolume_ = {};

    std::map<CassetteId, QString> concerned = std::exchange(volumeOf_, {});
    for (const auto& [id, facts] : volumes_) {
        for (const CassetteId cassette : reach_.everKnownAs(facts.volume.label.barcode)) {
            if (const VolumeFacts* rival = on(cassette);
                !rival || rival->volume.label.labelled < facts.volume.label.labelled)
                concerned[cassette] = volumeOf_[cassette] = id;
        }
    }
    if (!replicates_)
        return;
    Tidings tidings;
    for (const CassetteId cassette : std::views::keys(concerned))
        tidings.tapes.push_back(newsOf(cassette));
    files_.tell(std::move(tidings));
}

const VolumeFacts* Volumes::on(CassetteId cassette) const
{
    const auto id = volumeOf_.find(cassette);
    const auto facts = id == volumeOf_.end() ? volumes_.end() : volumes_.find(id->second);
    return facts == volumes_.end() ? nullptr : &facts->second;
}

TapeNews Volumes::newsOf(CassetteId cassette)
{
    const VolumeFacts* facts = on(cassette);
    if (!facts)
        return {cassette};
    const stored::Volume& volume = facts->volume;
    const CassetteFormat& format = picture_.site().cassette();
    const Bytes end = volume.last.used() + roomForArchives;
    // The first replica closes a cassette to originals, so it must have next to no room for them.
    const bool isFilled = !volume.full && end + Bytes{format.originals.count / 10} >= format.originals;

    TapeNews news{cassette, volume.full ? format.capacity : end,
                  (volume.closed || isFilled) && !volume.retired && failedReplicas_[cassette] < mostFailedReplicas};
    for (const stored::Copy& replica : facts->replicas) {
        const tape::Member& member = replica.member;
        news.zone.push_back(
            {.file = member.condition == tape::Condition::Good ? files_.idOf({replica.file, member.file}) : FileId(),
             .data = {cassette, member.position.along(), member.file.size},
             .lasting = !facts->recyclableFrom || member.position.file < *facts->recyclableFrom});
    }
    return news;
}

TapeNews Volumes::noteReplica(CassetteId cassette, const std::optional<VolumeFacts>& facts, bool failed)
{
    failedReplicas_[cassette] = failed ? failedReplicas_[cassette] + 1 : 0;
    if (facts)
        volumes_[facts->volume.label.volume.text] = *facts;
    listedVolume_ = {};
    ++epoch_;
    return newsOf(cassette);
}

std::map<CassetteId, LiveState::Volume> Volumes::states() const
{
    std::map<CassetteId, LiveState::Volume> states;
    for (const CassetteId cassette : std::views::keys(volumeOf_)) {
        if (const VolumeFacts* facts = on(cassette))
            states[cassette] = {facts->volume.last.used(), facts->files, facts->volume.closed, facts->volume.full,
                                facts->volume.retired};
    }
    return states;
}

void Volumes::addConcerns(std::vector<Concern>& concerns) const
{
    for (const stored::Damage& damage : damage_) {
        const std::vector<CassetteId> cassettes = reach_.everKnownAs(damage.barcode);
        const Subject subject = cassettes.empty() ? Subject() : Subject(cassettes.front());
        if (damage.lost > 0) {
            concerns.push_back({Concern::Level::Warning,
                                tr("%Ln file(s) on %1 cannot be read, and no good copy is known.", nullptr, damage.lost)
                                    .arg(damage.barcode),
                                subject,
                                {},
                                Cause::LostFiles,
                                damage.barcode});
        } else if (!damage.retired) {
            concerns.push_back({Concern::Level::Warning,
                                tr("%Ln file(s) on %1 cannot be read.", nullptr, damage.bad).arg(damage.barcode),
                                subject,
                                {},
                                Cause::BadCopies,
                                damage.barcode});
        }
    }
}

void Volumes::list(const tape::VolumeId& volume)
{
    listedVolume_ = volume;
    const auto found = std::make_shared<std::vector<Listed>>();
    const auto work = [this, volume, found] {
        constexpr std::size_t mostListed = 2000;
        FileCatalogue files = catalogue();
        for (const tape::Archive& archive : files.archives(volume)) {
            const std::size_t most = archive.kind == tape::CopyKind::Replica ? 2 * mostListed : mostListed;
            for (const stored::Copy& copy :
                 found->size() < most ? files.copiesOn(volume, archive.mark.sequence) : std::vector<stored::Copy>()) {
                if (found->size() < most)
                    found->push_back({copy, files.copiesOf(copy.file)});
            }
        }
    };
    worker_.run(work, [this, found](const Trouble& /*trouble*/) {
        listed_ = std::move(*found);
        for (const Listed& entry : listed_)
            files_.idOf({entry.copy.file, entry.copy.member.file});
        files_.tell({});
    });
}

void Volumes::fill(Details& details)
{
    details.files.clear();
    details.used = details.replicated = {};
    const VolumeFacts* facts = on(details.cassette);
    if (!facts)
        return;
    const tape::VolumeId& volume = facts->volume.label.volume;
    if (listedVolume_ != volume)
        list(volume);

    details.used = facts->volume.last.used();
    const Holdings& holdings = picture_.engine().holdings();
    for (const auto& [copy, others] : listed_) {
        const tape::Member& member = copy.member;
        const FileId id = files_.idOf({copy.file, member.file});
        if (copy.volume != volume || !holdings.files.contains(id))
            continue;
        Details::File file{id,
                           {details.cassette, member.position.along(), member.file.size},
                           holdings.files[id].heat,
                           holdings.files[id].accesses,
                           member.kind != tape::CopyKind::Original,
                           member.kind == tape::CopyKind::Lasting};
        for (const stored::Copy& other : others) {
            if (file.isReplica || other.key == copy.key || other.member.condition == tape::Condition::Bad)
                continue;
            if (const std::vector<CassetteId> holders = reach_.everKnownAs(other.barcode); !holders.empty())
                file.copiesOn.push_back(holders.front());
            file.hasLastingCopy = file.hasLastingCopy || other.member.kind == tape::CopyKind::Lasting;
        }
        if (member.kind == tape::CopyKind::Replica) {
            details.used = std::min(details.used, file.record.offset);
            details.replicated += member.file.size;
        }
        details.files.push_back(std::move(file));
    }
    std::ranges::stable_partition(details.files, std::not_fn(&Details::File::isReplica));
}

} // namespace tapeyard::live
