#pragma once

#include "tape/error.h"
#include "tape/records.h"

#include <functional>
#include <stop_token>

namespace tapeyard::tape {

/// Follows a long call, and can end it.
struct Observer {
    /// Called on the working thread for each piece of a file, with the bytes since the last call. Keep it quick.
    std::function<void(const Name& name, Bytes more)> progress;
    std::stop_token stop;

    void checkStop() const
    {
        if (stop.stop_requested())
            throw TapeError(Problem::Cancelled, QCoreApplication::translate("Observer", "the work was cancelled"));
    }
    void advance(const Name& name, Bytes more) const
    {
        if (progress)
            progress(name, more);
    }
};

} // namespace tapeyard::tape
