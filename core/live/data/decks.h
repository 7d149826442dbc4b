#pragma once

#include "live/data/worker.h"
#include "live/orders.h"
#include "tape/mounted_tape.h"

namespace tapeyard::live {

/// Runs work on mounted cassettes, and keeps each one's MountedTape, which knows where the tape is, between uses.
class Decks {
public:
    explicit Decks(const Plant& plant) : plant_(plant) {}

    /// On the cassette that is in the drive now.
    void run(DriveId drive, const std::function<void(tape::MountedTape&)>& work,
             const std::function<void(const Trouble&)>& done);
    /// Its tape may be wound by other means than ours.
    void forget(DriveId drive) { decks_.erase(drive); }
    void forgetAll() { decks_.clear(); }

private:
    struct Deck {
        CassetteId cassette;
        std::optional<tape::MountedTape> tape; ///< Belongs to the drive's thread.
    };

    Plant plant_;
    std::map<DriveId, std::shared_ptr<Deck>> decks_;
};

} // namespace tapeyard::live
