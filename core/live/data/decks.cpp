#include "live/data/decks.h"

namespace tapeyard::live {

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
        *trouble = troubleOf([&] { work(deck->tape ? *deck->tape : deck->tape.emplace(device, barcode)); });
    };
    plant_.drives.use(drive, use, [done, trouble](const std::optional<scsi::DeviceError>& error) {
        done(error ? Trouble(std::in_place, tape::Problem::Drive, error->message(), error) : *trouble);
    });
}

} // namespace tapeyard::live
