#include "control/alarms/cause.h"

#include <array>

namespace tapeyard {

namespace {

using enum Priority;
using Treated = CauseRule::Kind;

/// In the order of Cause.
constexpr auto causeRules = std::to_array<CauseRule>({
    {"other", Low, Treated::Latched, QT_TRANSLATE_NOOP("CauseRule", "Unknown"),
     QT_TRANSLATE_NOOP("CauseRule", "A newer Tapeyard raised this. Clear it once it has been seen to.")},
    {"drive-failed", High, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Failed drive"),
     QT_TRANSLATE_NOOP("CauseRule",
                       "Keep the drive out of service until it is repaired. Then put it back into service.")},
    {"robot-failed", High, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Failed robot"),
     QT_TRANSLATE_NOOP("CauseRule", "Have the robot repaired. Until then, no cassette in this archiver can be moved.")},
    {"wagon-failed", High, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Failed wagon"),
     QT_TRANSLATE_NOOP("CauseRule", "Have the wagon repaired. Cassettes go round it where there is another way.")},
    {"unreachable", High, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Unreachable library"),
     QT_TRANSLATE_NOOP("CauseRule", "Check the library's power, cables and network. Tapeyard keeps trying by itself.")},
    {"door-open", High, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Open door or magazine"),
     QT_TRANSLATE_NOOP(
         "CauseRule", "Close the door, put the magazines back, and see that the library's own panel shows it online.")},
    {"stuck-move", High, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Stuck move"),
     QT_TRANSLATE_NOOP(
         "CauseRule",
         "Look at the robot and the wagon, and find out where the cassette is. Never pull one out of a drive.")},
    {"database", High, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Database unusable"),
     QT_TRANSLATE_NOOP("CauseRule", "Make room on its disk, or restore it from a backup, and open the site again.")},
    {"lost-files", High, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Files without a good copy"),
     QT_TRANSLATE_NOOP("CauseRule", "Clean the drive, and verify the cassette again; that names the files. If they "
                                    "stay bad, archive them again from their source.")},
    {"bad-copies", Medium, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Bad copies"),
     QT_TRANSLATE_NOOP("CauseRule", "Evacuate the cassette, which makes new copies from the good ones.")},
    {"worn-media", Medium, Treated::Latched, QT_TRANSLATE_NOOP("CauseRule", "Worn cassette"),
     QT_TRANSLATE_NOOP("CauseRule",
                       "Copy its data elsewhere soon, with Evacuate if Tapeyard wrote it. Then clear this alarm.")},
    {"drive-alert", Medium, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Drive warning"),
     QT_TRANSLATE_NOOP("CauseRule",
                       "Look the warning up in the drive's manual. If it comes back, take the drive out of service.")},
    {"drive-unread", Low, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Drive not reached"),
     QT_TRANSLATE_NOOP("CauseRule", "Check the drive's cable, or list the drives under tape_drives in the site file.")},
    {"cleaning-due", Low, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Cleaning due"),
     QT_TRANSLATE_NOOP("CauseRule", "Clean the drive when it is next empty.")},
    {"cleaner-used-up", Low, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Cleaning cassette used up"),
     QT_TRANSLATE_NOOP("CauseRule", "Export it, and import a new one.")},
    {"unreadable-barcode", Low, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Unreadable barcode"),
     QT_TRANSLATE_NOOP("CauseRule", "Export the cassette, clean or replace its label, and import it again.")},
    {"duplicate-barcode", Medium, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Duplicate barcode"),
     QT_TRANSLATE_NOOP("CauseRule", "Export the cassette that does not belong here, and give it a label of its own.")},
    {"needs-scan", Medium, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Scan needed"),
     QT_TRANSLATE_NOOP("CauseRule", "Run an inventory scan of the archiver.")},
    {"places-missing", Medium, Treated::Condition, QT_TRANSLATE_NOOP("CauseRule", "Places missing"),
     QT_TRANSLATE_NOOP("CauseRule", "Put the magazine back, or correct the wagon's ports in the site file.")},
    {"no-free-slots", Medium, Treated::Level, QT_TRANSLATE_NOOP("CauseRule", "No free slots"),
     QT_TRANSLATE_NOOP("CauseRule", "Export cold cassettes. Without a free slot, none can be imported or migrated.")},
    {"long-queue", Medium, Treated::Level, QT_TRANSLATE_NOOP("CauseRule", "Long queue"),
     QT_TRANSLATE_NOOP(
         "CauseRule",
         "See on the Requests screen what they wait for. Put drives back into service, or allow migration.")},
    {"heat-imbalance", Low, Treated::Level, QT_TRANSLATE_NOOP("CauseRule", "Heat imbalance"),
     QT_TRANSLATE_NOOP("CauseRule", "Use Balance now, or turn background migration on in the settings.")},
    {"waits-for-operator", Medium, Treated::Errand, QT_TRANSLATE_NOOP("CauseRule", "Waiting for an operator"),
     QT_TRANSLATE_NOOP("CauseRule", "Do what it asks, or give the move up in the panel below the Floor.")},
});

static_assert(causeRules.size() == static_cast<std::size_t>(Cause::WaitsForOperator) + 1);

} // namespace

const CauseRule& CauseRule::of(Cause cause)
{
    return causeRules[static_cast<std::size_t>(cause)];
}

Cause CauseRule::causeOf(const QString& key)
{
    const auto* const found = std::ranges::find(causeRules, key.section(u':', 0, 0),
                                                [](const CauseRule& rule) { return QString(rule.keyword); });
    return found == causeRules.end() ? Cause::None : static_cast<Cause>(found - causeRules.begin());
}

QString CauseRule::nameOf(Priority priority)
{
    return QStringList{tr("High"), tr("Medium"), tr("Low")}[static_cast<int>(priority)];
}

const char* CauseRule::keywordOf(Priority priority)
{
    return std::array{"high", "medium", "low"}[static_cast<int>(priority)];
}

} // namespace tapeyard
