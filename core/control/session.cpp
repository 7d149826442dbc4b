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

void Session::answer(const Action& action, const QString& refusal)
{
    const auto tell = [this, action, refusal] {
        if (refusal.isEmpty())
            emit accepted(action);
        else
            emit refused(refusal);
    };
    QMetaObject::invokeMethod(this, tell, Qt::QueuedConnection);
}

} // namespace tapeyard
