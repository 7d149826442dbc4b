#pragma once

#include "model/site.h"
#include "scsi/elements.h"

namespace tapeyard::live {

/// Whether the site's archiver has as many slots, drives and ports as the changer.
bool matches(const Archiver& archiver, const scsi::Geometry& geometry);

/// These two need a geometry that matches. An element that the site has no place for gives a null one.
Place placeAt(const Site& site, ArchiverId archiver, const scsi::Geometry& geometry, scsi::ElementAddress address);
scsi::ElementAddress addressOf(const Site& site, const scsi::Geometry& geometry, Place place);

} // namespace tapeyard::live
