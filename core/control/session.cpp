#include "control/session.h"

#include <utility>

namespace tapeyard {

void Session::onOwnThread(std::function<void()> call)
{
    const std::scoped_lock lock(mutex_);
    calls_.push_back(std::move(call));
    QMetaObject::invokeMethod(this, "runNextCall", Qt::QueuedConnection);
}

void Session::runNextCall()
{
    std::unique_lock lock(mutex_);
    const std::function<void()> call = std::move(calls_.front());
    calls_.pop_front();
    lock.unlock();
    call();
}

void Session::publish(SnapshotPtr snapshot)
{
    std::unique_lock lock(mutex_);
    const bool wasTaken = !std::exchange(latest_, std::move(snapshot));
    lock.unlock();
    if (wasTaken)
        onOwnThread([this] { takeLatest(); });
}

void Session::takeLatest()
{
    SnapshotPtr taken;
    {
        const std::scoped_lock lock(mutex_);
        taken = std::exchange(latest_, nullptr);
    }
    shown_ = std::move(taken);
    emit snapshotChanged();
}

void Session::tell(const QString& text, bool isProblem)
{
    onOwnThread([this, text, isProblem] { emit notice(text, isProblem); });
}

void Session::finish(const MoveEnded& ended, const QString& failure)
{
    onOwnThread([ended, failure] { ended(failure); });
}

void Session::answer(const Action& action, const QString& refusal)
{
    onOwnThread([this, action, refusal] {
        if (refusal.isEmpty())
            emit accepted(action);
        else
            emit refused(refusal);
    });
}

} // namespace tapeyard
