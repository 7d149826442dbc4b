#include "model/policy.h"

#include <array>

namespace tapeyard {

namespace {

constexpr std::array presets{
    PolicyPreset{"plain", {}},
    PolicyPreset{"foreground", {.foreground = true}},
    PolicyPreset{"declustering", {.foreground = true, .background = true}},
    PolicyPreset{"replication",
                 {.order = Order::Busiest, .foreground = true, .background = true, .replication = Replication::On},
                 megabytes(40'000)},
    PolicyPreset{"adaptive",
                 {.order = Order::Adaptive,
                  .dismount = Dismount::Adaptive,
                  .foreground = true,
                  .destination = DestinationRule::Cost,
                  .background = true,
                  .emphasis = Emphasis::Cost,
                  .replication = Replication::WhereItPays}},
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
