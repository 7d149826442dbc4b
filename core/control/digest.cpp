#include "control/digest.h"

#include "control/history.h"

namespace tapeyard {

Digest Digest::of(const Interest& interest, const Engine& engine, const History& history, Time now)
{
    Digest digest;
    for (const TapeState& tape : engine.holdings().tapes)
        digest.used.add(tape.used);
    if (engine.holdings().files.contains(interest.file)) {
        digest.file = interest.file;
        digest.fileIsOn = engine.holdings().files[interest.file].original.cassette;
    }
    if (interest.requests) {
        digest.waiting = engine.waitingRequests();
        digest.activity = history.activity().chart(*engine.site(), interest.activity, now);
    }
    return digest;
}

} // namespace tapeyard
