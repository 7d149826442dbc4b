#pragma once

#include "store/file_catalogue.h"
#include "tape/mounted_tape.h"

namespace tapeyard::live {

/// Reads the tape's archives, or those behind `after`, into the catalogue. `expected` is the volume that it should
/// be, if that is known.
tape::ScanReport scanIntoCatalogue(tape::MountedTape& tape, FileCatalogue& catalogue, const QString& barcode,
                                   const tape::VolumeId& expected, const std::optional<tape::Mark>& after,
                                   const tape::Observer& observer);

/// Puts right what keeps one mounted cassette from being appended to, where that destroys nothing.
class Mender {
public:
    Mender(tape::MountedTape& tape, FileCatalogue& catalogue, tape::Label label, const std::stop_token& stop)
        : tape_(tape), catalogue_(catalogue), label_(std::move(label)), observer_{.stop = stop}
    {
    }

    /// Returns true if the write is worth trying again, from what the catalogue then says.
    bool mend(const tape::TapeError& error);
    bool discardsTorn() const { return discardsTorn_; }

private:
    tape::MountedTape& tape_;
    FileCatalogue& catalogue_;
    tape::Label label_;
    tape::Observer observer_;
    int attempts_ = 0;
    bool hadMediumError_ = false;
    bool discardsTorn_ = false;
};

} // namespace tapeyard::live
