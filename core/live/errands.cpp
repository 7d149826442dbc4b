#include "live/errands.h"

#include <QCoreApplication>

#include <pwd.h>
#include <unistd.h>

#include <array>

namespace tapeyard::live {

bool isAboutJobs(const Errand& errand)
{
    return std::holds_alternative<StartJob>(errand) || std::holds_alternative<CancelJob>(errand) ||
           std::holds_alternative<ListJobs>(errand) || std::holds_alternative<ResumeJobs>(errand) ||
           std::holds_alternative<ReturnCassettes>(errand);
}

QString thisUser()
{
    passwd entry{};
    passwd* found = nullptr;
    std::array<char, 4096> strings{};
    getpwuid_r(getuid(), &entry, strings.data(), strings.size(), &found);
    return QString("%1 (%2 %3)")
        .arg(found ? QString::fromLocal8Bit(found->pw_name) : QString::number(getuid()),
             QCoreApplication::applicationName(), QString::number(getpid()));
}

} // namespace tapeyard::live
