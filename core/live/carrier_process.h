#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <sys/types.h>

#include <optional>

namespace tapeyard::live {

/// A wagon's command, run without a shell. Unlike a QProcess it is never killed: it may be carrying a cassette.
class CarrierProcess {
    Q_DECLARE_TR_FUNCTIONS(CarrierProcess)

public:
    /// The command holds a lock on `lockPath` for as long as it runs, even if this program dies.
    CarrierProcess(const QStringList& command, const QString& folder, const QString& lockPath);
    ~CarrierProcess();
    Q_DISABLE_COPY_MOVE(CarrierProcess)

    /// Empty while it runs. Then why it failed, with the end of what it printed, or an empty string.
    std::optional<QString> outcome();

    /// Whether a command that was given this lock, by any program, is still running.
    static bool isRunning(const QString& lockPath);
    /// The command as a person would type it.
    static QString display(const QStringList& command);

private:
    QString lastOutput() const;

    QString program_;
    pid_t process_ = 0;
    int output_ = -1;
    int lock_ = -1;
    std::optional<QString> outcome_;
};

} // namespace tapeyard::live
