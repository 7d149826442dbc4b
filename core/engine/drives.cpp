#include "engine/drives.h"

#include <cmath>
#include <utility>

namespace tapeyard::drives {

namespace {

Bytes& position(const Turn& turn, DriveId drive)
{
    return turn.yard.cassettes[turn.yard.drives[drive].cassette].position;
}

void operate(const Turn& turn, DriveId drive, DriveActivity activity, Bytes to, std::optional<Duration> busy = {})
{
    DriveState& state = turn.yard.drives[drive];
    state.activity = activity;
    state.span = turn.issue(OperateDrive{drive, activity, position(turn, drive), to, busy});
}

void transfer(const Turn& turn, DriveId drive)
{
    const Request& request = *turn.yard.drives[drive].request;
    const bool writes = request.demand.operation == Operation::Write;
    operate(turn, drive, writes ? DriveActivity::Writing : DriveActivity::Reading, request.data.end(),
            request.demand.busy);
}

bool rewinds(const Turn& turn, DriveId drive)
{
    return turn.yard.cassettes[turn.yard.drives[drive].cassette].isRewoundToEject(turn.site.drive());
}

void eject(const Turn& turn, DriveId drive)
{
    operate(turn, drive, DriveActivity::Ejecting, position(turn, drive));
}

void fallIdle(const Turn& turn, DriveState& state)
{
    state.activity = DriveActivity::Idle;
    state.span = {turn.now, turn.now};
    state.request.reset();
}

} // namespace

void load(const Turn& turn, DriveId drive, CassetteId cassette)
{
    DriveState& state = turn.yard.drives[drive];
    state.cassette = cassette;
    state.bookedFor = {};
    operate(turn, drive, DriveActivity::Loading, position(turn, drive));
}

void serve(const Turn& turn, DriveId drive, const Request& request)
{
    turn.yard.drives[drive].request = request;
    turn.yard.drives[drive].managed = true;
    if (position(turn, drive) == request.data.offset)
        transfer(turn, drive);
    else
        operate(turn, drive, DriveActivity::Seeking, request.data.offset);
}

void unload(const Turn& turn, DriveId drive)
{
    if (rewinds(turn, drive) && turn.site.drive().timeToRewind(position(turn, drive)) > Duration{})
        operate(turn, drive, DriveActivity::Rewinding, {});
    else
        eject(turn, drive);
}

void release(const Turn& turn, DriveId drive)
{
    DriveState& state = turn.yard.drives[drive];
    state.activity = DriveActivity::Empty;
    state.ejected = false;
    state.cassette = {};
    state.span = {turn.now, turn.now};
}

std::optional<Work> advance(const Turn& turn, DriveId drive)
{
    DriveState& state = turn.yard.drives[drive];
    switch (state.activity) {
    case DriveActivity::Loading: fallIdle(turn, state); break;
    case DriveActivity::Seeking:
        position(turn, drive) = state.request->data.offset;
        transfer(turn, drive);
        break;
    case DriveActivity::Reading:
    case DriveActivity::Writing: {
        position(turn, drive) = state.request->data.end();
        const Work work{*state.request, Span{state.span.start, turn.now}};
        fallIdle(turn, state);
        return work;
    }
    case DriveActivity::Rewinding:
        position(turn, drive) = {};
        eject(turn, drive);
        break;
    case DriveActivity::Ejecting:
        if (rewinds(turn, drive))
            position(turn, drive) = {};
        state.ejected = true;
        break;
    case DriveActivity::Empty:
    case DriveActivity::Idle: break;
    }
    return {};
}

std::optional<Work> abort(const Turn& turn, DriveId drive)
{
    DriveState& state = turn.yard.drives[drive];
    if (state.activity != DriveActivity::Loading && !state.request)
        return {};
    turn.issue(AbortDrive{drive});
    std::optional<Work> work;
    if (state.request) {
        work = {*state.request};
        const bool flows = state.activity != DriveActivity::Seeking;
        const Bytes goal = flows ? state.request->data.end() : state.request->data.offset;
        position(turn, drive) +=
            {std::llround(static_cast<double>((goal - position(turn, drive)).count) * state.span.progress(turn.now))};
        if (flows)
            work->flow = {state.span.start, turn.now};
    }
    fallIdle(turn, state);
    return work;
}

} // namespace tapeyard::drives
