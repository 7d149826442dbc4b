#pragma once

#include "control/bulk/dry_run.h"
#include "control/session.h"

#include <QPointer>

namespace tapeyard {

/// Orders a list of moves one after another, each through the checks of a single move. It lives on the window's thread.
class MoveQueue : public QObject {
    Q_OBJECT

public:
    struct Item {
        enum class State { Waiting, Moving, Done, Skipped, Failed, Cancelled };

        DryRun::Step step;
        State state = State::Waiting;
        QString origin; ///< The place that it left, as it is typed.
    };

    using QObject::QObject;

    /// Forgets the list. The session may be null.
    void attach(Session* session);
    /// Steps that the dry run found impossible are skipped.
    void start(const DryRun& plan);
    /// The move that is under way finishes.
    void setPaused(bool paused);
    void cancel();

    const std::vector<Item>& items() const { return items_; }
    bool isActive() const { return next_ < items_.size(); }
    bool isPaused() const { return paused_; }
    /// How many have ended, in any way.
    int ended() const { return static_cast<int>(next_); }
    int count(Item::State state) const { return static_cast<int>(std::ranges::count(items_, state, &Item::state)); }
    Duration timeLeft() const;
    /// What it waits for, or why it has paused itself.
    const QString& holdup() const { return holdup_; }
    /// The moves that undo those that are done, the last first.
    std::vector<ListedMove> wayBack() const;

signals:
    void changed();
    void needsOperator(const QString& text);
    void finished();

private:
    void advance();
    /// False if the item must wait.
    bool begin(Item& item);
    void end(const QString& failure);
    void setHoldup(const QString& text, bool needsPerson);

    QPointer<Session> session_;
    std::vector<Item> items_;
    std::size_t next_ = 0;
    int list_ = 0; ///< Tells the answers to an earlier list's orders.
    bool paused_ = false;
    bool cancelled_ = false;
    QString holdup_;
};

} // namespace tapeyard
