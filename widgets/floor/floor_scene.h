#pragma once

#include "control/snapshot.h"
#include "widgets/floor/floor_layout.h"

#include <optional>

namespace tapeyard {

/// A robot at one instant.
struct RobotPose {
    QPointF carriage; ///< On its rail.
    QPointF hand;
    CassetteId holding;
};

/// A snapshot on a layout: where everything is at that instant, and what lies at a point. In floor units throughout.
struct FloorScene {
    const FloorLayout& layout;
    const Snapshot& snapshot;

    QRectF rectOf(Place place) const;
    QRectF rectOf(const Target& target) const;
    /// Null for no subject, and for a cassette outside the library.
    QRectF rectOf(const Subject& subject) const;

    RobotPose poseOf(ArchiverId archiver) const;
    /// How far a wagon is along its track, from 0 to 1.
    double positionOf(WagonId wagon) const;
    /// The cassette seen at a place, which is none while a robot holds it.
    CassetteId shownAt(Place place) const;

    /// A slot is given as such even if it holds a cassette.
    Subject subjectAt(QPointF point) const;
    /// The next thing from `subject` in `direction`, for the arrow keys; `subject` itself at the edge of the floor.
    Subject neighbour(const Subject& subject, QPoint direction) const;
    /// Where a cassette would go if it were dropped on `subject`.
    std::optional<Target> targetOf(const Subject& subject) const;
};

} // namespace tapeyard
