#pragma once

#include "campaign/promises.h"
#include "campaign/record.h"
#include "campaign/trial_site.h"

namespace tapeyard::campaign {

/// Holds what the product has said against what is really in the libraries, on the tapes and on the disk.
class Oracle {
public:
    explicit Oracle(const TrialSite& site) : site_(site) {}

    /// Notes the tape files that are complete. But for heat replicas, each must stay as it is for good.
    void watchTapes();
    /// Adds what the database shows as done, which covers the jobs whose askers died with an earlier program.
    void addRecorded(Promises& promises) const;

    // These two can fail for a while as the site comes to rest.

    /// Each cassette is in a slot, a port or a drive, and the product's status says which.
    Findings checkCassettes(const QJsonObject& status) const;
    /// No job and no move is open.
    Findings checkNothingIsOpen() const;

    /// Each archived file is whole on a tape, outside the replica zone, and each replicated one on two.
    Findings checkFilesOnTape(const Promises& promises) const;
    Findings checkNothingOverwritten(const Promises& promises) const;
    Findings checkRecalls(const Promises& promises) const;
    /// A changer is read between any two moves, so none is repeated on trust.
    Findings checkNoMoveResent() const;

    /// How many archives of the replica zones were seen, and how many of those are gone.
    Count recycling() const;

private:
    struct Seen {
        std::map<int, std::size_t> lasting; ///< The hash of each tape file, by its number.
        std::set<std::pair<int, QByteArray>> replicas;
    };

    /// By name, the paths of the tapes of those cassettes that are in a library.
    std::map<QString, QString> images() const;

    const TrialSite& site_;
    std::map<QString, Seen> seen_; ///< By the image's name.
};

} // namespace tapeyard::campaign
