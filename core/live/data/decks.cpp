#include "live/data/decks.h"

namespace tapeyard::live {

namespace {

/// A move that broke off after ejecting has left the cassette in the drive's mouth.
void takeBackIfEjected(scsi::TapeDrive& device)
{
    try {
        if (device.state() == scsi::DriveState::Empty)
            device.load();
    } catch (const scsi::DeviceError&) { // NOLINT(bugprone-empty-catch)
        // If the trouble lasts, the work meets it too, and knows what it means.
    }
}

} // namespace

void Decks::run(DriveId drive, const std::function<void(tape::MountedTape&)>& work,
                const std::function<void(const Trouble&)>& done)
{
    const CassetteId cassette = plant_.picture.yard().drives[drive].cassette;
    std::shared_ptr<Deck>& deck = decks_[drive];
    if (!deck || deck->cassette != cassette) {
        deck = std::make_shared<Deck>();
        deck->cassette = cassette;
    }

    const auto trouble = std::make_shared<Trouble>();
    const auto use = [deck, work, trouble, barcode = plant_.picture.barcodeOf(cassette)](scsi::TapeDrive& device) {
        // Not only at first, as that try may have failed.
        if (!deck->tape || !device.holdsPosition())
            takeBackIfEjected(device);
        *trouble = troubleOf([&] { work(deck->tape ? *deck->tape : deck->tape.emplace(device, barcode)); });
    };
    const auto finish = [this, drive, done, trouble, site = plant_.picture.sharedSite()](const auto& error) {
        if (error)
            trouble->emplace(tape::Problem::Drive, error->message(), error);
        // A drive that has failed is then taken out of service, before it is given much more.
        if (*trouble && (*trouble)->cause() && site == plant_.picture.sharedSite() &&
            plant_.drives.mayReadHealth(drive))
            plant_.drives.readHealth(drive);
        done(*trouble);
    };
    plant_.drives.use(drive, use, finish);
}

} // namespace tapeyard::live
