#pragma once

#include "columnar/read_proxy.h"

#include <future>
#include <thread>

struct fuse;

namespace tapeyard::columnar {

/// Shows a proxy's dataset as a read-only folder, served by threads of its own.
class FuseMount {
    Q_DECLARE_TR_FUNCTIONS(FuseMount)

public:
    /// Throws a TapeError with what libfuse said.
    FuseMount(ReadProxy& proxy, const QString& folder);
    /// Closes the proxy, and unmounts.
    ~FuseMount();
    Q_DISABLE_COPY_MOVE(FuseMount)

    /// False once someone has unmounted it.
    bool isMounted() const { return ended_.wait_for(0s) != std::future_status::ready; }

private:
    ReadProxy& proxy_;
    fuse* fuse_ = nullptr;
    std::future<void> ended_;
    std::thread thread_;
};

} // namespace tapeyard::columnar
