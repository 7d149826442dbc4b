#pragma once

#include <QStringList>

namespace tapeyard::analysis {

struct Analysis;

/// Something worth trying, the numbers that speak for it, and the comparison that tests it.
struct Advice {
    QString key;
    QString headline;
    QString evidence;

    QStringList policies;
    QStringList changes; ///< As `compare --change` takes them.
    QString loads = "1";
};

/// Only what the charts support; there may be none.
QList<Advice> adviseOn(const Analysis& analysis);

} // namespace tapeyard::analysis
