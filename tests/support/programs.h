#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace tapeyard::test {

struct Outcome {
    int status = -1; ///< Stays so if the program crashed or hung.
    QString output;
    QString errors;

    QJsonObject json() const { return QJsonDocument::fromJson(output.toUtf8()).object(); }
};

inline Outcome outcomeOf(QProcess& process)
{
    const bool exited = (process.state() == QProcess::NotRunning || process.waitForFinished(240'000)) &&
                        process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

inline Outcome runProgram(const QString& path, const QStringList& arguments)
{
    QProcess process;
    process.start(path, arguments);
    return process.waitForStarted() ? outcomeOf(process) : Outcome{};
}

constexpr const char* cliPath = TAPEYARD_BIN_DIR "/tapeyard-cli";

inline Outcome cli(const QStringList& arguments)
{
    return runProgram(cliPath, arguments);
}

} // namespace tapeyard::test
