#pragma once

#include "model/catalogue.h"
#include "model/ids.h"
#include "model/units.h"

#include <optional>

namespace tapeyard {

enum class Operation : std::uint8_t { Read, Write };

/// What a client asks for.
struct Demand {
    Time arrival;
    FileId file;
    Operation operation = Operation::Read;
    std::optional<Duration> busy; ///< Drive time, in place of size ÷ rate.
    ByteRate playback;            ///< How fast the client consumes the file; zero if it only stores it.

    bool operator==(const Demand&) const = default;
};

/// The engine's own requests have no id.
enum class Purpose : std::uint8_t {
    Client,
    Slice,      ///< A part of a client's request.
    HotReplica, ///< Gives way to any other.
    CopySource, ///< Reads a file that an operator wants copied.
    LastingCopy,
    Visit, ///< A job on hardware needs the cassette mounted. It has an id, and perhaps no file.
};

/// A demand with the place of its data, as the engine takes it. Ids rise in order of arrival.
struct Request {
    RequestId id;
    Demand demand;
    FileRecord data;
    Purpose purpose = Purpose::Client;

    Duration transferTime(ByteRate rate) const { return demand.busy ? *demand.busy : data.size / rate; }

    bool operator==(const Request&) const = default;
};

/// A request that no drive is working on.
struct WaitingRequest {
    enum class Standing : std::uint8_t {
        Queued,
        Raised,
        Following, ///< Another request is fetching its file into the cache.
        BetweenSlices,
    };

    Request request;
    Standing standing = Standing::Queued;
};

} // namespace tapeyard
