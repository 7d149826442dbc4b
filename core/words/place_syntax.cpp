#include "words/place_syntax.h"

#include "input/input_error.h"

#include <QRegularExpression>

namespace tapeyard {

namespace {

ArchiverId findArchiver(const Site& site, const QString& name)
{
    if (const ArchiverId exact = site.findArchiver(name.toStdString()))
        return exact;
    QStringList names;
    for (const ArchiverId id : site.archivers().ids()) {
        names << QString::fromStdString(site.archiver(id).name);
        if (names.back().compare(name, Qt::CaseInsensitive) == 0)
            return id;
    }
    throw InputError(PlaceSyntax::tr("%1 is not an archiver, or a place such as %2/slot/1 or %2/drive/0")
                         .arg(inQuotes(name), nearestWord(name.section(u'/', 0, 0), names)));
}

} // namespace

Target PlaceSyntax::parse(const Site& site, const QString& text, ArchiverId here)
{
    static const QRegularExpression local(R"(^\s*(slot|drive|port)[/ ]*\d+\s*$)",
                                          QRegularExpression::CaseInsensitiveOption);
    if (here && local.match(text).hasMatch() && !site.findArchiver(text.toStdString()))
        return parse(site, QString::fromStdString(site.archiver(here).name) + u'/' + text.trimmed());
    static const QRegularExpression pattern(R"(^(.+?)[/ ]+(slot|drive|port)[/ ]*(\d{1,9})$)",
                                            QRegularExpression::CaseInsensitiveOption);
    if (const QString suffix = "/gripper"; text.endsWith(suffix))
        return site.target(Place::gripperOf(findArchiver(site, text.chopped(suffix.size()))));
    const QRegularExpressionMatch match = pattern.match(text.trimmed());
    if (!match.hasMatch() || site.findArchiver(text.toStdString()))
        return {findArchiver(site, text.trimmed())};

    const ArchiverId id = findArchiver(site, match.captured(1));
    const Archiver& archiver = site.archiver(id);
    const QString name = QString::fromStdString(archiver.name);
    const QString kind = match.captured(2).toLower();
    const int number = match.captured(3).toInt();
    if (kind == "drive") {
        const int count = archiver.drives.size();
        if (number < count)
            return {id, archiver.drives[number]};
        throw InputError(count == 0 ? tr("%1 has no drives").arg(name)
                                    : tr("%1 has drives 0 to %2").arg(name, QString::number(count - 1)));
    }
    const IdRange<SlotId>& range = kind == "port" ? archiver.ports : archiver.storage;
    if (number >= 1 && number <= range.size())
        return {id, range[number - 1]};
    if (range.empty())
        throw InputError(tr("%1 has no ports").arg(name));
    throw InputError((kind == "port" ? tr("%1 has ports 1 to %2") : tr("%1 has slots 1 to %2"))
                         .arg(name, QString::number(range.size())));
}

QString PlaceSyntax::write(const Site& site, const Target& target)
{
    QString name = QString::fromStdString(site.archiver(target.archiver).name);
    if (const DriveId drive = target.place.drive())
        return name + "/drive/" + QString::number(site.numberOf(drive));
    if (const SlotId slot = target.place.slot())
        return name + (site.isPort(slot) ? "/port/" : "/slot/") + QString::number(site.numberOf(slot));
    return target.place.gripper() ? name + "/gripper" : name;
}

} // namespace tapeyard
