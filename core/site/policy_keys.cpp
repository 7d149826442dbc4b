#include "site/policy_keys.h"

#include "engine/queue/orders.h"
#include "input/quantities.h"
#include "model/site.h"

namespace tapeyard {

namespace {

struct PolicyKeys {
    Q_DECLARE_TR_FUNCTIONS(PolicyKeys)
};

// In the order of their enumerations.
constexpr std::array<std::string_view, 3> dismountNames{"on-demand", "at-once", "adaptive"};
constexpr std::array<std::string_view, 5> destinationNames{"random", "space", "heat", "distance", "cost"};
constexpr std::array<std::string_view, 3> emphasisNames{"heat", "space", "cost"};
constexpr std::array<std::string_view, 3> replicationNames{"false", "true", "adaptive"};
constexpr std::array<std::string_view, 2> flagNames{"false", "true"};

} // namespace

PolicyPreset readPolicyKeys(SectionReader& keys)
{
    PolicyPreset preset = keys.chooseNamed("policy.preset", policyPresets(), defaultPolicyPreset());
    Policy& policy = preset.policy;
    keys.chooseAmong("policy.order", policy.order, orderNames());
    keys.chooseAmong("policy.dismount", policy.dismount, dismountNames);
    keys.read("policy.efficiency", policy.efficiency, Quantity::share);
    if (policy.efficiency < 0.1 || policy.efficiency > 0.999)
        keys.fail("policy.efficiency", PolicyKeys::tr("it must be from 0.1 to 0.999"));

    keys.flag("policy.foreground", policy.foreground);
    keys.chooseAmong("policy.destination", policy.destination, destinationNames);
    keys.number("policy.foreground_limit", policy.foregroundLimit, 0, mostArchivers);

    keys.flag("policy.background", policy.background);
    keys.chooseAmong("policy.emphasis", policy.emphasis, emphasisNames);
    keys.read("policy.heat_threshold", policy.heatThreshold, Quantity::share);
    keys.number("policy.slot_threshold", policy.slotThreshold, 1, mostSlots);
    keys.number("policy.background_limit", policy.backgroundLimit, 0, mostArchivers);

    keys.chooseAmong("policy.replication", policy.replication, replicationNames);
    keys.number("policy.hot_after", policy.hotAfter, 1, 1'000'000'000);
    keys.read("policy.half_life", policy.halfLife, Quantity::duration);
    if (policy.halfLife < 1min)
        keys.fail("policy.half_life", PolicyKeys::tr("it must be at least 1min"));
    return preset;
}

QStringList policyChoices(const QString& key)
{
    const std::map<QString, std::span<const std::string_view>> choices{
        {"policy.order", orderNames()},          {"policy.dismount", dismountNames},
        {"policy.foreground", flagNames},        {"policy.destination", destinationNames},
        {"policy.background", flagNames},        {"policy.emphasis", emphasisNames},
        {"policy.replication", replicationNames}};
    QStringList words;
    if (const auto found = choices.find(key); found != choices.end()) {
        for (const std::string_view name : found->second)
            words << QString::fromUtf8(name);
    } else if (key == "policy.preset") {
        for (const PolicyPreset& preset : policyPresets())
            words << QString::fromUtf8(preset.name);
    }
    return words;
}

std::map<QString, QString> writePolicyKeys(const Policy& policy)
{
    const auto choice = [](const QString& key, auto value) {
        return std::pair(key, policyChoices(key).at(static_cast<int>(value)));
    };
    return {choice("policy.order", policy.order),
            choice("policy.dismount", policy.dismount),
            choice("policy.foreground", policy.foreground),
            choice("policy.destination", policy.destination),
            choice("policy.background", policy.background),
            choice("policy.emphasis", policy.emphasis),
            choice("policy.replication", policy.replication),
            {"policy.efficiency", QString::number(policy.efficiency, 'g', QLocale::FloatingPointShortest)},
            {"policy.foreground_limit", QString::number(policy.foregroundLimit)},
            {"policy.heat_threshold", QString::number(100 * policy.heatThreshold, 'g', 12) + u'%'},
            {"policy.slot_threshold", QString::number(policy.slotThreshold)},
            {"policy.background_limit", QString::number(policy.backgroundLimit)},
            {"policy.hot_after", QString::number(policy.hotAfter)}};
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
