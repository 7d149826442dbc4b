#include "scsi/codec/sense.h"

#include <scsi/sg_lib.h>

#include <array>

namespace tapeyard::scsi {

namespace {

struct Meaning {
    std::uint8_t asc;
    std::uint8_t ascq;
    Action action;
    const char* text;
};

constexpr auto meanings = std::to_array<Meaning>({
    {0x00, 0x17, Action::Report, QT_TRANSLATE_NOOP("Sense", "the drive asks to be cleaned")},
    {0x04, 0x00, Action::Wait, QT_TRANSLATE_NOOP("Sense", "it is not ready")},
    {0x04, 0x01, Action::Wait, QT_TRANSLATE_NOOP("Sense", "it is becoming ready")},
    {0x04, 0x02, Action::OfferScan, QT_TRANSLATE_NOOP("Sense", "it needs initialising")},
    {0x04, 0x03, Action::Pause, QT_TRANSLATE_NOOP("Sense", "it needs an operator")},
    {0x04, 0x07, Action::Wait, QT_TRANSLATE_NOOP("Sense", "an operation is in progress")},
    {0x04, 0x12, Action::Pause, QT_TRANSLATE_NOOP("Sense", "it is offline")},
    {0x04, 0x18, Action::Pause, QT_TRANSLATE_NOOP("Sense", "a door is open")},
    {0x0C, 0x00, Action::Report, QT_TRANSLATE_NOOP("Sense", "the tape could not be written")},
    {0x11, 0x00, Action::Report, QT_TRANSLATE_NOOP("Sense", "the tape could not be read")},
    {0x20, 0x00, Action::Report, QT_TRANSLATE_NOOP("Sense", "it does not know this command")},
    {0x27, 0x00, Action::Report, QT_TRANSLATE_NOOP("Sense", "the cassette is write-protected")},
    {0x28, 0x00, Action::ReadInventory, QT_TRANSLATE_NOOP("Sense", "its cassettes may have changed")},
    {0x28, 0x01, Action::ReadInventory, QT_TRANSLATE_NOOP("Sense", "a port was accessed")},
    {0x29, 0x00, Action::ReadGeometry, QT_TRANSLATE_NOOP("Sense", "it was reset")},
    {0x2A, 0x01, Action::ReadGeometry, QT_TRANSLATE_NOOP("Sense", "its settings changed")},
    {0x30, 0x03, Action::Report, QT_TRANSLATE_NOOP("Sense", "it holds a cleaning cassette")},
    {0x3A, 0x00, Action::Report, QT_TRANSLATE_NOOP("Sense", "no cassette is loaded")},
    {0x3B, 0x0D, Action::Replan, QT_TRANSLATE_NOOP("Sense", "the destination is full")},
    {0x3B, 0x0E, Action::Replan, QT_TRANSLATE_NOOP("Sense", "the source is empty")},
    {0x3B, 0x12, Action::Pause, QT_TRANSLATE_NOOP("Sense", "a magazine is out")},
    {0x53, 0x00, Action::StopAndAlarm, QT_TRANSLATE_NOOP("Sense", "loading or ejecting failed")},
    {0x53, 0x02, Action::Report, QT_TRANSLATE_NOOP("Sense", "a program has locked the cassette in")},
    {0x74, 0x01, Action::Report, QT_TRANSLATE_NOOP("Sense", "the tape is encrypted, and the drive lacks its key")},
});

const Meaning* meaningOf(const Sense& sense)
{
    const auto* found = std::ranges::find_if(meanings, [&](const Meaning& row) { return sense.is(row.asc, row.ascq); });
    return found == meanings.end() ? nullptr : found;
}

} // namespace

std::optional<Sense> Sense::decode(const Buffer& bytes)
{
    sg_scsi_sense_hdr header{};
    if (bytes.size() < 3 || !sg_scsi_normalize_sense(bytes.data(), int(bytes.size()), &header))
        return std::nullopt;
    return Sense{SenseKey(header.sense_key), header.asc, header.ascq, (header.response_code & 1) != 0};
}

Action Sense::action() const
{
    if (key == SenseKey::NoSense || key == SenseKey::Recovered)
        return is(0x00, 0x17) ? Action::CleanDrive : Action::Proceed;
    if (key == SenseKey::HardwareError || deferred)
        return Action::StopAndAlarm;
    if (key == SenseKey::UnitAttention)
        return asc == 0x29 || asc == 0x2A || asc == 0x3F ? Action::ReadGeometry : Action::ReadInventory;
    const Meaning* meaning = meaningOf(*this);
    return meaning ? meaning->action : Action::Report;
}

QString Sense::describe() const
{
    QString text;
    if (const Meaning* meaning = meaningOf(*this)) {
        text = tr(meaning->text);
    } else if (asc >= 0x80 || ascq >= 0x80) {
        text = tr("a condition that its vendor's manual explains");
    } else {
        std::array<char, 160> standard{};
        text = asc == 0 && ascq == 0 ? sg_get_sense_key_str(int(key), standard.size(), standard.data())
                                     : sg_get_asc_ascq_str(asc, ascq, standard.size(), standard.data());
        text.remove("Additional sense: ");
    }
    return tr("%1 (%2)").arg(text, QString::asprintf("%X/%02X/%02X", int(key), asc, ascq));
}

} // namespace tapeyard::scsi
