#pragma once

#include "layout/second_layout.h"
#include "model/site.h"

#include <QCoreApplication>

namespace tapeyard::plans {

/// What a site's catalogue and timings give the planner of a second layout.
struct CatalogueShares {
    /// Throws an InputError if no file has a category.
    static CatalogueShares read(const QString& database, const SiteSpec& spec);

    QStringList names;
    std::vector<double> shares;
    double mediaPerDay = 0; ///< Over the time that the files span, or over one day if that is less.
    Duration exchange{};
    Duration readMedium{};

    Q_DECLARE_TR_FUNCTIONS(CatalogueShares)
};

} // namespace tapeyard::plans
