#include "site/section_reader.h"

#include "input/quantities.h"

#include <QDir>

namespace tapeyard {

const Setting* SectionReader::find(const QString& key)
{
    known_ << key;
    const auto found = section_.settings.find(key);
    return found == section_.settings.end() ? nullptr : &found->second;
}

std::string_view SectionReader::onlyItem(const Setting& setting)
{
    if (setting.isList)
        throw InputError(tr("expected one value, not a list"));
    return setting.items.front();
}

std::optional<int> SectionReader::chooseIndex(const QString& key, const QStringList& names)
{
    std::optional<int> index;
    read(key, index, [&](std::string_view word) {
        const qsizetype found = names.indexOf(QString::fromUtf8(word).toLower());
        if (found < 0)
            throw InputError(tr("%1 is not one of: %2").arg(inQuotes(word), names.join(", ")));
        return static_cast<int>(found);
    });
    return index;
}

bool SectionReader::text(const QString& key, std::string& field)
{
    return read(key, field, [](std::string_view value) { return std::string(value); });
}

bool SectionReader::number(const QString& key, int& field, int least, int most)
{
    return read(key, field,
                [&](std::string_view value) { return static_cast<int>(Quantity::wholeNumber(value, least, most)); });
}

void SectionReader::flag(const QString& key, bool& field)
{
    choose(key, field, {{"true", true}, {"false", false}});
}

void SectionReader::path(const QString& key, QString& field, const QString& folder)
{
    std::string given;
    if (!text(key, given))
        return;
    field = QString::fromStdString(given);
    if (!field.isEmpty() && !section_.settings.at(key).fromCommandLine)
        field = QDir(folder).filePath(field);
}

std::optional<std::vector<std::string>> SectionReader::list(const QString& key)
{
    const Setting* setting = find(key);
    if (!setting)
        return {};
    if (!setting->fromCommandLine)
        return setting->items;
    std::vector<std::string> items;
    for (const QString& item : QString::fromStdString(setting->items.front()).split(u',', Qt::SkipEmptyParts))
        items.push_back(item.trimmed().toStdString());
    return items;
}

QString SectionReader::placeOf(const QString& key) const
{
    const auto found = section_.settings.find(key);
    if (found == section_.settings.end())
        return tr("%1: %2").arg(section_.place, key);
    return found->second.fromCommandLine ? found->second.place : tr("%1: %2").arg(found->second.place, key);
}

void SectionReader::fail(const QString& key, const QString& cause) const
{
    throw InputError(placeOf(key), cause);
}

void SectionReader::refuseUnknownKeys(const QStringList& elsewhere) const
{
    for (const auto& [key, setting] : section_.settings) {
        if (!known_.contains(key)) {
            throw InputError(
                setting.place,
                tr("there is no key %1; the nearest is %2").arg(inQuotes(key), nearestWord(key, known_ + elsewhere)));
        }
    }
}

} // namespace tapeyard
