#pragma once

#include "tape/channel.h"
#include "tape/disk/placed_file.h"
#include "tape/sha256.h"

#include <future>

namespace tapeyard::tape {

/// Bytes, and what keeps them alive.
struct Slice {
    std::shared_ptr<const void> owner;
    QByteArrayView bytes;
};

/// Hashes a file's bytes and writes them out. A large file gets a thread for each, so that the drive keeps streaming.
class CheckedCopy {
public:
    /// `output` may be null.
    CheckedCopy(Bytes size, PlacedFile* output);

    void add(const Slice& slice);
    Digest finish();

private:
    /// Does one thing with each slice, on a thread of its own.
    class Stage {
    public:
        explicit Stage(std::function<void(QByteArrayView)> work);
        ~Stage() { slices_.close(); }
        Q_DISABLE_COPY_MOVE(Stage)

        /// Both throw what the work threw.
        void add(const Slice& slice);
        void finish();

    private:
        Channel<Slice> slices_{Bytes{32 << 20}};
        std::future<void> worker_; ///< Last, as its destructor waits for the thread.
    };

    PlacedFile* output_;
    Sha256 hash_;
    std::deque<Stage> stages_; ///< None for a small file.
};

} // namespace tapeyard::tape
