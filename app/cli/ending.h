#pragma once

#include <QEventLoop>
#include <QTimer>

#include <csignal>

namespace tapeyard::cli {

/// For a command that runs until it is told to end, by Ctrl+C or a plain kill. A second one ends the program at once.
class Ending {
public:
    /// Also after anything else has handled those signals.
    static void listen()
    {
        struct sigaction action {};
        action.sa_handler = [](int /*signal*/) { asked = 1; };
        action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
        for (const int signal : {SIGINT, SIGTERM, SIGHUP})
            sigaction(signal, &action, nullptr);
    }

    static bool isAsked() { return asked != 0; }

    /// Other programs' instructions are taken meanwhile.
    static void pause(std::chrono::milliseconds time)
    {
        QEventLoop loop;
        QTimer::singleShot(time, &loop, &QEventLoop::quit);
        loop.exec();
    }

private:
    static inline volatile std::sig_atomic_t asked = 0;
};

} // namespace tapeyard::cli
