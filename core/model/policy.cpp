#include "model/policy.h"

#include <array>

namespace tapeyard {

namespace {

constexpr std::array presets{
    PolicyPreset{"plain", {}},
    PolicyPreset{"foreground", {.foreground = true}},
    PolicyPreset{"declustering", {.foreground = true, .background = true}},
};

} // namespace

std::span<const PolicyPreset> policyPresets()
{
    return presets;
}

const PolicyPreset& defaultPolicyPreset()
{
    return presets.back();
}

} // namespace tapeyard
