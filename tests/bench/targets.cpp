#include "targets.h"

#include <QRegularExpression>

#include <iostream>

namespace tapeyard::bench {

namespace {

QString lineOf(const QString& name, const QString& figure, const QString& measured, const QString& target = {})
{
    return QString("%1 %2 %3  %4").arg(name, -52).arg(figure, -18).arg(measured, 10).arg(target).trimmed();
}

QString rounded(double value)
{
    return QString::number(value, 'f', value >= 100 ? 0 : (value >= 10 ? 1 : 2));
}

} // namespace

bool TargetReporter::ReportContext(const Context& context)
{
    PrintBasicContext(&GetErrorStream(), context);
    GetOutputStream() << qPrintable(lineOf("Benchmark", "Figure", "Measured", "Target")) << '\n';
    return true;
}

void TargetReporter::ReportRuns(const std::vector<Run>& runs)
{
    for (const Run& run : runs) {
        const QString name = QString::fromStdString(run.run_name.function_name);
        if (run.error_occurred) {
            GetOutputStream() << qPrintable(name) << ": " << run.error_message << '\n';
            continue;
        }
        std::vector<std::pair<QString, double>> figures{{"ms", run.GetAdjustedRealTime()}};
        for (const auto& [figure, counter] : run.counters)
            figures.emplace_back(QString::fromStdString(figure), counter.value);
        for (const auto& [figure, value] : figures) {
            const auto target = QRegularExpression("(?:^| )" + figure + "([<>])=([0-9.]+)")
                                    .match(QString::fromStdString(run.report_label));
            const bool isCeiling = target.captured(1) == "<";
            const double bound = target.captured(2).toDouble();
            const double shortfall = isCeiling ? value / bound : bound / value;
            const QString verdict = !target.hasMatch()
                                        ? QString()
                                        : QString("%1 %2%3").arg(isCeiling ? "at most" : "at least", target.captured(2),
                                                                 shortfall > 1 ? "  MISSED" : "");
            const std::string line = lineOf(name, figure, rounded(value), verdict).toStdString();
            GetOutputStream() << line << '\n';
            if (target.hasMatch())
                shortfalls_.emplace(shortfall, line);
        }
    }
    GetOutputStream().flush();
}

void TargetReporter::Finalize()
{
    const auto missed = std::distance(shortfalls_.begin(), shortfalls_.lower_bound(1));
    GetOutputStream() << '\n' << missed << " of " << shortfalls_.size() << " targets missed. The worst placed:\n";
    auto worst = shortfalls_.begin();
    for (std::ptrdiff_t left = std::max<std::ptrdiff_t>(missed, 3); left > 0 && worst != shortfalls_.end(); --left)
        GetOutputStream() << worst++->second << '\n';
}

} // namespace tapeyard::bench
