#pragma once

#include "analysis/chart.h"
#include "model/units.h"

#include <array>
#include <functional>

namespace tapeyard::analysis {

/// Counts in classes that widen, as times, sizes and counts spread over many powers of ten.
class Histogram {
    Q_DECLARE_TR_FUNCTIONS(Histogram)

public:
    enum class Of { Gaps, Sizes, Counts };

    struct Class {
        double count = 0;
        double weight = 0;
    };

    explicit Histogram(Of kind) : kind_(kind) {}

    /// `value` is in microseconds, bytes or things.
    void add(std::int64_t value, double weight = 0);
    Class total() const;
    /// The share of the count that is in the classes below `limit`.
    double shareBelow(std::int64_t limit) const;
    /// The name of the class in which `measure` is highest.
    QString highest(double Class::*measure) const;

    /// Gives the chart its x, and a bar for each class from the first that is not empty to the last.
    void fill(Chart& chart, const std::function<std::vector<double>(const Class&)>& valuesOf) const;

private:
    int classOf(std::int64_t value) const;
    double startOf(int index) const;
    QString nameOf(int index) const;
    QString tickOf(int index) const;

    Of kind_;
    std::array<Class, 64> classes_{};
};

} // namespace tapeyard::analysis
