#pragma once

#include "tape/records.h"

#include <functional>
#include <stop_token>

namespace tapeyard::tape {

/// A file on disk that is to go to tape.
struct Source {
    QByteArray path;
    /// The caller gives name, version, `archived`, category and time, and the size as a forecast. The rest is read from
    /// the file, unless it is staged.
    FileInfo file;
    /// A copy of an archived file. It must match `file`'s size and SHA-256, and all of `file` goes to tape unchanged.
    bool staged = false;
    /// Staged, but `file`'s SHA-256 is only that of what a scan could read. The copy says so, and is Unverified too.
    bool unverified = false;
    /// Gives the bytes in place of `path`, and `file` is then taken as it is. It is called on another thread, and may
    /// throw a TapeError.
    std::function<QByteArray(Bytes offset, Bytes length)> feed;
};

struct PassedOver {
    QByteArray path;
    QString reason;
    bool isError = false; ///< It is missing or unreadable, rather than of a kind that is not archived.
};

struct Walk {
    std::vector<Source> sources; ///< In the order given; within a folder, by name. Each name once.
    std::vector<PassedOver> passedOver;
};

/// The name that tar would give: without a leading `/` or anything up to the last `..`. Also without `.` and `//`.
Name nameOf(const QByteArray& path);

/// Finds the regular files at and below `paths`, and follows no symbolic link. Relative paths start at `base`, or at
/// the current folder; the sources' paths are absolute. Throws TapeError only if it is stopped.
Walk walk(const QByteArrayList& paths, const QByteArray& base = {}, const std::stop_token& stop = {});

} // namespace tapeyard::tape
