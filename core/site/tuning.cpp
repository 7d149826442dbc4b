#include "site/tuning.h"

#include "site/policy_keys.h"

namespace tapeyard {

namespace {

const QString presetKey = "policy.preset";

/// In the largest unit that says it exactly.
QString spelled(Duration time)
{
    for (const auto& [unit, name] : {std::pair<Duration, const char*>(oneDay, "d"), {1h, "h"}, {1min, "min"}}) {
        if (time >= unit && time % unit == Duration{})
            return QString::number(time / unit) + name;
    }
    return QString::number(toSeconds(time), 'f', QLocale::FloatingPointShortest) + u's';
}

} // namespace

Oversight readOversightKeys(SectionReader& keys)
{
    Oversight oversight;
    keys.number("alarm.queue", oversight.queue, 1, 1'000'000'000);
    keys.read("alarm.heat_spread", oversight.heatSpread, [](std::string_view text) {
        const std::optional<double> ratio = Quantity::tryNumber(text);
        if (!ratio || !(*ratio > 1))
            throw InputError(Tuning::tr("%1 is not a number above 1").arg(inQuotes(text)));
        return *ratio;
    });
    keys.number("alarm.free_slots", oversight.freeSlots, 0, mostSlots);
    keys.read("alarm.delay", oversight.delay, Quantity::duration);
    keys.read("alarm.stuck_move", oversight.stuckMove, Quantity::duration);
    keys.read("history.retention", oversight.retention, Quantity::duration);
    if (oversight.retention < oneDay)
        keys.fail("history.retention", Tuning::tr("it must be at least 1d"));
    return oversight;
}

Tuning::Keys Tuning::keys() const
{
    Keys all = writePolicyKeys(policy);
    // An order's name, given as the policy, stands for `plain` with that order.
    all.insert({{presetKey, policyChoices(presetKey).contains(policyName) ? policyName : "plain"},
                {"alarm.queue", QString::number(oversight.queue)},
                {"alarm.heat_spread", QString::number(oversight.heatSpread, 'g', QLocale::FloatingPointShortest)},
                {"alarm.free_slots", QString::number(oversight.freeSlots)},
                {"alarm.delay", spelled(oversight.delay)},
                {"alarm.stuck_move", spelled(oversight.stuckMove)},
                {"history.retention", spelled(oversight.retention)}});
    return all;
}

Tuning Tuning::with(const Keys& changes) const
{
    Keys all = keys();
    const QStringList known = QMap(all).keys();
    if (changes.contains(presetKey))
        std::erase_if(all, [](const auto& entry) { return entry.first.startsWith("policy."); });
    for (const auto& [key, value] : changes) {
        if (!known.contains(key))
            throw InputError(tr("%1 cannot be changed while a site runs; the nearest that can is %2")
                                 .arg(inQuotes(key), nearestWord(key, known)));
        all[key] = value.trimmed();
    }

    Section section;
    for (const auto& [key, value] : all)
        section.settings[key] = {.items = {value.toStdString()}, .fromCommandLine = true, .place = key};
    SectionReader reader(section);
    const PolicyPreset preset = readPolicyKeys(reader);
    Tuning changed{QString::fromUtf8(preset.name), preset.policy, readOversightKeys(reader)};
    changed.policy.halfLife = policy.halfLife;
    if (changed.policy == policy && !changes.contains(presetKey))
        changed.policyName = policyName;
    return changed;
}

Tuning::Keys Tuning::changesTo(const Tuning& other) const
{
    const Keys wanted = other.keys();
    Keys changes;
    if (wanted.at(presetKey) != keys().at(presetKey))
        changes[presetKey] = wanted.at(presetKey);
    for (const auto& [key, value] : with(changes).keys()) {
        if (wanted.at(key) != value)
            changes[key] = wanted.at(key);
    }
    return changes;
}

QString Tuning::textOf(const Keys& keys)
{
    QStringList words;
    for (const auto& [key, value] : keys)
        words << key + u'=' + value;
    return words.join(u' ');
}

} // namespace tapeyard
