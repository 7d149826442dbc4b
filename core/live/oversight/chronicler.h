#pragma once

#include "live/orders.h"

namespace tapeyard::live {

/// Writes down how the machines stand, so that the past can be looked at, and forgets what is too old.
class Chronicler {
public:
    explicit Chronicler(const Plant& plant) : plant_(plant), picture_(plant.picture) {}

    void observe(const LiveState& state);

    /// What the database calls the site as a whole.
    static constexpr const char* wholeSite = "/";
    /// In the order of DriveActivity.
    static const QStringList& activityWords();

private:
    std::map<QString, QString> describe(const LiveState& state) const;

    const Plant& plant_;
    Picture& picture_;
    std::map<QString, QString> written_;
    Time triedAt_;
    Time watchingNotedAt_;
    Time forgottenAt_;
};

} // namespace tapeyard::live
