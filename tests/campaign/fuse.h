#pragma once

namespace tapeyard::campaign {

/// Kills the process that lit it, as kill -9 would, at a point that a kill from outside would seldom hit.
struct Fuse {
    enum class Point {
        None,
        Commit,    ///< Just before, and just after, each commit of the database.
        TapeWrite, ///< Before each change to a virtual tape or its position.
        Flush,     ///< Before a virtual library stores its state, or a tape its filemark.
    };

    Point point = Point::None;
    int length = 0; ///< It blows at this one of them.

    /// Takes the place of any that is burning.
    void light() const;
};

} // namespace tapeyard::campaign
