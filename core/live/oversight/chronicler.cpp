#include "live/oversight/chronicler.h"

namespace tapeyard::live {

const QStringList& Chronicler::activityWords()
{
    static const QStringList words{"empty",   "loading", "idle",      "seeking",
                                   "reading", "writing", "rewinding", "ejecting"};
    return words;
}

/// Each state is a list of words.
std::map<QString, QString> Chronicler::describe(const LiveState& state) const
{
    const auto wordIf = [](bool holds, const char* word) { return holds ? QString(word) + u' ' : QString(); };
    std::map<QString, QString> states{
        {wholeSite, wordIf(state.stopped, "stopped") + wordIf(picture_.yard().migrationPaused, "paused")}};
    for (const ArchiverId id : state.archivers.ids()) {
        const LiveState::Archiver& archiver = state.archivers[id];
        states[picture_.textOf(Target{id})] =
            wordIf(archiver.stale, "stale") + wordIf(archiver.hold.has_value(), "held");
    }
    for (const DriveId id : state.drives.ids()) {
        const DriveState& drive = picture_.yard().drives[id];
        states[picture_.textOf(Place(id))] = wordIf(drive.condition == DriveCondition::Failed, "failed") +
                                             wordIf(drive.condition == DriveCondition::Offline, "offline") +
                                             wordIf(state.drives[id].foreign, "foreign") +
                                             activityWords()[static_cast<int>(drive.activity)];
    }
    return states;
}

void Chronicler::observe(const LiveState& state)
{
    const Time now = picture_.now();
    // Each write waits for the disk, and a drive can go through many small files in a second.
    if (state.starting || now - triedAt_ < std::min<Duration>(2s, 10 * picture_.hardware().pollInterval))
        return;
    triedAt_ = now;
    if (now - forgottenAt_ > 1h)
        picture_.forgetBefore(now - Picture::historyKept);

    const std::map<QString, QString> states = describe(state);
    if (states == written_ && now - watchingNotedAt_ < Past::longestPause / 3)
        return;
    // A command that is over in a moment is not held up by it.
    const bool forgets = now - forgottenAt_ > 1h && watchingNotedAt_ != Time();
    const bool saved = picture_.save([&](Store& store) {
        for (const auto& [machine, words] : states)
            store.past().addMachine(machine, now, words.trimmed());
        store.past().noteWatching(now);
        if (forgets && plant_.ledger.mayForget())
            store.past().forgetBefore(now - plant_.ledger.tuning().oversight.retention);
    });
    if (saved) {
        written_ = states;
        watchingNotedAt_ = now;
        forgottenAt_ = forgets ? now : forgottenAt_;
    }
}

} // namespace tapeyard::live
