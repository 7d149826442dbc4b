#pragma once

#include "live/changers.h"

#include <vector>

namespace tapeyard::live {

/// Compares inventories with the picture, and works out which cassette is which. The library is always right about
/// what is full; a barcode is only evidence, as it can be unreadable, duplicated, or come without its suffix.
class Reconciler {
public:
    Reconciler(Picture& picture, Changers& changers);

    /// What has changed, going by the archiver's last inventory. New cassettes are added to the catalogue.
    /// No trip may be under way in the archiver.
    std::vector<Sighting> compare(ArchiverId archiver);

    bool hasCompared(ArchiverId archiver) const { return comparedAt_[archiver].has_value(); }
    /// Whether an inventory that was asked for at `since` or later has been taken in whole.
    bool isCurrent(ArchiverId archiver, Time since = {}) const;
    /// After the picture was built anew.
    void reset();

private:
    /// A cassette where none, or another, was expected.
    struct Stranger {
        Place place;
        scsi::Element element;
        Time firstSeen;
    };

    class Matcher;

    bool isInTransit(Place place, const scsi::Element& element) const;
    void survey(ArchiverId archiver, Matcher& matcher);
    bool mustWait(const Stranger& stranger, const std::vector<CassetteId>& namesakes);
    CassetteId outOfSight(const Stranger& stranger, const std::vector<CassetteId>& namesakes) const;
    Sighting sightingOf(CassetteId cassette, const Stranger& stranger) const;

    Picture& picture_;
    Changers& changers_;
    Table<ArchiverId, std::optional<Time>> comparedAt_;
    /// One may be a cassette that we still have elsewhere, as it moved while the changers were being read. So it
    /// waits until that place has been read again.
    std::vector<Stranger> strangers_;
};

/// Whether what was read could be the cassette with this barcode.
bool couldBe(const scsi::Element& element, const QString& barcode);

} // namespace tapeyard::live
