#include "scsi/health.h"

#include <algorithm>
#include <array>

namespace tapeyard::scsi {

namespace {

using enum TapeAlert::Kind;

struct AlertMeaning {
    int flag;
    TapeAlert::Kind kind;
    const char* text;
};

constexpr auto alertMeanings = std::to_array<AlertMeaning>({
    {1, Other, QT_TRANSLATE_NOOP("TapeAlert", "The drive has trouble reading")},
    {2, Other, QT_TRANSLATE_NOOP("TapeAlert", "The drive has trouble writing")},
    {3, MediaError, QT_TRANSLATE_NOOP("TapeAlert", "A read or write error could not be corrected")},
    {4, MediaError, QT_TRANSLATE_NOOP("TapeAlert", "The tape is damaged; copy its data elsewhere")},
    {5, MediaError, QT_TRANSLATE_NOOP("TapeAlert", "Reading failed, because of the tape or the drive")},
    {6, MediaError, QT_TRANSLATE_NOOP("TapeAlert", "Writing failed, because of the tape or the drive")},
    {7, WornCassette, QT_TRANSLATE_NOOP("TapeAlert", "The cassette has reached the end of its life")},
    {9, WriteProtected, QT_TRANSLATE_NOOP("TapeAlert", "The cassette is write-protected")},
    {14, SnappedTape, QT_TRANSLATE_NOOP("TapeAlert", "The tape has snapped in the drive; do not extract it")},
    {19, WornCassette, QT_TRANSLATE_NOOP("TapeAlert", "The cassette is near the end of its life")},
    {20, NeedsCleaning, QT_TRANSLATE_NOOP("TapeAlert", "The drive needs cleaning now")},
    {21, NeedsCleaning, QT_TRANSLATE_NOOP("TapeAlert", "The drive is due for cleaning")},
    {22, BadCleaner, QT_TRANSLATE_NOOP("TapeAlert", "The cleaning cassette is used up")},
    {23, BadCleaner, QT_TRANSLATE_NOOP("TapeAlert", "The cleaning cassette is of the wrong type")},
    {30, Hardware, QT_TRANSLATE_NOOP("TapeAlert", "The drive has a hardware fault and needs a reset")},
    {31, Hardware, QT_TRANSLATE_NOOP("TapeAlert", "The drive has a hardware fault and failed its self-test")},
    {36, Temperature, QT_TRANSLATE_NOOP("TapeAlert", "The drive is too hot or too cold")},
    {38, PredictedFailure, QT_TRANSLATE_NOOP("TapeAlert", "The drive predicts that it will fail")},
    {55, LoadFailure, QT_TRANSLATE_NOOP("TapeAlert", "The drive could not load the cassette")},
    {56, LoadFailure, QT_TRANSLATE_NOOP("TapeAlert", "The drive could not unload the cassette")},
});

} // namespace

TapeAlert::Kind TapeAlert::kind() const
{
    const auto* found = std::ranges::find(alertMeanings, flag, &AlertMeaning::flag);
    return found == alertMeanings.end() ? Other : found->kind;
}

QString TapeAlert::describe() const
{
    const auto* found = std::ranges::find(alertMeanings, flag, &AlertMeaning::flag);
    return found == alertMeanings.end() ? tr("TapeAlert flag %1; see the drive's manual").arg(flag) : tr(found->text);
}

bool DriveHealth::has(TapeAlert::Kind kind) const
{
    return alerts && std::ranges::find(*alerts, kind, &TapeAlert::kind) != alerts->end();
}

} // namespace tapeyard::scsi
