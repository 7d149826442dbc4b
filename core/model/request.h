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

/// A demand with the place of its data, as the engine takes it. Ids rise in order of arrival.
struct Request {
    RequestId id;
    Demand demand;
    FileRecord data;

    bool operator==(const Request&) const = default;
};

} // namespace tapeyard
