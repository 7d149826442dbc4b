#include "campaign/attendant.h"

#include "campaign/disk.h"

#include <QRegularExpression>

namespace tapeyard::campaign {

void Attendant::carry()
{
    if (program_.waited() < nextLook_)
        return;
    nextLook_ = program_.waited() + 25ms;

    static const QRegularExpression toCarry(R"(^Please carry (\w{6})\w* from (\w) port \d to (\w) port)");
    for (const TrialWagon& wagon : site_.wagons) {
        if (wagon.carrier == Carrier::Automatic || QFile::exists(wagon.jamFile))
            continue;
        if (const QByteArray call = readWhole(wagon.callFile).value_or(QByteArray()); !call.isEmpty()) {
            QFile::remove(wagon.callFile);
            cross(wagon, QString::fromUtf8(call.trimmed()), {});
        }
        const std::set<QString> joined{wagon.ends[0].library->name, wagon.ends[1].library->name};
        for (const QString& plea : program_.pleas()) {
            const QRegularExpressionMatch match = toCarry.match(plea);
            if (std::set{match.captured(2), match.captured(3)} == joined)
                cross(wagon, match.captured(2), match.captured(1));
        }
    }
}

/// With no serial it takes whatever lies in the port, as a machine would.
void Attendant::cross(const TrialWagon& wagon, const QString& fromLibrary, const QString& serial)
{
    const bool isForwards = wagon.ends[0].library->name == fromLibrary;
    const Spot& from = wagon.ends[isForwards ? 0 : 1];
    const Spot& to = wagon.ends[isForwards ? 1 : 0];
    const std::optional<QString> barcode = from.library->machine.peek(from.address);
    if (!barcode || !barcode->startsWith(serial))
        return;
    try {
        from.library->machine.carry(from.address, to.library->machine, to.address);
        record_.note(QString("%1 is carried to %2").arg(*barcode, to.text()));
    } catch (const scsi::DeviceError& error) {
        // The far port is full, or the robot has been quicker.
        if (error.failure() != scsi::Failure::Mismatch)
            throw;
    }
}

void Attendant::order(const QString& words)
{
    if (!program_.unanswered().contains(words))
        program_.send(words, {.force = true});
}

void Attendant::tend(const QJsonObject& status)
{
    putBackInService(status);
    clearTheWays(status);
}

void Attendant::putBackInService(const QJsonObject& status)
{
    if (status["stopped"].toBool())
        order("resume");
    for (const auto& [units, name] : {std::pair("archivers", "name"), {"drives", "place"}}) {
        for (const QJsonValue unit : status[units].toArray()) {
            if (unit["out_of_service"].isString())
                order("online " + unit[name].toString());
        }
    }
    for (const QJsonValue concern : status["concerns"].toArray()) {
        if (const QString text = concern["text"].toString(); text.endsWith("needs an inventory scan."))
            order("scan " + text.section(u' ', 0, 0));
    }
}

void Attendant::clearTheWays(const QJsonObject& status)
{
    for (const QJsonValue cassette : status["cassettes"].toArray()) {
        const QString place = cassette["place"].toString();
        if (place.endsWith("/gripper") || (place.contains("/port/") && !cassette["on_wagon"].toBool()))
            order(QString("move %1 %2").arg(cassette["barcode"].toString(), place.section(u'/', 0, 0)));
    }
    const QString pleas = program_.pleas().join(u' ');
    for (const QJsonValue drive : status["drives"].toArray()) {
        const bool isInTheWay = pleas.contains("loaded " + drive["place"].toString().replace(u'/', u' '));
        if (drive["loaded"].toBool() && (isInTheWay || drive["loaded_elsewhere"].toBool()))
            order("unload " + drive["barcode"].toString());
    }
}

} // namespace tapeyard::campaign
