#pragma once

#include "model/heat.h"
#include "model/move.h"
#include "model/site.h"

#include <QString>

#include <deque>
#include <map>
#include <optional>
#include <vector>

/// What a live site remembers. Times count from 1970. Places are written as on the command line, so that they keep
/// their meaning when the site file's archivers change; an empty one is outside the library.
namespace tapeyard::stored {

using JournalId = Id<struct JournalTag>;

struct Cassette {
    QString barcode;
    QString place;
    QString home;
    Heat heat;
    Time heatAt;
    bool pinned = false;
    bool cleaning = false;
    bool loadedByUs = false;
    int cleanings = 0;
    Time lastUse = Time::min();
};

/// One command to a robot or a carrier. It is written before the command is sent.
struct Step {
    enum class Kind { Robot, Wagon };

    Kind kind = Kind::Robot;
    Time at;
    QString from;
    QString to;
    /// The SCSI element addresses of those two.
    int fromAddress = 0;
    int toAddress = 0;
    bool ended = false; ///< False if it is not known whether the machine has finished with it.
};

struct Move {
    enum class State { Open, Done, Failed, Seen };

    JournalId id;
    CassetteId cassette;
    QString from;
    QString to; ///< Until it is done, this may be an archiver alone.
    Reason reason;
    Time ordered;
    Time ended;
    State state = State::Open;
    QString outcome;
    std::optional<Step> lastStep; ///< Loaded for open moves only.
};

struct AuditEntry {
    Time at;
    QString who;
    QString what; ///< A keyword of the command line and its operands; never translated.
    QString why;
    QString outcome; ///< Why it was refused or failed; otherwise empty.
};

struct AlarmEvent {
    Time at;
    QString event;
    QString key;
    QString subject;
    QString text;
    QString who;
    QString why;
    Time until;
};

/// One that was changed while the site ran. It holds for as long as the site file says what it said then.
struct Setting {
    QString key;
    QString value;
    QString valueInFile;
};

/// Why a drive or archiver is out of service or, for the site as a whole, why it is stopped or not migrating.
using Holds = std::map<QString, QString>;
constexpr const char* stopHold = "/stop";
constexpr const char* migrationHold = "/migration";
/// Follows a drive's place. Some drives report a snapped tape only once.
constexpr const char* snappedHold = "/snapped";

/// A recall that was served.
struct Response {
    Time arrived;
    Time ended;
    QString file;
    Bytes size;
    CassetteId cassette;
    QString drive; ///< Empty if the cache served it.
};

/// How many requests wait for each cassette.
using Queues = std::map<CassetteId, int>;

struct Traffic {
    static constexpr int mostResponses = 5000;

    std::deque<Response> responses; ///< Oldest first.
    std::map<Time, int> accesses;   ///< Files recalled and writes begun, by the minute.
    Queues queues;                  ///< True only for as long as the program that wrote them is in control.
};

struct Memory {
    std::vector<ArchiverSpec> archivers; ///< As they last reported themselves.
    Table<CassetteId, Cassette> cassettes;
    std::vector<Move> openMoves;
    std::vector<Move> recentMoves; ///< Done or seen, oldest first.
    Holds holds;
    std::vector<AlarmEvent> alarms; ///< Oldest first.
    std::vector<Setting> settings;
    Traffic traffic;
};

} // namespace tapeyard::stored
