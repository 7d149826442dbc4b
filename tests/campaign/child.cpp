#include "campaign/child.h"

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <system_error>

namespace tapeyard::campaign {

namespace {

/// An exception must not unwind into the parent's frames, whose destructors would remove the parent's files.
[[noreturn]] void runChild(const std::function<void()>& body) noexcept
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    body();
    _exit(0);
}

} // namespace

pid_t forkChild(const std::function<void()>& body)
{
    const pid_t child = fork();
    if (child < 0)
        throw std::system_error(errno, std::generic_category(), "fork");
    if (child == 0)
        runChild(body);
    return child;
}

QString describeEnd(int status)
{
    return WIFSIGNALED(status) ? QString("signal %1").arg(WTERMSIG(status))
                               : QString("status %1").arg(WEXITSTATUS(status));
}

} // namespace tapeyard::campaign
