#pragma once

#include "campaign/program.h"
#include "campaign/promises.h"
#include "campaign/trial_site.h"

namespace tapeyard::campaign {

/// A kind of request that is likely to meet a fault.
enum class Bait { Write, Data, Move, Crossing };

/// What users and operators ask of one trial's site. It notes what the answers promise.
class Workload {
public:
    Workload(const TrialSite& site, Program& program, Promises& promises, Dice dice);

    void askOne(Dice dice);
    void askFor(Bait bait, const Library& library, Dice dice);

    void label(const QStringList& serials);
    void archiveNew(Dice& dice);
    void heat(Dice& dice);
    /// Into a folder of its own.
    void recall(const QStringList& names, bool waits, const live::Reply& reply = {});

private:
    struct Kind {
        int weight = 1;
        std::function<void(Workload&, Dice&)> ask;
    };

    static const std::vector<Kind>& kinds();

    void archive(const QStringList& names, Dice& dice);
    void archiveAgain(Dice& dice);
    void recallSome(Dice& dice);
    /// One after another, as only then does each count as heat.
    void recallOften(const QString& name, int times);
    void replicate(Dice& dice);
    void cancelJob(Dice& dice);
    /// Sends the words, with a drawn value for each of `{cassette}`, `{library}` and the like.
    void instruct(QString words, const Library& library, Dice& dice);
    QStringList drawNames(Dice& dice, int most) const;

    const TrialSite& site_;
    Program& program_;
    Promises& promises_;
    std::vector<const Kind*> mix_;
    int folders_ = 0;
    bool hasHeated_ = false;
};

} // namespace tapeyard::campaign
