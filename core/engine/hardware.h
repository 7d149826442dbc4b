#pragma once

#include "model/yard.h"

#include <optional>
#include <variant>

namespace tapeyard {

/// One trip of an archiver's robot. A wagon named here stands at that archiver.
struct CarryCassette {
    ArchiverId archiver;
    CassetteId cassette;
    Place from;
    Place to;
};

struct SendWagon {
    WagonId wagon;
    ArchiverId to;
    CassetteId cassette; ///< Null if it travels empty.
};

/// Load, seek, read, write, rewind or eject, with the tape positions before and after.
struct OperateDrive {
    DriveId drive;
    DriveActivity activity = DriveActivity::Loading;
    Bytes from;
    Bytes to;
    std::optional<Duration> busy;
};

/// Gives up the drive's operation. No event follows, for this command or for that operation.
struct AbortDrive {
    DriveId drive;
};

struct ReadCache {
    RequestId request;
    FileId file;
    Bytes size;
};

using Command = std::variant<CarryCassette, SendWagon, OperateDrive, AbortDrive, ReadCache>;

/// Ids rise in order of arrival.
struct RequestArrived {
    RequestId request;
    Demand demand;
    Time nextUse = Time::max(); ///< Of the same file. Only the offline yardstick among the caches is told.
};

/// The time that Engine::alarm() named has come.
struct AlarmRang {};

struct RobotFinished {
    ArchiverId archiver;
    bool operator==(const RobotFinished&) const = default;
};

struct WagonArrived {
    WagonId wagon;
    bool operator==(const WagonArrived&) const = default;
};

struct DriveFinished {
    DriveId drive;
    bool operator==(const DriveFinished&) const = default;
};

struct CacheFinished {
    RequestId request;
    bool operator==(const CacheFinished&) const = default;
};

/// The hardware's answer to a command.
using Completion = std::variant<RobotFinished, WagonArrived, DriveFinished, CacheFinished>;
using Event = std::variant<RequestArrived, Completion, AlarmRang>;

/// What carries out the engine's commands. Each is answered later, by a Completion handed to the engine.
class Hardware {
public:
    virtual ~Hardware() = default;
    virtual void start(Time now, const Command& command) = 0;
    bool operator==(const Hardware&) const = default;
};

/// How long a command takes by the site's timings: exact in the simulator, an estimate elsewhere.
Duration expectedDuration(const Site& site, const Command& command);

} // namespace tapeyard
