#pragma once

#include "engine/turn.h"

#include <optional>

/// Takes one drive through its operations. What to serve, and when to unload, is decided elsewhere.
namespace tapeyard::drives {

/// A request that a drive has been working on.
struct Work {
    Request request;
    std::optional<Span> flow; ///< When its data flowed, if any did.
};

void load(const Turn& turn, DriveId drive, CassetteId cassette);
void serve(const Turn& turn, DriveId drive, const Request& request);
/// Rewinds if the site's drives do so now, then ejects.
void unload(const Turn& turn, DriveId drive);
/// The robot has taken the ejected cassette.
void release(const Turn& turn, DriveId drive);

/// The drive's operation has ended: starts the next one, or leaves the drive idle or ejected.
/// Returns the work that this has finished.
std::optional<Work> advance(const Turn& turn, DriveId drive);

/// Stops loading or serving, and leaves the drive idle. Returns the work that was cut short.
std::optional<Work> abort(const Turn& turn, DriveId drive);

} // namespace tapeyard::drives
