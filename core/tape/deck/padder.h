#pragma once

#include "tape/deck/archive_writer.h"
#include "tape/observer.h"
#include "tape/wraps.h"

namespace tapeyard::tape {

/// One call of MountedTape::startWrap().
class Padder {
    Q_DECLARE_TR_FUNCTIONS(Padder)

public:
    Padder(Head& head, const WrapWish& wish, const Observer& observer) : head_(head), wish_(wish), observer_(observer)
    {
    }

    WrapStart run(const Mark& last);

private:
    WrapStart locate(const Mark& last);
    void padByCount(ArchiveWriter& writer, Bytes rest);
    void padByReports(ArchiveWriter& writer, int wrap, Bytes most);
    Bytes step() const;

    Head& head_;
    WrapWish wish_;
    const Observer& observer_;
};

} // namespace tapeyard::tape
