#include "scsi/virtual/state_format.h"

namespace tapeyard::scsi {

namespace {

// In the order of the enum.
constexpr std::array quirkNames{"two-byte-allocation-length",
                                "caps-element-count",
                                "refuses-drive-ids",
                                "refuses-drive-ids-with-barcodes",
                                "no-barcode-reader",
                                "long-descriptors",
                                "short-descriptors",
                                "fewer-descriptors",
                                "flagged-tag-absent",
                                "cuts-reply-short",
                                "never-sets-access",
                                "empty-first-answer",
                                "drives-in-reverse-order",
                                "needs-eject",
                                "late-move",
                                "lost-move",
                                "drops-connection",
                                "stuck-in-gripper",
                                "load-failure",
                                "unreadable-barcodes",
                                "barcodes-without-suffix",
                                "no-source-slot",
                                "wrong-source-slot",
                                "cleaning-advice",
                                "no-alert-response-page",
                                "no-log-pages",
                                "no-reservations",
                                "reserved-elsewhere",
                                "removal-prevented",
                                "needs-scan",
                                "magazine-out",
                                "descriptor-sense",
                                "busy",
                                "unplugged",
                                "no-locate",
                                "constant-position",
                                "writes-past-end",
                                "protection-refuses-space",
                                "spaces-back-too-far",
                                "space-without-blank-check",
                                "no-residual",
                                "no-attention-on-load",
                                "defers-write-errors"};
static_assert(quirkNames.size() == std::size_t(Quirk::DefersWriteErrors) + 1);

} // namespace

QString quirkName(Quirk quirk)
{
    return quirkNames.at(std::size_t(quirk));
}

std::optional<Quirk> quirkNamed(const QString& name)
{
    const auto* found = std::ranges::find_if(quirkNames, [&](const char* known) { return name == known; });
    return found == quirkNames.end() ? std::nullopt : std::optional(Quirk(found - quirkNames.begin()));
}

} // namespace tapeyard::scsi
