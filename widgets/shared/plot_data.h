#pragma once

#include <QStringList>

#include <functional>

namespace tapeyard {

/// What a Plot shows. All its text is shown as text.
struct PlotData {
    /// Bars need categories.
    enum class Shape { Lines, Bars, Dots };
    /// The bars of one category stand side by side, in this much of its room.
    static constexpr double barWidth = 0.8;

    struct Point {
        double x = 0;
        double y = 0;
        double margin = 0; ///< Half the height of its confidence interval.
        QString description;
    };

    struct Curve {
        QString name;
        int style = 0; ///< Curves of one style look alike in every plot.
        QList<Point> points;
    };

    QString title;
    QString xTitle;
    QString yTitle;
    QList<Curve> curves;
    QStringList categories; ///< If given, x counts through these from 0.
    bool marksPoints = true;
    QString whenEmpty;
    Shape shape = Shape::Lines;
    bool mayBeLogarithmic = true; ///< The scale turns so when the values span too much for a linear one.
    bool hasKey = false;
    /// In place of the points' own descriptions, where every curve has a point for each row of one table.
    std::function<QString(qsizetype row)> describeRow;
};

} // namespace tapeyard
