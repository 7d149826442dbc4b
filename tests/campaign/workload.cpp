#include "campaign/workload.h"

#include "campaign/disk.h"

namespace tapeyard::campaign {

namespace {

bool isDone(const live::Answer& answer)
{
    return answer.status == live::Answer::Status::Done;
}

QByteArray drawContent(Dice& dice, bool isAlwaysLarge)
{
    // The largest spans two blocks, so that an archive can be torn between them.
    const int size = isAlwaysLarge ? 100'000 : dice.pick({0, 1, 700, 700, 3000, 3000, 3000, 270'000});
    std::vector<std::uint64_t> words(size / 8 + 1);
    std::ranges::generate(words, [&] { return dice.next(); });
    return {reinterpret_cast<const char*>(words.data()), size};
}

} // namespace

const std::vector<Workload::Kind>& Workload::kinds()
{
    const auto words = [](const char* text) {
        return [text](Workload& self, Dice& dice) { self.instruct(text, self.site_.drawLibrary(dice), dice); };
    };
    static const std::vector<Kind> all{
        {10, &Workload::archiveNew},
        {1, &Workload::archiveAgain},
        {6, &Workload::recallSome},
        {3, &Workload::replicate},
        {2, &Workload::cancelJob},
        {2, words("label {cassette}")},
        {2, words("verify {cassette}")},
        {1, words("evacuate {cassette}")},
        {1, words("rebuild {cassette}")},
        {4, words("move {cassette} {library}")},
        {2, words("move {cassette} {slot}")},
        {2, words("load {cassette} {drive}")},
        {1, words("unload {drive}")},
        {1, words("export {cassette}")},
        {1, words("clean {drive}")},
        {2, words("cancel {cassette}")},
        {1, words("stop")},
        {1, words("offline {drive}")},
        {1, words("offline {library}")},
        {1, words("balance")},
        {1, words("scan {library}")},
        {1, words("health")},
        {1, words("set policy.order={order}")},
    };
    return all;
}

Workload::Workload(const TrialSite& site, Program& program, Promises& promises, Dice dice)
    : site_(site), program_(program), promises_(promises), mix_(dice.mix(kinds(), 0.65))
{
}

void Workload::askOne(Dice dice)
{
    if (site_.makesHeatReplicas && dice.chance(0.3))
        heat(dice);
    else
        dice.pick(mix_)->ask(*this, dice);
}

void Workload::askFor(Bait bait, const Library& library, Dice dice)
{
    if (bait == Bait::Write || (bait == Bait::Data && dice.chance(0.5)))
        return archiveNew(dice);
    if (bait == Bait::Data)
        return dice.chance(0.3) ? replicate(dice) : recallSome(dice);

    QStringList present;
    for (const auto& [serial, spot] : site_.whereabouts()) {
        if (spot.library == &library)
            present << serial;
    }
    const QString target = bait == Bait::Crossing ? "{other}" : dice.pick({"{slot}", "{slot}", "{drive}"});
    instruct(QString("move %1 %2").arg(dice.pick(present.isEmpty() ? site_.cassettes : present), target), library,
             dice);
}

void Workload::instruct(QString words, const Library& library, Dice& dice)
{
    const Spot slot{&library, scsi::VirtualLibrary::slot(dice.between(1, library.spec.slotCount))};
    const Spot drive{&library, scsi::VirtualLibrary::drive(dice.below(std::max(1, library.spec.driveCount)))};
    words.replace("{cassette}", dice.pick(site_.cassettes));
    words.replace("{other}", site_.drawLibrary(dice, &library).name);
    words.replace("{order}", dice.pick({"fcfs", "sjf", "busiest", "adaptive"}));
    words.replace("{library}", library.name).replace("{slot}", slot.text()).replace("{drive}", drive.text());
    program_.send(words, {.why = "a whim", .force = dice.chance(0.5), .waits = dice.chance(0.5)});
}

QStringList Workload::drawNames(Dice& dice, int most) const
{
    QStringList names;
    for (int count = dice.between(1, most); count > 0; --count) {
        const bool takesAny = dice.chance(0.2) || promises_.archived.empty();
        names << (takesAny ? dice.pick(promises_.contents).first : dice.pick(promises_.archived));
    }
    names.removeDuplicates();
    return names;
}

void Workload::label(const QStringList& serials)
{
    program_.send("label " + serials.join(u' '), {.waits = true});
}

void Workload::archiveNew(Dice& dice)
{
    QStringList names;
    for (int count = dice.between(site_.makesHeatReplicas ? 2 : 1, 3); count > 0; --count) {
        names << QString("files/%1").arg(promises_.contents.size() + 1);
        writeWhole(site_.path(names.back()),
                   promises_.contents[names.back()] = drawContent(dice, site_.makesHeatReplicas));
    }
    archive(names, dice);
}

void Workload::archiveAgain(Dice& dice)
{
    archive(drawNames(dice, 2), dice);
}

void Workload::archive(const QStringList& names, Dice& dice)
{
    program_.send("archive " + names.join(u' '), {.waits = dice.chance(0.6), .options = {{"folder", site_.folder}}},
                  [this, names](const live::Answer& answer) {
                      if (isDone(answer))
                          promises_.archived.insert(names.begin(), names.end());
                  });
}

void Workload::recall(const QStringList& names, bool waits, const live::Reply& reply)
{
    const QString folder = site_.path(QString("recalled-%1").arg(++folders_));
    program_.send("recall " + names.join(u' '), {.waits = waits, .options = {{"folder", folder}}},
                  [this, names, folder, reply](const live::Answer& answer) {
                      for (const QString& name : isDone(answer) ? names : QStringList())
                          promises_.recalled.emplace(folder, name);
                      if (reply)
                          reply(answer);
                  });
}

void Workload::recallSome(Dice& dice)
{
    const bool waits = dice.chance(0.6);
    recall(drawNames(dice, 3), waits);
}

void Workload::recallOften(const QString& name, int times)
{
    recall({name}, false, [this, name, times](const live::Answer& answer) {
        if (isDone(answer) && times > 1)
            recallOften(name, times - 1);
        else if (isDone(answer)) // A replica is made only on a cassette that happens to be mounted.
            program_.send("verify " + site_.blanks.front());
    });
}

/// Later files get far hotter than the first, so that their replicas take its place.
void Workload::heat(Dice& dice)
{
    recallOften(drawNames(dice, 1).front(), std::exchange(hasHeated_, true) ? 5 : 2);
}

void Workload::replicate(Dice& dice)
{
    const bool waits = dice.chance(0.6);
    const QStringList names = drawNames(dice, 2);
    program_.send("replicate " + names.join(u' '), {.waits = waits}, [this, names](const live::Answer& answer) {
        if (isDone(answer))
            promises_.replicated.insert(names.begin(), names.end());
    });
}

/// Number zero is the asker's own oldest.
void Workload::cancelJob(Dice& dice)
{
    program_.send(QString("cancel-job %1").arg(dice.chance(0.7) ? 0 : dice.between(1, 12)));
}

} // namespace tapeyard::campaign
