#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <vector>

namespace tapeyard::analysis {

enum class Topic { References, Sizes, Users, Cassettes, Load, Cache };

/// A share is from 0 to 1, and a size in bytes.
enum class Unit { Count, Number, Share, Size, Seconds };

/// One column of a chart's table. NaN stands where a row has no value.
struct Series {
    QString key; ///< In JSON and CSV.
    QString name;
    Unit unit = Unit::Count;
    std::vector<double> values;
    bool drawn = true; ///< Otherwise it is only listed.
};

/// One analysis: a table, and how to draw it.
struct Chart {
    Q_DECLARE_TR_FUNCTIONS(Chart)

public:
    enum class Kind { Bars, Lines, Dots };

    QString key;
    Topic topic = Topic::References;
    Kind kind = Kind::Bars;
    QString title;
    QString yTitle;
    Series x; ///< For bars, where each class begins.
    std::vector<Series> series;
    QStringList labels;  ///< Each row's name, if it has one.
    QStringList ticks;   ///< The same, short enough for an axis.
    QString tickMeaning; ///< What the axis must add to its title.
    QString reading;     ///< What it shows in a sentence; or, if it has no rows, why not.
    QStringList needs;   ///< The columns that the trace lacks for it.

    std::size_t rowCount() const { return x.values.size(); }
    /// Takes a value for each series.
    void addRow(double at, const std::vector<double>& values);
    void addBar(double at, const QString& label, const QString& tick, const std::vector<double>& values);
    /// Of the series with this key, which must exist.
    const std::vector<double>& values(const QString& seriesKey) const;

    /// Notes the column as needed unless it is `present`, and returns whether none is.
    bool require(const QString& column, bool present);
};

/// NaN for a part of nothing.
double ratio(double part, double whole);

} // namespace tapeyard::analysis
