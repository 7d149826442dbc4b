#pragma once

#include "model/site.h"

#include <QCoreApplication>

namespace tapeyard {

/// Places as they are typed and as scripts read them: ARCHIVER, ARCHIVER/slot/N, ARCHIVER/drive/N, ARCHIVER/port/N.
/// A cassette that is stuck lies at ARCHIVER/gripper.
class PlaceSyntax {
    Q_DECLARE_TR_FUNCTIONS(PlaceSyntax)

public:
    /// Also takes spaces for the slashes, and any letter case. Throws an InputError with the cause.
    /// A place that names no archiver, such as `slot 3`, is in `here`.
    static Target parse(const Site& site, const QString& text, ArchiverId here = {});
    static QString write(const Site& site, const Target& target);
};

} // namespace tapeyard
