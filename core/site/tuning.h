#pragma once

#include "model/policy.h"

#include <QCoreApplication>

#include <map>

namespace tapeyard {

class SectionReader;

/// When alarms are raised, and how long the past is kept.
struct Oversight {
    int queue = 10; ///< Waiting requests for each working drive.
    double heatSpread = 3;
    int freeSlots = 1;
    Duration delay = 5min; ///< How long one of those three must be passed.
    Duration stuckMove = 15min;
    Duration retention = 400 * oneDay;

    bool operator==(const Oversight&) const = default;
};

/// Reads [alarm] and [history].
Oversight readOversightKeys(SectionReader& keys);

/// What can be changed while a site runs.
struct Tuning {
    Q_DECLARE_TR_FUNCTIONS(Tuning)

public:
    /// Site keys, with their values as a site file has them.
    using Keys = std::map<QString, QString>;

    QString policyName;
    Policy policy;
    Oversight oversight;

    Keys keys() const;
    /// A change of preset brings all of that preset's parts. Throws an InputError that names the key.
    Tuning with(const Keys& changes) const;
    /// The fewest changes that give `other`.
    Keys changesTo(const Tuning& other) const;

    /// "policy.order=busiest alarm.queue=5"
    static QString textOf(const Keys& keys);

    bool operator==(const Tuning&) const = default;
};

} // namespace tapeyard
