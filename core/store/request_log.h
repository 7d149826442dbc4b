#pragma once

#include "store/state_database.h"

namespace tapeyard {

namespace stored {

/// The columns of a trace.
struct Request {
    enum class Op { Read, Write };

    Time at;
    QByteArray file;
    Bytes size;
    QString cassette;
    Bytes offset;
    Op op = Op::Read;
    QString user;

    bool operator==(const Request&) const = default;
};

} // namespace stored

/// What a live site was asked to read and write. Throws StoreError.
class RequestLog {
public:
    explicit RequestLog(StateDatabase& database) : database_(database) {}

    /// Each call waits for the disk, unless it is inside a transaction.
    void add(const stored::Request& request);
    /// In order of time, from `from` until just before `until`.
    void forEach(const std::function<void(const stored::Request&)>& take, Time from = Time::min(),
                 Time until = Time::max());
    void prune(Time before);

private:
    StateDatabase& database_;
};

} // namespace tapeyard
