#pragma once

#include "campaign/program.h"
#include "campaign/trial_site.h"

namespace tapeyard::campaign {

/// The operator, who does what the product asks and what its documentation advises, and no more. In particular the
/// attendant cancels nothing, which would hide a request that does not end.
class Attendant {
public:
    Attendant(const TrialSite& site, Program& program, Record& record) : site_(site), program_(program), record_(record)
    {
    }

    /// Works the wagons that do not run by themselves.
    void carry();
    /// Remedies what this status shows.
    void tend(const QJsonObject& status);

private:
    void cross(const TrialWagon& wagon, const QString& fromLibrary, const QString& serial);
    void order(const QString& words);
    void putBackInService(const QJsonObject& status);
    void clearTheWays(const QJsonObject& status);

    const TrialSite& site_;
    Program& program_;
    Record& record_;
    Duration nextLook_{};
};

} // namespace tapeyard::campaign
