#pragma once

#include "model/policy.h"
#include "model/site.h"
#include "sim/generator.h"
#include "sim/timed_event.h"
#include "site/hardware_spec.h"
#include "site/settings.h"
#include "site/tuning.h"

#include <QString>

namespace tapeyard {

/// What a site file says, checked, and with defaults filled in.
struct SiteFile {
    /// The newest `format` that this version understands.
    static constexpr int format = 1;

    SiteSpec spec;
    QString inventory;
    QString policyName;
    Policy policy;
    Oversight oversight;
    WorkloadSpec workload;
    std::vector<TimedEvent> events;
    std::uint64_t seed = 1;
    /// Set if the archivers are real. Their slots, drives and ports in `spec` are then zero, to be read from them.
    std::optional<HardwareSpec> hardware;

    Tuning tuning() const { return {policyName, policy, oversight}; }
};

/// Takes the file at `path` apart. Saved `mtx status` output stands for a site of one archiver, and its inventory.
SiteSettings readSiteSettings(const QString& path, const ReadOptions& options = {});

/// Throws an InputError that names the line or option, the key and the cause.
SiteFile interpretSite(const SiteSettings& settings, const QString& path);

} // namespace tapeyard
