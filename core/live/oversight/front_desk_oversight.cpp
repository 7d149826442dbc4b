#include "control/metrics.h"
#include "input/input_error.h"
#include "live/front_desk.h"

namespace tapeyard::live {

namespace {

QString isoTime(Time time)
{
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch() / 1ms, Qt::UTC).toString(Qt::ISODate);
}

QJsonObject alarmAsJson(const Alarm& alarm, const char* state)
{
    QJsonObject json{{"key", alarm.key},
                     {"priority", CauseRule::keywordOf(alarm.rule().priority)},
                     {"state", state},
                     {"text", alarm.text},
                     {"advice", alarm.rule().advice()},
                     {"since", isoTime(alarm.raisedAt)},
                     {"times", alarm.times}};
    if (alarm.acknowledgedBy)
        json["acknowledged_by"] = *alarm.acknowledgedBy;
    if (std::string_view(state) == "shelved") {
        json["shelved_until"] = isoTime(alarm.shelvedUntil);
        json["reason"] = alarm.shelvedWhy;
    }
    return json;
}

} // namespace

FrontDesk::Outcome FrontDesk::run(const HandleAlarms& wish, const Asker& asker)
{
    site_.catchUp();
    return site_.alarms().handle(wish, asker);
}

FrontDesk::Outcome FrontDesk::run(const ReportAlarms& /*report*/, const Asker& /*asker*/)
{
    const SnapshotPtr snapshot = site_.snapshot();
    QJsonArray alarms;
    for (const Alarm& alarm : *snapshot->alarms)
        alarms << alarmAsJson(alarm, alarm.state(snapshot->now));
    for (const Alarm& alarm : site_.alarms().pending()) {
        if (std::ranges::none_of(*snapshot->alarms, [&](const Alarm& known) {
                return known.key == alarm.key && known.isShelved(snapshot->now);
            }))
            alarms << alarmAsJson(alarm, "pending");
    }
    int freeSlots = 0;
    int workingDrives = 0;
    for (const ArchiverId id : snapshot->yard.archivers.ids()) {
        const LiveState::Archiver& archiver = snapshot->live->archivers[id];
        freeSlots += snapshot->yard.archivers[id].freeSlots;
        workingDrives += archiver.hold || !archiver.problem.isEmpty() ? 0 : snapshot->yard.archivers[id].workingDrives;
    }
    return Answer{Answer::Status::Done,
                  {},
                  {{"alarms", alarms},
                   {"stopped", snapshot->live->stopped},
                   {"free_slots", freeSlots},
                   {"waiting", snapshot->figures.gauges.waiting},
                   {"working_drives", workingDrives}}};
}

FrontDesk::Outcome FrontDesk::run(const ReportMetrics& /*report*/, const Asker& /*asker*/)
{
    return Answer{Answer::Status::Done, {}, {{"metrics", QString::fromUtf8(metricsOf(*site_.snapshot()))}}};
}

FrontDesk::Outcome FrontDesk::run(const ChangeSettings& wish, const Asker& asker)
{
    site_.catchUp();
    Ledger& ledger = plant_.ledger;
    Answer answer;
    if (!wish.changes.empty()) {
        const Tuning former = ledger.tuning();
        std::vector<stored::Setting> settings;
        try {
            settings = ledger.retune(former.with(wish.changes));
        } catch (const InputError& error) {
            return Answer{Answer::Status::BadInput, error.message()};
        }
        const bool saved = picture_.save([&](Store& store) {
            store.save(settings);
            store.add(stored::AuditEntry{picture_.now(), asker.who, "set " + Tuning::textOf(wish.changes), asker.why});
        });
        if (!saved) {
            ledger.retune(former);
            return Answer{
                Answer::Status::Failed,
                ledger.problem().isEmpty()
                    ? tr("Another program has charge of this site's records. Do this there, or with tapeyard-cli.")
                    : ledger.problem()};
        }
        picture_.heedTuning();
        answer.message = tr("The settings are changed.");
    }

    QJsonObject settings;
    for (const auto& [key, value] : ledger.tuning().keys())
        settings[key] = value;
    answer.data["settings"] = settings;
    return answer;
}

} // namespace tapeyard::live
