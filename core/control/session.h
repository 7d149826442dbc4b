#pragma once

#include "control/log.h"
#include "control/snapshot.h"
#include "engine/actions.h"

#include <QObject>

#include <deque>
#include <future>
#include <mutex>

namespace tapeyard {

/// A running site, as the window sees it: snapshots come out, and actions go in. No call here waits for the site.
class Session : public QObject {
    Q_OBJECT

public:
    /// The latest one that has reached this thread; null before the first.
    const SnapshotPtr& snapshot() const { return shown_; }

    /// Answered by accepted() or refused(), after the snapshot that shows the outcome.
    virtual void perform(const Action& action) = 0;
    /// Chooses what the snapshots' details are about.
    virtual void inspect(const Subject& subject) = 0;
    virtual void follow(const Interest& interest) = 0;

    /// Gets why the move was refused or failed, or nothing once it is done. It comes after the snapshot that shows so.
    using MoveEnded = std::function<void(const QString& failure)>;
    virtual void order(const MoveCassette& wish, const MoveEnded& ended) = 0;

    /// These two are answered by a notice.
    virtual void handle(const HandleAlarms& wish, const QString& why) = 0;
    virtual void retune(const Tuning::Keys& changes, const QString& why) = 0;

    /// Wait for it on another thread.
    virtual std::shared_future<LogReader> log() = 0;

signals:
    void snapshotChanged();
    void accepted(const tapeyard::Action& action);
    void refused(const QString& reason);
    /// Something has happened that the operator should hear of.
    void notice(const QString& text, bool isProblem);

protected:
    // These are for the site's own thread.

    /// A snapshot that the window has not yet taken is replaced, so that frames never queue up.
    void publish(SnapshotPtr snapshot);
    /// An empty `refusal` means that the action was accepted.
    void answer(const Action& action, const QString& refusal);
    void tell(const QString& text, bool isProblem);
    void finish(const MoveEnded& ended, const QString& failure);
    /// Has it called on this object's thread, in order.
    void onOwnThread(std::function<void()> call);

private:
    Q_INVOKABLE void runNextCall();
    void takeLatest();

    std::mutex mutex_;
    /// Qt only wakes the thread: ThreadSanitizer cannot see its locks, and would doubt all that passed through it.
    std::deque<std::function<void()>> calls_;
    SnapshotPtr latest_;
    SnapshotPtr shown_;
};

} // namespace tapeyard
