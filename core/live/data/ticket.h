#pragma once

#include "live/data/worker.h"
#include "model/request.h"
#include "store/job_queue.h"
#include "tape/mounted_tape.h"

#include <variant>

namespace tapeyard::live {

/// Has a cassette mounted, and keeps its drive until `work` has returned.
struct Visit {
    QString barcode;
    Operation operation = Operation::Read;
    /// Where the work is expected to be, for the engine's forecasts.
    Bytes offset;
    Bytes size;
    std::function<void(tape::MountedTape&)> work; ///< Called on the drive's thread.
};

/// Brings one file to the disk.
struct Fetch {
    struct Source {
        stored::Copy copy;
        int doubt = 0; ///< A copy is read only if none with less can be reached.
    };

    stored::File file;
    std::vector<Source> sources; ///< The least doubtful first.
    tape::Destination destination;
    bool isRecall = true; ///< Otherwise it is staged to be copied, which neither counts as heat nor uses the cache.
};

struct TicketResult {
    Trouble trouble;
    bool unreached = false;           ///< No drive was asked, as the cassette could not be mounted.
    std::optional<stored::Copy> copy; ///< The one that a drive read, or tried to.
};

/// What a job needs of the library.
struct Ticket {
    std::variant<Visit, Fetch> need;
    bool waits = false;                            ///< For what only a person can put right.
    std::function<void(const TicketResult&)> done; ///< Called on the site's thread, unless it is withdrawn.
    stored::JobKey job;
    tape::Observer observer;
};

/// How a version is named in the request log, where a name must keep its size.
inline QByteArray nameInLog(const tape::FileInfo& file)
{
    return file.version == 1 ? file.name : file.name + "//" + QByteArray::number(file.version);
}

} // namespace tapeyard::live
