#include "scsi/virtual/medium_format.h"

#include <QJsonArray>

namespace tapeyard::scsi {

namespace {

std::set<std::int64_t> addressesFrom(const QJsonValue& json)
{
    std::set<std::int64_t> addresses;
    for (const QJsonValue address : json.toArray())
        addresses.insert(address.toInteger());
    return addresses;
}

QJsonArray toJson(const std::set<std::int64_t>& addresses)
{
    QJsonArray list;
    for (const std::int64_t address : addresses)
        list << qint64(address);
    return list;
}

QJsonObject everyKeyOf(const VirtualMedium& medium)
{
    return {{"image", medium.image},
            {"capacity", qint64(medium.capacity.count)},
            {"write_protected", medium.writeProtected},
            {"encrypted", medium.encrypted},
            {"unreadable", medium.unreadable},
            {"bad_reads", toJson(medium.badReads)},
            {"bad_writes", toJson(medium.badWrites)},
            {"bad_read_one_in", medium.badReadOneIn},
            {"bad_write_one_in", medium.badWriteOneIn},
            {"error_seed", medium.errorSeed},
            {"end_lost", medium.endLost},
            {"wrap", qint64(medium.wrap.count)},
            {"density", medium.density}};
}

} // namespace

QJsonObject mediumToJson(const VirtualMedium& medium)
{
    if (medium == VirtualMedium{})
        return {};
    QJsonObject json = everyKeyOf(medium);
    const QJsonObject defaults = everyKeyOf({});
    for (const QString& key : defaults.keys()) {
        if (json.value(key) == defaults.value(key))
            json.remove(key);
    }
    return json;
}

std::optional<VirtualMedium> mediumFromJson(const QJsonValue& json)
{
    VirtualMedium medium{json[u"image"].toString(),
                         {std::max(qint64(0), json[u"capacity"].toInteger())},
                         json[u"write_protected"].toBool(),
                         json[u"encrypted"].toBool(),
                         json[u"unreadable"].toBool(),
                         addressesFrom(json[u"bad_reads"]),
                         addressesFrom(json[u"bad_writes"]),
                         json[u"bad_read_one_in"].toInt(),
                         json[u"bad_write_one_in"].toInt(),
                         json[u"error_seed"].toInt(),
                         json[u"end_lost"].toBool(),
                         {std::max(qint64(0), json[u"wrap"].toInteger())},
                         json[u"density"].toInt()};
    return medium.image.contains(u'/') ? std::nullopt : std::optional(std::move(medium));
}

} // namespace tapeyard::scsi
