#pragma once

#include "control/measures.h"
#include "widgets/shared/plot.h"

namespace tapeyard {

/// The Compare screen's charts, as data. `times` is "response" or "first_byte".
class ComparisonPlots {
    Q_DECLARE_TR_FUNCTIONS(ComparisonPlots)

public:
    ComparisonPlots(const Comparison& comparison, QString times);

    PlotData againstLoad() const;
    /// These two show the rows of one load.
    PlotData overTime(double load) const;
    PlotData percentiles(double load) const;
    PlotData counted(const Measure& measure) const;

private:
    PlotData againstLoad(const Measure& measure, const QString& yTitle) const;
    PlotData::Curve curveFor(const ComparisonRow& row) const;
    QString name() const;

    const Comparison& comparison_;
    QString times_;
    QStringList variants_;
};

} // namespace tapeyard
