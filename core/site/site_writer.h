#pragma once

#include "site/hardware_spec.h"
#include "site/settings.h"

namespace tapeyard {

struct NewSite {
    struct Link {
        QString from;
        QString to;
        WagonHardware hardware; ///< With no command.
    };

    QString name;
    Control control = Control::Watch;
    std::vector<std::pair<QString, ArchiverHardware>> archivers;
    std::vector<Link> wagons;
    QString driveModel; ///< Empty for the default.
};

/// Writes a site file for real archivers. Never replaces a file; one that holds a secret is for its owner alone to
/// read. Throws an InputError.
void writeSiteFile(const QString& path, const NewSite& site);

/// As TOML. Whatever comments the settings came with are gone.
QByteArray siteText(const SiteSettings& settings);

} // namespace tapeyard
