#pragma once

#include "live/carriers.h"
#include "live/errands.h"
#include "live/reconciler.h"
#include "live/tape_drives.h"

#include <map>

namespace tapeyard::live {

/// The parts of a live site that carry out moves.
struct Plant {
    Ledger& ledger;
    Picture& picture;
    Changers& changers;
    TapeDrives& drives;
    Reconciler& reconciler;
    Carriers& carriers;
    Mailbox& mailbox;
    /// Tells whoever is listening; true marks a problem.
    std::function<void(const QString&, bool)> tell;
};

/// Follows each move from the journal's first line about it to the last, across failures and restarts.
///
/// An order outlives the engine's move. When that breaks off, the libraries are read again, and only where the
/// cassette then turns out to be decides what happens: the order is done, is planned afresh from there, or is reported.
class Orders {
    Q_DECLARE_TR_FUNCTIONS(Orders)

public:
    /// From where a move that broke off may be planned afresh.
    enum class Retry { Never, FromAPort, FromAnywhere };

    explicit Orders(const Plant& plant) : plant_(plant), picture_(plant.picture) {}

    /// Takes up what an earlier run left open. Call before any changer is read.
    void recover(const std::vector<stored::Move>& openMoves);
    /// Returns an answer if there is one at once; otherwise the move is journalled, and the asker is answered later.
    std::optional<Answer> submit(const MoveCassette& wish, const Asker& asker);
    std::optional<Answer> giveUp(CassetteId cassette);
    /// Ends every move that no machine is working on.
    void stopAll();
    /// Starts and ends what can be.
    void advance();

    /// Writes a step of the engine's move to the journal. If it returns false, the step must not be sent.
    bool beginStep(const Move& move, const std::optional<stored::Step>& step);
    void endStep(CassetteId cassette);
    /// Its last trip is known not to have moved it.
    void noteMissedTrip(CassetteId cassette);
    void breakOff(MoveId move, const QString& cause, Retry retry);
    void take(const Report& report);
    /// The drive at this place has taken the cassette in, or has failed to.
    void loaded(CassetteId cassette, const QString& drive, const QString& failure);

    bool has(CassetteId cassette) const { return orders_.contains(cassette); }
    bool isOperators(CassetteId cassette) const
    {
        return orders_.at(cassette).entry.reason.kind == Reason::Kind::Operator;
    }
    /// Whether it has an order that the engine is not carrying out at the moment.
    bool isUnsettled(CassetteId cassette) const { return has(cassette) && !orders_.at(cassette).move; }
    /// `listener` hears of each order that ends, with the message about it.
    void onEnd(std::function<void(const stored::Move&, const QString&)> listener) { onEnd_ = std::move(listener); }
    /// Whether any order is about to get on without a person's help.
    bool isBusy() const;
    void addConcerns(std::vector<Concern>& concerns) const;

private:
    enum class Stage {
        Ready,     ///< To be handed to the engine.
        Reserving, ///< Waiting for its drives to be reserved.
        Moving,
        Loading,
        Settling,  ///< Finding out what became of a trip of an earlier run.
        BrokenOff, ///< Waiting for its archivers to be read again.
    };

    struct Order {
        stored::Move entry;
        Stage stage = Stage::Ready;
        MoveId move;
        std::vector<Reply> replies;
        CassetteId displaces;
        bool waitsForCassette = false;
        bool forced = false; ///< The asker knew that another program had loaded a drive of its.
        bool reserved = false;
        int attempts = 0;
        WagonId awaitsApproval;

        QString trouble;
        Retry retry = Retry::FromAnywhere;
        Time brokenOffAt;
        bool missedLastTrip = false;
    };

    // orders.cpp
    std::optional<Answer> objectionTo(const MovePlan& plan, bool forced) const;
    QString objectionToStep(const Move& move, const std::optional<stored::Step>& step) const;
    Order* open(CassetteId cassette, const Target& target, const Reason& reason);
    void start(Order& order);
    bool reserveDrives(Order& order, const MovePlan& plan);
    void arrive(Order& order, const QString& failure);
    void finishCleaning(Order& order, DriveId drive, QString trouble);
    void fail(Order& order, const QString& cause);
    void close(Order& order, stored::Move::State state, const QString& message);
    static void answer(Order& order, const Answer& answer);
    std::vector<CassetteId> orderedCassettes() const;
    bool isStopped() const { return picture_.hold(stored::stopHold).has_value(); }

    // orders_recovery.cpp
    void awaitReading(Order& order);
    std::vector<ArchiverId> archiversOf(const Order& order) const;
    bool hasBeenRead(Order& order);
    bool isBetweenArchivers(const Order& order) const;
    void resume(Order& order);
    void resumeInDrive(Order& order, DriveId drive);
    void reportDoubts();
    QString whereabouts(CassetteId cassette) const;

    Plant plant_;
    Picture& picture_;
    std::map<CassetteId, Order> orders_;
    std::function<void(const stored::Move&, const QString&)> onEnd_;
    std::vector<stored::Move> unwritten_; ///< Ended, but the journal could not be told yet.
};

} // namespace tapeyard::live
