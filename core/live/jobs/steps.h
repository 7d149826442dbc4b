#pragma once

#include "live/jobs/job.h"

/// What each kind of job does, on the job's thread.
namespace tapeyard::live {

/// Turns the operands into items. What is wrong with an operand becomes an item that has failed.
std::vector<stored::JobItem> listItems(Job& job);

std::vector<stored::JobItem> listColumnItems(Job& job);

/// Bounds the memory of a job, however many files it has.
constexpr int itemsAtOnce = 40'000;

/// Returns when no item is waiting.
void carryOut(Job& job);

/// For Label, Verify and Rebuild.
void workOnCassettes(Job& job);
void workOnColumns(Job& job);

/// The name that a person means, which may be written as tape::readable() shows it.
tape::Name nameMeantBy(const QString& operand, FileCatalogue& catalogue);

} // namespace tapeyard::live
