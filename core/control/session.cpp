#include "control/session.h"

#include <utility>

namespace tapeyard {

void Session::publish(SnapshotPtr snapshot)
{
    const std::scoped_lock lock(mutex_);
    if (!std::exchange(latest_, std::move(snapshot)))
        QMetaObject::invokeMethod(this, &Session::takeLatest, Qt::QueuedConnection);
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
    QMetaObject::invokeMethod(
        this, [this, text, isProblem] { emit notice(text, isProblem); }, Qt::QueuedConnection);
}

void Session::finish(const MoveEnded& ended, const QString& failure)
{
    QMetaObject::invokeMethod(
        this, [ended, failure] { ended(failure); }, Qt::QueuedConnection);
}

void Session::answer(const Action& action, const QString& refusal)
{
    const auto announce = [this, action, refusal] {
        if (refusal.isEmpty())
            emit accepted(action);
        else
            emit refused(refusal);
    };
    QMetaObject::invokeMethod(this, announce, Qt::QueuedConnection);
}

} // namespace tapeyard
