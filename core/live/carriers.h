#pragma once

#include "control/live_state.h"
#include "live/carrier_process.h"
#include "live/changers.h"

#include <map>
#include <set>

namespace tapeyard::live {

/// Gets cassettes from one port of a wagon to the other: by asking a person, by waiting for a pass-through, or by
/// running a command. Whichever it is, a cassette has arrived only when the far changer shows it.
class Carriers {
    Q_DECLARE_TR_FUNCTIONS(Carriers)

public:
    /// Gets why it failed, or an empty string.
    using Done = std::function<void(const QString&)>;

    /// With `asksFirst`, a command runs only after approve().
    Carriers(Picture& picture, Changers& changers, bool asksFirst, std::function<void(const QString&)> tell);

    void approve(WagonId wagon) { approved_.insert(picture_.indexInFile(wagon)); }
    bool needsApproval(WagonId wagon) const;
    Concern approvalRequest(WagonId wagon) const;

    void begin(const SendWagon& command, MoveId move, Done done);
    /// Call after every reading and now and then. Forgets the crossings of moves that have ended.
    void advance();

    /// Whether a machine, and not a person, is carrying something.
    bool isBusy() const;
    void addConcerns(std::vector<Concern>& concerns) const;

private:
    struct Crossing {
        MoveId move;
        CassetteId cassette;
        SlotId from;
        SlotId to;
        Time begun;
        Done done;
        std::unique_ptr<CarrierProcess> process;
        Time stillSince; ///< Readings from before this may have been overtaken by a command.
        bool commandRuns = false;
    };

    /// The port as read since the crossing was last still, or null.
    const scsi::Element* portOf(const Crossing& crossing, SlotId port) const;
    bool hasArrived(const Crossing& crossing) const;
    /// Set once the crossing has ended.
    std::optional<QString> check(WagonId wagon, Crossing& crossing);
    std::optional<QString> checkCommand(WagonId wagon, Crossing& crossing);
    QStringList commandFor(WagonId wagon, const Crossing& crossing) const;
    QString request(WagonId wagon, const Crossing& crossing) const;

    Picture& picture_;
    Changers& changers_;
    bool asksFirst_;
    std::function<void(const QString&)> tell_;
    std::set<int> approved_;
    std::map<WagonId, Crossing> crossings_;
    std::vector<std::unique_ptr<CarrierProcess>> orphans_; ///< Still running, for a move that has ended.
};

} // namespace tapeyard::live
