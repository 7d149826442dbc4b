#pragma once

#include "input/input_error.h"
#include "input/read_options.h"

#include <QStringList>

#include <map>
#include <string>
#include <vector>

namespace tapeyard {

/// One value from a site file or the command line, as text, and where it was written.
struct Setting {
    std::vector<std::string> items; ///< One, unless it is a list.
    bool isList = false;
    bool fromCommandLine = false;
    QString place;
};

/// The keys of one level of a site file, with dots between their parts.
struct Section {
    std::map<QString, Setting> settings;
    QString place;
};

/// A site file's text, taken apart but not yet understood.
struct SiteSettings {
    Section general;
    std::vector<Section> archivers;
    std::vector<Section> wagons;
    std::vector<Section> events;

    /// Throws an InputError if the file cannot be read, or is not TOML.
    static SiteSettings read(const QString& path, const ReadOptions& options = {});

    /// Takes `SECTION.KEY=VALUE`. A key of `archiver` or `wagon` is set on every one of them. `+=` and `-=`
    /// change a whole number that is already set.
    void override(const QString& assignment, const QString& place);
};

} // namespace tapeyard
