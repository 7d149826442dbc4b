#pragma once

#include "control/snapshot.h"

#include <QList>

namespace tapeyard {

/// A subject in words, for the inspector and for tooltips.
struct Description {
    struct Line {
        QString lead;
        QString rest;
    };

    QString title;
    QString subtitle;
    QList<Line> facts; ///< Name and value.

    /// With no subject, it describes the site.
    static Description of(const Snapshot& snapshot, const Subject& subject);
    QString asText() const;
};

/// The heading over a subject's recent events.
QString historyHeading(const Subject& subject);
/// What happened and why, for each of the details' recent entries.
QList<Description::Line> describeHistory(const Snapshot& snapshot, const Details& details);

} // namespace tapeyard
