#include "site/policy_keys.h"

#include "input/quantities.h"
#include "model/site.h"

namespace tapeyard {

namespace {

struct PolicyKeys {
    Q_DECLARE_TR_FUNCTIONS(PolicyKeys)
};

} // namespace

PolicyPreset readPolicyKeys(SectionReader& keys)
{
    PolicyPreset preset = keys.chooseNamed("policy.preset", policyPresets(), defaultPolicyPreset());
    Policy& policy = preset.policy;
    keys.chooseAmong("policy.order", policy.order, orderNames);
    keys.choose("policy.dismount", policy.dismount,
                {{"on-demand", Dismount::OnDemand}, {"at-once", Dismount::AtOnce}, {"adaptive", Dismount::Adaptive}});
    keys.read("policy.efficiency", policy.efficiency, Quantity::share);
    if (policy.efficiency < 0.1 || policy.efficiency > 0.999)
        keys.fail("policy.efficiency", PolicyKeys::tr("it must be from 0.1 to 0.999"));

    keys.flag("policy.foreground", policy.foreground);
    keys.choose("policy.destination", policy.destination,
                {{"random", DestinationRule::Random},
                 {"space", DestinationRule::Space},
                 {"heat", DestinationRule::Heat},
                 {"distance", DestinationRule::Distance},
                 {"cost", DestinationRule::Cost}});
    keys.number("policy.foreground_limit", policy.foregroundLimit, 0, mostArchivers);

    keys.flag("policy.background", policy.background);
    keys.choose("policy.emphasis", policy.emphasis,
                {{"heat", Emphasis::Heat}, {"space", Emphasis::Space}, {"cost", Emphasis::Cost}});
    keys.read("policy.heat_threshold", policy.heatThreshold, Quantity::share);
    keys.number("policy.slot_threshold", policy.slotThreshold, 1, mostSlots);
    keys.number("policy.background_limit", policy.backgroundLimit, 0, mostArchivers);

    keys.choose("policy.replication", policy.replication,
                {{"true", Replication::On}, {"false", Replication::Off}, {"adaptive", Replication::WhereItPays}});
    keys.number("policy.hot_after", policy.hotAfter, 1, 1'000'000'000);
    keys.read("policy.half_life", policy.halfLife, Quantity::duration);
    if (policy.halfLife < 1min)
        keys.fail("policy.half_life", PolicyKeys::tr("it must be at least 1min"));
    return preset;
}

DiskSpec readDiskKeys(SectionReader& keys, Bytes cacheSize)
{
    const auto sizeOrZero = [](std::string_view text) { return text == "0" ? Bytes{} : Quantity::size(text); };
    DiskSpec disk{{cacheSize}};
    keys.read("cache.size", disk.cache.size, sizeOrZero);
    keys.chooseAmong("cache.policy", disk.cache.policy, cachePolicyNames);
    keys.read("cache.rate", disk.cache.rate, Quantity::rate);
    keys.read("cache.exponent", disk.cache.exponent, Quantity::share);
    if (disk.cache.exponent > 1)
        keys.fail("cache.exponent", PolicyKeys::tr("it must be from 0 to 1"));
    keys.read("cache.residency", disk.cache.residency, Quantity::duration);
    keys.read("buffer.size", disk.buffer, sizeOrZero);
    return disk;
}

} // namespace tapeyard
