#include "scsi/virtual/state_format.h"

#include "scsi/error.h"
#include "scsi/virtual/medium_format.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace tapeyard::scsi {

namespace {

qint64 toJson(Duration duration)
{
    return std::chrono::ceil<std::chrono::milliseconds>(duration).count();
}

qint64 toJson(Moment moment)
{
    return moment.time_since_epoch().count();
}

QJsonObject toJson(ElementRange range)
{
    return {{"first", range.first.value}, {"count", range.count}};
}

QJsonObject toJson(const VirtualCassette& cassette)
{
    QJsonObject json = mediumToJson(cassette.medium);
    json["barcode"] = cassette.barcode;
    if (cassette.cleaner)
        json["cleanings_left"] = cassette.cleaningsLeft;
    if (cassette.placedByHand)
        json["by_hand"] = true;
    if (cassette.source)
        json["source"] = cassette.source->value;
    return json;
}

QJsonObject toJson(const std::pair<const ElementAddress, VirtualCassette>& placed)
{
    QJsonObject json = toJson(placed.second);
    json["at"] = placed.first.value;
    return json;
}

QJsonObject toJson(const VirtualDrive& drive)
{
    QJsonArray alerts;
    for (const int flag : drive.alerts)
        alerts << flag;
    return {{"serial", drive.serial},
            {"threaded", drive.threaded},
            {"busy_until", toJson(drive.busyUntil)},
            {"reserved", drive.reserved},
            {"alerts", alerts},
            {"corrected", drive.correctedErrors},
            {"uncorrected", drive.uncorrectedErrors},
            {"mount", qint64(drive.mount)},
            {"block_size", drive.blockSize},
            {"compresses", drive.compresses}};
}

QJsonObject toJson(const VirtualFault& fault)
{
    QJsonObject json{{"drive", fault.unit.drive}, {"key", int(fault.sense.key)},      {"asc", fault.sense.asc},
                     {"ascq", fault.sense.ascq},  {"deferred", fault.sense.deferred}, {"times", fault.times}};
    if (fault.after > 0)
        json["after"] = fault.after;
    if (fault.losesReply)
        json["loses_reply"] = true;
    if (fault.only)
        json["only"] = int(*fault.only);
    return json;
}

QJsonObject toJson(const VirtualMove& move)
{
    return {{"from", move.from.value},
            {"to", move.to.value},
            {"starts", toJson(move.starts)},
            {"ends", toJson(move.ends)},
            {"started", move.started}};
}

QJsonObject toJson(const VirtualLink& link)
{
    QJsonObject json{{"port", link.port.value},
                     {"far_folder", link.farFolder},
                     {"far_port", link.farPort.value},
                     {"delay_ms", toJson(link.delay)}};
    if (link.departs)
        json["departs"] = toJson(*link.departs);
    return json;
}

QJsonObject toJson(const VirtualParcel& parcel)
{
    return {{"id", parcel.id},
            {"cassette", toJson(parcel.cassette)},
            {"far_folder", parcel.farFolder},
            {"far_port", parcel.farPort.value}};
}

QString toJson(Quirk quirk)
{
    return quirkName(quirk);
}

int toJson(VirtualUnit unit)
{
    return unit.drive;
}

QJsonArray listOf(const auto& items)
{
    QJsonArray list;
    for (const auto& item : items)
        list << toJson(item);
    return list;
}

/// Thrown with the part of the file that cannot be right.
struct Damage {
    QString part;
};

int numberIn(const QJsonValue& json, const char* key, int highest)
{
    const int number = json[QLatin1String(key)].toInt(-1);
    if (number < 0 || number > highest)
        throw Damage{key};
    return number;
}

ElementAddress addressIn(const QJsonValue& json, const char* key)
{
    return {std::uint16_t(numberIn(json, key, 0xFFFF))};
}

ElementAddress elementIn(const QJsonValue& json, const char* key, const Geometry& geometry)
{
    if (!geometry.typeOf(addressIn(json, key)))
        throw Damage{key};
    return addressIn(json, key);
}

ElementRange rangeFrom(const QJsonValue& json)
{
    const ElementAddress first = addressIn(json, "first");
    return {first, numberIn(json, "count", 0x10000 - first.value)};
}

Duration durationFrom(const QJsonValue& json)
{
    return std::chrono::milliseconds(std::max(0, json.toInt()));
}

Moment momentFrom(const QJsonValue& json)
{
    return Moment(std::chrono::milliseconds(std::clamp(json.toInteger(), qint64(0), qint64(1) << 48)));
}

VirtualCassette cassetteFrom(const QJsonValue& json)
{
    VirtualCassette cassette{json[u"barcode"].toString(), json[u"cleanings_left"].isDouble()};
    cassette.cleaningsLeft = json[u"cleanings_left"].toInt(cassette.cleaningsLeft);
    cassette.placedByHand = json[u"by_hand"].toBool();
    if (json[u"source"].isDouble())
        cassette.source = addressIn(json, "source");
    std::optional<VirtualMedium> medium = mediumFromJson(json);
    if (!medium)
        throw Damage{"image"};
    cassette.medium = std::move(*medium);
    return cassette;
}

VirtualDrive driveFrom(const QJsonValue& json)
{
    VirtualDrive drive{json["serial"].toString(),
                       json["threaded"].toBool(),
                       momentFrom(json["busy_until"]),
                       json["reserved"].toBool(),
                       {},
                       json["corrected"].toInt(),
                       json["uncorrected"].toInt(),
                       json["mount"].toInteger(),
                       json["block_size"].toInt(),
                       json["compresses"].toBool(true)};
    for (const QJsonValue flag : json["alerts"].toArray())
        drive.alerts.insert(flag.toInt());
    return drive;
}

VirtualFault faultFrom(const QJsonValue& json)
{
    const auto byte = [&](const char* key) { return std::uint8_t(numberIn(json, key, 0xFF)); };
    VirtualFault fault{{json["drive"].toInt(-1)},
                       {SenseKey(byte("key")), byte("asc"), byte("ascq"), json["deferred"].toBool()},
                       json["times"].toInt(1)};
    fault.after = json["after"].toInt();
    fault.losesReply = json["loses_reply"].toBool();
    if (json["only"].isDouble())
        fault.only = Opcode(byte("only"));
    return fault;
}

void readContents(const QJsonValue& json, VirtualState& state)
{
    if (!json["cassettes"].isArray())
        throw Damage{"cassettes"};
    for (const QJsonValue cassette : json["cassettes"].toArray()) {
        if (!state.cassettes.emplace(elementIn(cassette, "at", state.geometry), cassetteFrom(cassette)).second)
            throw Damage{"cassettes"};
    }
    for (const QJsonValue cassette : json["shelf"].toArray())
        state.shelf.push_back(cassetteFrom(cassette));
    state.capacity = {std::max(qint64(0), json["capacity"].toInteger(state.capacity.count))};
    for (const QJsonValue drive : json["drives"].toArray())
        state.drives.push_back(driveFrom(drive));
    if (int(state.drives.size()) != state.geometry.drives.count || state.geometry.grippers.count != 1)
        throw Damage{"geometry"};
    if (const QJsonValue move = json["move"]; move.isObject())
        state.move = {elementIn(move, "from", state.geometry), elementIn(move, "to", state.geometry),
                      momentFrom(move["starts"]), momentFrom(move["ends"]), move["started"].toBool()};
}

void readSwitches(const QJsonValue& json, VirtualState& state)
{
    for (const QJsonValue name : json["switches"].toArray()) {
        const std::optional<Quirk> quirk = quirkNamed(name.toString());
        if (!quirk)
            throw Damage{name.toString()};
        state.quirks.insert(*quirk);
    }
    for (const QJsonValue unit : json["hung"].toArray())
        state.hung.insert({unit.toInt()});
    for (const QJsonValue fault : json["faults"].toArray())
        state.faults.push_back(faultFrom(fault));
}

void readWagons(const QJsonValue& json, VirtualState& state)
{
    for (const QJsonValue link : json["links"].toArray()) {
        state.links.push_back({elementIn(link, "port", state.geometry), link["far_folder"].toString(),
                               addressIn(link, "far_port"), durationFrom(link["delay_ms"])});
        if (link["departs"].isDouble())
            state.links.back().departs = momentFrom(link["departs"]);
    }
    for (const QJsonValue parcel : json["parcels"].toArray())
        state.parcels.push_back({parcel["id"].toString(), cassetteFrom(parcel["cassette"]),
                                 parcel["far_folder"].toString(), addressIn(parcel, "far_port")});
    state.receipts = json["receipts"].toVariant().toStringList();
}

} // namespace

QByteArray StateFormat::write(const VirtualState& state)
{
    const Geometry& geometry = state.geometry;
    QJsonObject json{
        {"version", version},
        {"serial", state.serial},
        {"geometry", QJsonObject{{"grippers", toJson(geometry.grippers)},
                                 {"slots", toJson(geometry.storage)},
                                 {"ports", toJson(geometry.ports)},
                                 {"drives", toJson(geometry.drives)}}},
        {"move_ms", toJson(state.timing.move)},
        {"load_ms", toJson(state.timing.load)},
        {"access_ms", toJson(state.timing.access)},
        {"switches", listOf(state.quirks)},
        {"hung", listOf(state.hung)},
        {"cassettes", listOf(state.cassettes)},
        {"shelf", listOf(state.shelf)},
        {"capacity", qint64(state.capacity.count)},
        {"drives", listOf(state.drives)},
        {"faults", listOf(state.faults)},
        {"links", listOf(state.links)},
        {"parcels", listOf(state.parcels)},
        {"receipts", QJsonArray::fromStringList(state.receipts)},
    };
    if (state.move)
        json["move"] = toJson(*state.move);
    return QJsonDocument(json).toJson();
}

VirtualState StateFormat::read(const QByteArray& json, const QString& device)
{
    QJsonParseError syntax;
    const QJsonValue top = QJsonDocument::fromJson(json, &syntax).object();
    const int found = top["version"].toInt();
    if (found > version)
        throw DeviceError(
            Failure::Unreachable, device,
            tr("a newer Tapeyard wrote this library (format %1; this one reads up to %2)").arg(found).arg(version));
    try {
        if (found < 1)
            throw Damage{syntax.error == QJsonParseError::NoError ? "version" : syntax.errorString()};
        const QJsonValue geometry = top["geometry"];
        VirtualState state{
            top["serial"].toString(),
            {rangeFrom(geometry["grippers"]), rangeFrom(geometry["slots"]), rangeFrom(geometry["ports"]),
             rangeFrom(geometry["drives"])},
            {durationFrom(top["move_ms"]), durationFrom(top["load_ms"]), durationFrom(top["access_ms"])}};
        readContents(top, state);
        readSwitches(top, state);
        readWagons(top, state);
        return state;
    } catch (const Damage& damage) {
        throw DeviceError(Failure::Unreachable, device, tr("library.json is damaged (%1)").arg(damage.part));
    }
}

} // namespace tapeyard::scsi
