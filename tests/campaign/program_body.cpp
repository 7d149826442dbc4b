#include "campaign/program_body.h"

#include "campaign/fuse.h"
#include "control/run.h"
#include "live/live_session.h"

#include <QSocketNotifier>

namespace tapeyard::campaign {

namespace {

void obey(live::LiveSession& session, const QJsonObject& message, Channel channel)
{
    if (message.contains("fuse"))
        return Fuse{static_cast<Fuse::Point>(message["fuse"].toInt()), message["length"].toInt()}.light();
    session.instruct(live::Instruction::fromJson(message), [channel, id = message["id"].toInt()](const auto& answer) {
        channel.send(
            {{"id", id}, {"status", static_cast<int>(answer.status)}, {"text", answer.message}, {"data", answer.data}});
    });
}

/// What the site asks of a person. A wagon's command is approved on the spot.
QStringList takePleas(live::LiveSession& session)
{
    QStringList pleas;
    for (const Concern& concern : session.snapshot()->live->concerns) {
        if (concern.remedy == Concern::Remedy::Approve)
            session.approve(std::get<WagonId>(concern.subject));
        else if (concern.level == Concern::Level::Request)
            pleas << concern.text;
    }
    return pleas;
}

} // namespace

void controlSite(const QString& siteFile, bool isConsole, Channel channel)
{
    int count = 1;
    QByteArray name = "tapeyard-campaign";
    char* arguments = name.data();
    const QCoreApplication application(count, &arguments);

    QStringList pleas;
    live::LiveSession session(std::make_shared<live::Ledger>(readSite({.site = siteFile}), Control::Automatic),
                              isConsole);
    QObject::connect(&session, &Session::notice, [&](const QString& text) { channel.send({{"notice", text}}); });
    QObject::connect(&session, &Session::snapshotChanged, [&] {
        if (const QStringList latest = takePleas(session); std::exchange(pleas, latest) != latest)
            channel.send({{"pleas", QJsonArray::fromStringList(pleas)}});
    });
    const QSocketNotifier notifier(channel.descriptor, QSocketNotifier::Read);
    QObject::connect(&notifier, &QSocketNotifier::activated, [&] {
        if (const std::optional<QJsonObject> message = channel.receive())
            obey(session, *message, channel);
        else
            QCoreApplication::exit();
    });
    QCoreApplication::exec();
}

} // namespace tapeyard::campaign
