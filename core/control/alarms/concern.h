#pragma once

#include "control/alarms/cause.h"
#include "control/subject.h"
#include "site/tuning.h"

namespace tapeyard {

/// Something that is wrong now, or that waits for a person. It lasts as long as its cause.
struct Concern {
    enum class Level { Alarm, Warning, Request };
    /// What the operator can do about it on the spot, to the subject.
    enum class Remedy { None, Scan, GiveUp, Approve, Resume };

    Level level = Level::Warning;
    QString text;
    Subject subject;
    Remedy remedy = Remedy::None;
    Cause cause = Cause::None;
    /// Concerns with one cause and one name here are one alarm. If it is absent, the subject's name counts.
    std::optional<QString> about;
};

/// What can be told from the yard alone, on any site: stuck moves, and figures beyond their limits. A move that one of
/// the `known` concerns holds up is not stuck.
std::vector<Concern> findConcerns(const Site& site, const Catalogue& catalogue, const Yard& yard,
                                  const Oversight& limits, Time now, std::span<const Concern> known = {});

/// On a simulated site, the machines that have failed.
std::vector<Concern> findFailures(const Site& site, const Catalogue& catalogue, const Yard& yard);

/// A subject in words that outlast a restart, and back. One that is no longer there gives none.
QString writeSubject(const Site& site, const Subject& subject);
Subject readSubject(const Site& site, const Yard& yard, const QString& text);

} // namespace tapeyard
