#pragma once

#include "control/run.h"

#include <QCommandLineParser>

namespace tapeyard {

enum ExitStatus {
    Done = 0,
    Failed = 1,
    BadInput = 2,

    // Nagios's, for `check`.
    CheckOk = 0,
    CheckWarning = 1,
    CheckCritical = 2,
    CheckUnknown = 3,
};

/// The command line of either program, with the options that they share.
class Arguments : public QCommandLineParser {
    Q_DECLARE_TR_FUNCTIONS(Arguments)

public:
    /// Names the application, and installs the language that `--lang` asks for; else `preferred`, or the system's.
    static void setUpApplication(const QString& name, const QString& preferred = {});
    static void printError(const QString& message);

    Arguments();

    void addRunOptions();
    /// For a command whose operands are the files of a trace.
    void addTraceOptions();
    /// Only --set and --encoding, for a command that takes a site but runs no simulation.
    void addSetOption();
    /// Handles --help and --version. Throws an InputError for an unknown option, or too few or many operands.
    void read(const QStringList& arguments, int leastOperands, int mostOperands);
    /// The site is the first operand.
    RunOptions runOptions() const;
    /// The same, after addSetOption() alone.
    RunOptions siteOptions() const;
    TraceInput traceInput(const QStringList& paths) const;

private:
    void addEncodingOption();

    QString usage() const;

    bool hasEncoding_ = false;
};

} // namespace tapeyard
