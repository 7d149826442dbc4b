#pragma once

#include "common/arguments.h"
#include "live/errands.h"

#include <QStringList>

#include <functional>
#include <vector>

namespace tapeyard::cli {

struct Command {
    QString name;
    QString summary;
    /// Gets the program's arguments without the command's name, and may throw an InputError.
    std::function<ExitStatus(const QStringList&)> run;
};

ExitStatus simulate(const QStringList& arguments);
ExitStatus compare(const QStringList& arguments);
ExitStatus analyze(const QStringList& arguments);
ExitStatus cache(const QStringList& arguments);
ExitStatus planSecondLayout(const QStringList& arguments);
ExitStatus planStriping(const QStringList& arguments);
ExitStatus planColumns(const QStringList& arguments);
ExitStatus mountDataset(const QStringList& arguments);
ExitStatus watchSpool(const Arguments& arguments, const live::StartJob& job);
ExitStatus audit(const QStringList& arguments);
/// Those that look at a library, or move something in it.
std::vector<Command> liveCommands();
/// Those that read or write tapes.
std::vector<Command> jobCommands();
std::vector<Command> catalogueCommands();
std::vector<Command> columnarCommands();
/// Those for alarms, settings and monitoring.
std::vector<Command> oversightCommands();

/// The value of an option, which must be a whole number from 1 up. Throws an InputError.
int numberAfter(const Arguments& arguments, const QString& option);

} // namespace tapeyard::cli
