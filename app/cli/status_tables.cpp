#include "status_tables.h"

#include "output.h"

#include "words/figures.h"

#include <QJsonArray>

namespace tapeyard::cli {

QString StatusTables::remarks(const QJsonObject& cassette)
{
    QStringList remarks;
    if (cassette.contains("home"))
        remarks << tr("returns to %1").arg(cassette["home"].toString());
    if (cassette["on_wagon"].toBool())
        remarks << tr("leaving by wagon; last seen here");
    if (cassette["pinned"].toBool())
        remarks << tr("pinned");
    if (cassette["cleaning"].toBool())
        remarks << tr("cleaning cassette");
    if (cassette.contains("cleanings_left"))
        remarks << tr("%Ln use(s) left", nullptr, cassette["cleanings_left"].toInt());
    return remarks.join(", ");
}

QString StatusTables::concerns(const QJsonObject& status)
{
    QString text;
    for (const QJsonValue concern : status["concerns"].toArray())
        text += "! " + concern["text"].toString() + u'\n';
    return text.isEmpty() ? text : u'\n' + text;
}

QString StatusTables::inventory(const QJsonObject& status)
{
    QList<QStringList> archivers{{tr("Archiver"), tr("Slots"), tr("Free"), tr("Drives"), tr("Ports"), tr("Changer")}};
    for (const QJsonValue archiver : status["archivers"].toArray()) {
        QStringList row{archiver["name"].toString()};
        for (const char* key : {"slots", "free_slots", "drives", "ports"})
            row << Figure::count(archiver[QLatin1StringView(key)].toInt());
        archivers << (row << archiver["changer"].toString(tr("simulated")));
    }
    QList<QStringList> cassettes{{tr("Place"), tr("Barcode"), tr("Heat"), {}}};
    for (const QJsonValue cassette : status["cassettes"].toArray()) {
        const QString barcode = cassette["barcode"].toString();
        cassettes << QStringList{cassette["place"].toString(), barcode.isEmpty() ? tr("(no barcode)") : barcode,
                                 Figure::heat({cassette["heat_per_day"].toDouble()}), remarks(cassette.toObject())};
    }
    const QStringList outside = status["outside"].toVariant().toStringList();
    return status["name"].toString() + "\n\n" + formatTable(archivers) + u'\n' + formatTable(cassettes) +
           (outside.isEmpty() ? QString() : u'\n' + tr("Outside the library: %1").arg(outside.join(", ")) + u'\n') +
           concerns(status);
}

QString StatusTables::health(const QJsonObject& status)
{
    QList<QStringList> rows{{tr("Drive"), tr("Cassette"), tr("Health")}};
    for (const QJsonValue drive : status["drives"].toArray()) {
        QStringList lead{drive["place"].toString(),
                         drive["loaded"].toBool() ? drive["barcode"].toString() : tr("empty")};
        const QStringList lines = drive["health"].toVariant().toStringList();
        for (const QString& line : lines.isEmpty() ? QStringList{tr("simulated")} : lines)
            rows << (std::exchange(lead, {{}, {}}) << line);
    }
    return formatTable(rows) + concerns(status);
}

} // namespace tapeyard::cli
