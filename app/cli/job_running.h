#pragma once

#include "site_client.h"

#include "common/arguments.h"

/// What the commands that start jobs have in common.
namespace tapeyard::cli {

/// --set, --json, --reason and --wait.
void addJobOptions(Arguments& arguments);
/// What --to names, by its whole path. Throws an InputError.
QString targetFolder(const Arguments& arguments);
live::Instruction instructionFor(const Arguments& arguments, const live::StartJob& job);

/// Shows the progress on standard error, and cancels at Ctrl+C.
live::Answer sendAndWatch(SiteClient& client, const live::Instruction& instruction);
QString notesOf(const live::Answer& answer);
/// Prints what every answer about jobs has, after `table`.
ExitStatus conclude(const Arguments& arguments, live::Answer answer, const QString& table);

/// All of that, on the site that is the first operand.
ExitStatus runJob(const Arguments& arguments, const live::StartJob& job);

} // namespace tapeyard::cli
