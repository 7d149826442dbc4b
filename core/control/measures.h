#pragma once

#include "control/comparison.h"

namespace tapeyard {

/// A figure by which runs are compared.
struct Measure {
    Q_DECLARE_TR_FUNCTIONS(Measure)

public:
    enum class Unit { Seconds, Count, Share, Size, PerHour };

    QString key; ///< In CSV and JSON.
    QString title;
    Unit unit = Unit::Count;
    std::function<double(const Outcome&)> of;
    bool onlyIfAny = false; ///< Left out of a table in which it is zero throughout.

    static QList<Measure> all();
    static Measure called(const QString& key);
    /// Those that a table of this comparison shows, with the times of `prefix`: "response" or "first_byte".
    static QList<Measure> forTable(const Comparison& comparison, const QString& prefix);

    /// "362.1 ± 0.4". Seconds are left to the heading.
    QString format(const Estimate& estimate) const;
};

/// A row for each variant and load, with each measure's mean and the half-width of its confidence interval.
QByteArray comparisonAsCsv(const Comparison& comparison);
QJsonObject comparisonAsJson(const Comparison& comparison);

} // namespace tapeyard
