#pragma once

#include <QString>

#include <sys/types.h>

#include <functional>

namespace tapeyard::campaign {

/// Runs `body` in a forked process, which dies with this one. Only for a process that has no other thread.
pid_t forkChild(const std::function<void()>& body);

/// "signal 11" or "status 1", from what wait() gives.
QString describeEnd(int status);

} // namespace tapeyard::campaign
