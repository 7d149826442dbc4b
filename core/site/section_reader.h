#pragma once

#include "site/settings.h"

#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

namespace tapeyard {

/// Gives the settings of a section their types, and remembers which keys were asked for, so that the rest can be
/// reported as unknown. Errors name the line and the key.
class SectionReader {
    Q_DECLARE_TR_FUNCTIONS(SectionReader)

public:
    explicit SectionReader(const Section& section) : section_(section) {}

    /// Sets `field` to `parse(text)`, if the key is there.
    template <typename Field, typename Parse>
    bool read(const QString& key, Field& field, Parse parse)
    {
        const Setting* setting = find(key);
        if (setting)
            field = located(placeOf(key), [&] { return parse(onlyItem(*setting)); });
        return setting != nullptr;
    }

    template <typename Choice>
    void choose(const QString& key, Choice& field, std::initializer_list<std::pair<const char*, Choice>> choices)
    {
        QStringList names;
        for (const auto& choice : choices)
            names << choice.first;
        if (const std::optional<int> index = chooseIndex(key, names))
            field = choices.begin()[*index].second;
    }

    /// `names` are in the order of the enumeration.
    template <typename Enumeration>
    void chooseAmong(const QString& key, Enumeration& field, std::span<const std::string_view> names)
    {
        QStringList words;
        for (const std::string_view name : names)
            words << QString::fromUtf8(name);
        if (const std::optional<int> index = chooseIndex(key, words))
            field = static_cast<Enumeration>(*index);
    }

    template <typename Entry>
    Entry chooseNamed(const QString& key, std::span<const Entry> entries, const Entry& otherwise)
    {
        QStringList names;
        for (const Entry& entry : entries)
            names << QString::fromUtf8(entry.name);
        const std::optional<int> index = chooseIndex(key, names);
        return index ? entries[*index] : otherwise;
    }

    std::optional<int> chooseIndex(const QString& key, const QStringList& names);
    bool text(const QString& key, std::string& field);
    bool number(const QString& key, int& field, int least, int most);
    void flag(const QString& key, bool& field);
    /// A path in a site file counts from `folder`, and one on the command line from the working folder.
    void path(const QString& key, QString& field, const QString& folder);
    /// On the command line, commas part the items.
    std::optional<std::vector<std::string>> list(const QString& key);

    bool has(const QString& key) { return find(key) != nullptr; }
    /// Where the key was set or, if it was not, where the section starts.
    QString placeOf(const QString& key) const;
    [[noreturn]] void fail(const QString& key, const QString& cause) const;
    /// `elsewhere` are keys of other sections, which may be what was meant.
    void refuseUnknownKeys(const QStringList& elsewhere = {}) const;

private:
    const Setting* find(const QString& key);
    static std::string_view onlyItem(const Setting& setting);

    const Section& section_;
    QStringList known_;
};

} // namespace tapeyard
