#include "control/digest.h"

#include "control/history.h"

namespace tapeyard {

namespace {

std::vector<FinishedRequest> latestFinished(const Interest& interest, const History& history, const Moment& now)
{
    std::vector<FinishedRequest> finished;
    for (std::size_t left = history.responses().countUpTo(now.step); left > 0 && finished.size() < Digest::mostFinished;
         --left) {
        const History::Response& response = history.responses()[left - 1];
        // One without an id is another program's, and is listed from the database.
        if (!response.request || !interest.admits(response.file))
            continue;
        const Time arrival = response.moment.time - fromSeconds(history.responseSeconds(left - 1, left));
        const Request request{response.request,
                              {.arrival = arrival, .file = response.file, .operation = response.operation},
                              {.cassette = response.cassette, .size = response.size}};
        finished.push_back({request, response.moment.time, response.drive});
    }
    return finished;
}

} // namespace

Digest Digest::of(const Interest& interest, const Engine& engine, const History& history, const Moment& now)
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
        digest.finished = latestFinished(interest, history, now);
        digest.activity = history.activity().chart(*engine.site(), interest.activity, now.time);
    }
    return digest;
}

} // namespace tapeyard
