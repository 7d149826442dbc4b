#include "site/site_writer.h"

#include "input/input_error.h"
#include "site/site_file.h"

#include <QDir>
#include <QRegularExpression>

#include <toml++/toml.h>

#include <sstream>

namespace tapeyard {

namespace {

struct SiteWriter {
    Q_DECLARE_TR_FUNCTIONS(SiteWriter)
};

QString tomlText(const QString& text)
{
    std::ostringstream out;
    out << toml::toml_formatter(toml::value(text.toStdString()), toml::format_flags::allow_unicode_strings);
    return QString::fromStdString(out.str());
}

QString textOf(const NewSite& site)
{
    QStringList lines{
        "format = " + QString::number(SiteFile::format),
        "name = " + tomlText(site.name),
        {},
        "# " + SiteWriter::tr("watch moves nothing, manual does what an operator asks, automatic also balances."),
        "control = " + tomlText(keywordOf(site.control))};
    if (!site.driveModel.isEmpty())
        lines << QString() << "[drive]"
              << "model = " + tomlText(site.driveModel);
    for (const auto& [name, archiver] : site.archivers) {
        lines << QString() << "[[archiver]]"
              << "name = " + tomlText(name) << "changer = " + tomlText(archiver.changer);
        if (archiver.tapeDrives.isEmpty())
            continue;
        lines << "tape_drives = [";
        for (const QString& drive : archiver.tapeDrives)
            lines << "    " + tomlText(drive) + u',';
        lines << "]";
    }
    for (const NewSite::Link& wagon : site.wagons) {
        lines << QString() << "[[wagon]]" << QString("between = [%1, %2]").arg(tomlText(wagon.from), tomlText(wagon.to))
              << QString("ports = [%1, %2]").arg(wagon.hardware.ports[0]).arg(wagon.hardware.ports[1])
              << "carrier = " + tomlText(wagon.hardware.carrier == Carrier::Automatic ? "automatic" : "operator");
    }
    return lines.join(u'\n') + u'\n';
}

/// Numbers and flags need no quotes, unless they would be read back in another spelling.
QString valueText(const Setting& setting)
{
    static const QRegularExpression bare(R"(^(true|false|0|[1-9]\d{0,14}|(0|[1-9]\d{0,5})\.\d{0,5}[1-9])$)");
    QStringList items;
    for (const std::string& item : setting.items) {
        const QString text = QString::fromStdString(item);
        items << (bare.match(text).hasMatch() ? text : tomlText(text));
    }
    return setting.isList ? u'[' + items.join(", ") + u']' : items.value(0);
}

} // namespace

QByteArray siteText(const SiteSettings& settings)
{
    std::map<QString, QStringList> tables;
    for (const auto& [key, setting] : settings.general.settings) {
        const qsizetype dot = key.indexOf(u'.');
        tables[key.left(std::max<qsizetype>(0, dot))] << key.mid(dot + 1) + " = " + valueText(setting);
    }
    QStringList lines;
    for (const auto& [name, keys] : tables)
        lines << (name.isEmpty() ? keys : QStringList{QString(), u'[' + name + u']'} + keys);
    for (const auto& [name, sections] : {std::pair("[[archiver]]", &settings.archivers),
                                         {"[[wagon]]", &settings.wagons},
                                         {"[[event]]", &settings.events}}) {
        for (const Section& section : *sections) {
            lines << QString() << name;
            for (const auto& [key, setting] : section.settings)
                lines << key.section(u'.', 1) + " = " + valueText(setting);
        }
    }
    return (lines.join(u'\n') + u'\n').toUtf8();
}

void writeSiteFile(const QString& path, const NewSite& site)
{
    if (QFileInfo::exists(path))
        throw InputError(path, SiteWriter::tr("there is already a file of this name"));
    QDir().mkpath(QFileInfo(path).path());
    const bool hasSecret = std::ranges::any_of(
        site.archivers, [](const auto& entry) { return scsi::redacted(entry.second.changer) != entry.second.changer; });
    QFile::Permissions permissions = QFile::ReadOwner | QFile::WriteOwner;
    if (!hasSecret)
        permissions |= QFile::ReadGroup | QFile::ReadOther;

    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly, permissions))
        throw InputError(path, file.errorString());
    if (file.write(textOf(site).toUtf8()) < 0 || !file.flush()) {
        const QString cause = file.errorString();
        file.remove();
        throw InputError(path, cause);
    }
}

} // namespace tapeyard
