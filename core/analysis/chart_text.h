#pragma once

#include "analysis/chart.h"

#include <QJsonObject>

namespace tapeyard::analysis {

/// A value as a person reads it, with its unit.
QString inWords(double value, Unit unit);
/// The row's name, or else its x.
QString rowName(const Chart& chart, std::size_t row);

/// Both have exact numbers, under the series' keys.
QByteArray asCsv(const Chart& chart);
QJsonObject asJson(const Chart& chart);

} // namespace tapeyard::analysis
