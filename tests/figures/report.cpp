#include "report.h"

#include "control/measures.h"

#include <QLocale>
#include <QTextStream>

#include <cmath>

namespace tapeyard::figures {

void Report::heading(const QString& title, const QString& text)
{
    QTextStream(stderr) << title << Qt::endl;
    text_ += "\n## " + title + '\n';
    paragraph(text);
}

void Report::paragraph(const QString& text)
{
    constexpr int width = 120;
    QString line;
    for (const QString& word : text.split(u' ')) {
        if (line.size() + word.size() >= width)
            text_ += '\n' + std::exchange(line, {});
        line += (line.isEmpty() ? "" : " ") + word;
    }
    text_ += '\n' + line + '\n';
}

void Report::table(const QStringList& columns)
{
    text_ += '\n';
    row(columns);
    row(QStringList(columns.size(), "---"));
}

void Report::row(const QStringList& cells)
{
    text_ += "| " + cells.join(" | ") + " |\n";
}

QString Report::judge(const QString& shown, bool met)
{
    ++judged_;
    misses_ += met ? 0 : 1;
    return met ? shown : shown + " **miss**";
}

QString Report::near(const Estimate& ours, double reference, double tolerance)
{
    return judge(QString("%1 (%2)").arg(number(ours), number(reference)),
                 std::abs(ours.mean / reference - 1) <= tolerance);
}

QString Report::atMost(const Estimate& ours, double bound)
{
    return judge(QString("%1 (at most %2)").arg(number(ours), number(bound)), ours.mean <= bound);
}

QString Report::text() const
{
    return QString("# The papers' figures, and ours\n\n"
                   "`./run figures` writes this page. Every figure of ours is **simulated**, and is a mean over seeds "
                   "from 1 with\n"
                   "its 95 % confidence interval, unless the workload is a trace. The reference stands in brackets. Of "
                   "the %1\n"
                   "figures that have a tolerance or a bound, %2 outside it, marked **miss**.\n")
               .arg(judged_)
               .arg(misses_ == 1 ? "1 lies" : QString("%1 lie").arg(misses_)) +
           text_;
}

QString number(double value)
{
    return QLocale(QLocale::English).toString(value, 'f', value < 1000 ? 1 : 0);
}

QString number(const Estimate& estimate)
{
    if (!estimate.margin)
        return number(estimate.mean);
    return number(estimate.mean) + " ± " +
           QLocale(QLocale::English).toString(*estimate.margin, 'f', estimate.mean < 1000 ? 1 : 0);
}

QString change(double ours, double reference)
{
    return QString("%1%2 %").arg(ours < reference ? "−" : "+",
                                 QString::number(100 * std::abs(ours / reference - 1), 'f', 1));
}

ComparisonRow simulate(const RunOptions& options, int seeds)
{
    return ComparisonJob({.base = options, .seeds = seeds}).run().rows.front();
}

ComparisonRow simulate(const QString& example, const QString& policy, const QString& settings, int seeds)
{
    return simulate({.site = QString(TAPEYARD_SOURCE_DIR "/resources/examples/%1.toml").arg(example),
                     .policy = policy,
                     .settings = settings.split(u' ', Qt::SkipEmptyParts)},
                    seeds);
}

Estimate measure(const ComparisonRow& row, const char* key)
{
    return row.estimate(Measure::called(key).of);
}

QString outsidePath(const QString& relative)
{
    return TAPEYARD_SOURCE_DIR "/../shared/" + relative;
}

} // namespace tapeyard::figures
