#pragma once

#include "tape/disk/descriptor.h"
#include "tape/placing.h"

namespace tapeyard::tape {

/// A file on its way to a Destination. Unless it is committed, only its folders remain. Throws TapeError.
class PlacedFile {
    Q_DECLARE_TR_FUNCTIONS(PlacedFile)

public:
    /// Refuses at once what commit() would refuse, so that no tape is read in vain.
    PlacedFile(const Destination& destination, FileInfo file);
    ~PlacedFile();
    Q_DISABLE_COPY_MOVE(PlacedFile)

    void write(QByteArrayView bytes);
    /// Leaves a hole, which something must be written behind.
    void skip(Bytes length);
    void commit();

private:
    void enter(const QByteArray& part);
    void rename();
    TapeError error(Problem problem, const QString& cause) const;
    void require(bool done) const;

    FileInfo file_;
    bool overwrite_;
    QByteArray shownPath_;
    Descriptor folder_;
    QByteArray leaf_;
    QByteArray temporary_;
    bool temporaryExists_ = false;
    Descriptor output_;
    Bytes unsynced_;
};

} // namespace tapeyard::tape
