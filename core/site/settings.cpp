#include "site/settings.h"

#include "input/line_reader.h"
#include "input/quantities.h"

#include <QLocale>

#include <toml++/toml.h>

namespace tapeyard {

namespace {

class Flattener {
    Q_DECLARE_TR_FUNCTIONS(Flattener)

public:
    explicit Flattener(QString path) : path_(std::move(path)) {}

    SiteSettings flatten(const toml::table& root) const
    {
        SiteSettings site{.general = {.place = path_}};
        for (const auto& [key, node] : root) {
            const QString name = QString::fromUtf8(key.str());
            if (name == "archiver" || name == "wagon")
                addSections(name, node, name == "archiver" ? site.archivers : site.wagons);
            else if (name == "event")
                addSections(name, node, site.events);
            else
                add(name, node, site.general);
        }
        return site;
    }

private:
    QString placeOf(const toml::node& node) const { return InputError::placeOf(path_, node.source().begin.line); }

    void addSections(const QString& name, const toml::node& node, std::vector<Section>& sections) const
    {
        if (!node.is_array_of_tables())
            throw InputError(placeOf(node), tr("write [[%1]], with two brackets, above each one").arg(name));
        for (const toml::node& table : *node.as_array()) {
            sections.push_back({.place = placeOf(table)});
            add(name, table, sections.back());
        }
    }

    void add(const QString& name, const toml::node& node, Section& section) const
    {
        if (const toml::table* table = node.as_table()) {
            for (const auto& [key, child] : *table)
                add(name + u'.' + QString::fromUtf8(key.str()), child, section);
            return;
        }
        // A misspelt [[archiver]] is best reported by its keys.
        if (node.is_array_of_tables()) {
            add(name, *node.as_array()->get(0), section);
            return;
        }
        Setting setting{.isList = node.is_array(), .place = placeOf(node)};
        if (const toml::array* list = node.as_array()) {
            for (const toml::node& item : *list)
                setting.items.push_back(textOf(item));
        } else {
            setting.items.push_back(textOf(node));
        }
        section.settings[name] = std::move(setting);
    }

    std::string textOf(const toml::node& node) const
    {
        if (const auto* text = node.as_string())
            return text->get();
        if (const auto* number = node.as_integer())
            return std::to_string(number->get());
        if (const auto* number = node.as_floating_point())
            return QString::number(number->get(), 'g', QLocale::FloatingPointShortest).toStdString();
        if (const auto* flag = node.as_boolean())
            return flag->get() ? "true" : "false";
        throw InputError(placeOf(node), Flattener::tr("expected text in quotes, a number, true or false"));
    }

    QString path_;
};

std::string readText(const QString& path, const ReadOptions& options)
{
    constexpr std::size_t largest = 16 << 20;
    std::string text;
    LineReader lines(path, nullptr, options);
    while (const std::optional<std::string_view> line = lines.next()) {
        text.append(*line).append(1, '\n');
        if (text.size() > largest)
            throw InputError(path, Flattener::tr("this is over 16 MiB, too large to be a site file"));
    }
    return text;
}

/// Web pages and word processors put in spaces and quotes of their own, which in a sound file are left alone.
toml::table parseToml(const std::string& text)
{
    try {
        return toml::parse(text);
    } catch (const toml::parse_error&) {
        QString plain = QString::fromStdString(text);
        return toml::parse(plain.replace(QChar::Nbsp, u' ').replace(u'“', u'"').replace(u'”', u'"').toStdString());
    }
}

void assign(Section& section, const QString& key, Setting setting, int sign)
{
    if (sign != 0) {
        const auto former = section.settings.find(key);
        if (former == section.settings.end() || former->second.isList)
            throw InputError(setting.place,
                             Flattener::tr("the site file has no number at %1 to change").arg(inQuotes(key)));
        const auto numberOf = [&](const Setting& one) {
            return located(setting.place, [&] { return Quantity::wholeNumber(one.items.front(), 0, 1'000'000'000); });
        };
        setting.items = {std::to_string(numberOf(former->second) + sign * numberOf(setting))};
    }
    section.settings[key] = std::move(setting);
}

} // namespace

SiteSettings SiteSettings::read(const QString& path, const ReadOptions& options)
{
    try {
        return Flattener(path).flatten(parseToml(readText(path, options)));
    } catch (const toml::parse_error& error) {
        const QString pattern = path.endsWith(".toml", Qt::CaseInsensitive)
                                    ? Flattener::tr("this is not valid TOML (%1)")
                                    : Flattener::tr("this is not valid TOML (%1), so it is no site file. A trace is "
                                                    "given with --trace");
        throw InputError(InputError::placeOf(path, error.source().begin.line),
                         pattern.arg(QString::fromUtf8(error.description())));
    }
}

void SiteSettings::override(const QString& assignment, const QString& place)
{
    const qsizetype equals = assignment.indexOf(u'=');
    if (equals < 1)
        throw InputError(place, Flattener::tr("write SECTION.KEY=VALUE, as in drive.load=20s"));
    const int sign = assignment[equals - 1] == u'+' ? 1 : (assignment[equals - 1] == u'-' ? -1 : 0);
    const QString key = assignment.left(sign == 0 ? equals : equals - 1).trimmed();
    const Setting setting{
        .items = {assignment.mid(equals + 1).trimmed().toStdString()}, .fromCommandLine = true, .place = place};

    const bool onArchivers = key.startsWith("archiver.");
    if (!onArchivers && !key.startsWith("wagon.")) {
        assign(general, key, setting, sign);
        return;
    }
    std::vector<Section>& sections = onArchivers ? archivers : wagons;
    if (sections.empty())
        throw InputError(place,
                         Flattener::tr("the site file has no [[%1]] to set this on").arg(key.section(u'.', 0, 0)));
    for (Section& section : sections)
        assign(section, key, setting, sign);
}

} // namespace tapeyard
