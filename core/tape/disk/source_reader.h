#pragma once

#include "tape/appending.h"
#include "tape/channel.h"

#include <future>

namespace tapeyard::tape {

/// Some of one source. A small file is a single piece, and so is judged before any of it goes to tape.
struct Piece {
    std::optional<FileInfo> opens; ///< In the first piece, unless the file is rejected at once.
    QByteArray data;
    std::optional<Digest> sha256;       ///< Ends a file that is good.
    std::optional<Rejection> rejection; ///< Ends one that is not.

    bool isLast() const { return sha256 || rejection; }
};

/// Reads and hashes sources on a thread of its own, a bounded way ahead.
class SourceReader {
    Q_DECLARE_TR_FUNCTIONS(SourceReader)

public:
    SourceReader(const std::vector<Source>& sources, std::vector<std::size_t> order, Bytes buffer);
    ~SourceReader() { pieces_.close(); }
    Q_DISABLE_COPY_MOVE(SourceReader)

    /// Must not be asked for more than there is.
    Piece next();

    static Rejection reject(std::size_t index, const Source& source, Rejection::Reason reason, const QString& cause);

private:
    /// These return false if nobody is listening any more.
    bool readFeed(std::size_t index, const Source& source);
    bool read(std::size_t index, const Source& source);
    bool send(Piece piece);

    Channel<Piece> pieces_;
    std::future<void> worker_; ///< Last, as its destructor waits for the thread.
};

} // namespace tapeyard::tape
