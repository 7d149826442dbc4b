#pragma once

#include "scsi/error.h"
#include "scsi/virtual/state.h"

#include <functional>

namespace tapeyard::scsi {

struct ReceivedCommand {
    VirtualUnit unit;
    Command command;
};

/// The files of one virtual library, shared safely between threads and processes that each have their own object.
/// Throws DeviceError.
class VirtualFolder {
    Q_DECLARE_TR_FUNCTIONS(VirtualFolder)

public:
    explicit VirtualFolder(const QString& path);

    const QString& path() const { return path_; }
    DeviceError error(const QString& cause, Failure failure = Failure::Unreachable) const;

    /// Stores the state unless the folder holds a library already. Refuses a folder that holds anything else.
    bool createIfEmpty(const VirtualState& state);
    /// Brings the state up to date and changes it, under the folder's lock: all or nothing.
    void change(const std::function<void(VirtualState&)>& edit);

    void record(const ReceivedCommand& received) const;
    std::vector<ReceivedCommand> recorded() const;
    void forgetRecorded() const;

private:
    class Lock;

    QString file(const char* name) const { return path_ + u'/' + name; }
    void save(const VirtualState& state);

    QString path_;
    // Parsing costs far more than reading, so an unchanged file is parsed once.
    QByteArray knownJson_;
    VirtualState known_;
};

} // namespace tapeyard::scsi
