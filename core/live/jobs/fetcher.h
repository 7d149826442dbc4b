#pragma once

#include "live/jobs/job.h"

#include <set>

namespace tapeyard::live {

/// Brings files to the disk through the engine, all asked for at once. A copy that proves bad is marked, and the next
/// is tried. An item for which none is left fails.
class Fetcher {
    Q_DECLARE_TR_FUNCTIONS(Fetcher)

public:
    using Arrived = std::function<void(const stored::JobItem& item, const Fetch& fetch)>;

    Fetcher(Job& job, Arrived arrived);

    /// Returns what will be asked for.
    const Fetch& add(const stored::JobItem& item, const stored::File& file, const tape::Destination& destination,
                     bool isRecall, const tape::VolumeId& preferred = {});
    /// Returns when each has arrived or failed.
    void run();

private:
    struct Wanted {
        stored::JobItem item;
        Fetch fetch;
        QStringList causes;
        int disturbances = 0;
    };

    Ticket ticketFor(std::size_t index);
    void take(std::size_t index, const TicketResult& result);
    /// Returns true if it is to be asked for again.
    bool fallBack(Wanted& wanted, const tape::TapeError& trouble, const stored::Copy& copy);

    Job& job_;
    FileCatalogue catalogue_;
    Arrived arrived_;
    std::set<QString> retired_;
    std::vector<Wanted> wanted_;
    std::size_t outstanding_ = 0;
};

} // namespace tapeyard::live
