#include "commands.h"
#include "output.h"

#include "analysis/analysis.h"
#include "analysis/chart_text.h"
#include "trace/trace_reader.h"

#include <QJsonArray>
#include <QTextStream>

#include <cmath>

namespace tapeyard::cli {

namespace {

class AnalyzeCommand {
    Q_DECLARE_TR_FUNCTIONS(AnalyzeCommand)

public:
    ExitStatus run(const QStringList& words)
    {
        const QStringList periods = analysis::periodNames();
        Arguments arguments;
        arguments.setApplicationDescription(tr("Explains a workload: its references, sizes, users, load and caches."));
        arguments.addPositionalArgument(tr("TRACE"), tr("Tables or servers' logs; - for standard input."),
                                        "analyze " + tr("TRACE…"));
        arguments.addTraceOptions();
        arguments.addOptions({{"period", tr("To count by: %1.").arg(periods.join(", ")), tr("NAME")},
                              {"json", tr("Print one JSON object.")}});
        arguments.read(words, 1, std::numeric_limits<int>::max());
        const qsizetype period = periods.indexOf(arguments.value("period").toLower());
        if (arguments.isSet("period") && period < 0) {
            throw InputError("--period",
                             tr("%1 is not one of: %2").arg(inQuotes(arguments.value("period")), periods.join(", ")));
        }

        Progress progress;
        const TraceTable trace = withProgress(tr("Reading"), progress, [&] {
            return readTraceTable(arguments.traceInput(arguments.positionalArguments()), &progress);
        });
        for (const QString& note : trace.notes)
            Arguments::printError(note);
        progress.report(0);
        result_ = withProgress(tr("Analysing"), progress,
                               [&] { return analysis::analyze(trace, &progress, {.dots = 2000}); });
        if (period >= 0 && !result_.byPeriod.contains(static_cast<analysis::Period>(period)))
            throw InputError("--period", tr("the trace has more than 1,000 of these; choose a longer one"));
        if (period >= 0)
            result_.usePeriod(static_cast<analysis::Period>(period));

        if (arguments.isSet("json"))
            printJson(json());
        else
            QTextStream(stdout) << report();
        return Done;
    }

private:
    QJsonObject json() const
    {
        QJsonObject charts;
        for (const analysis::Chart& chart : result_.charts)
            charts[chart.key] = asJson(chart);
        QJsonArray advice;
        for (const analysis::Advice& one : result_.advice) {
            advice << QJsonObject{{"key", one.key},
                                  {"text", one.headline + u' ' + one.evidence},
                                  {"compare", QJsonArray::fromStringList(compareOptions(one))}};
        }
        const analysis::Summary& summary = result_.summary;
        return {{"requests", qint64(summary.requests)},
                {"writes", qint64(summary.writes)},
                {"files", qint64(summary.files)},
                {"cassettes", qint64(summary.cassettes)},
                {"users", qint64(summary.users)},
                {"skipped", qint64(summary.skipped)},
                {"bytes", summary.bytes},
                {"distinct_bytes", summary.distinctBytes},
                {"length_s", toSeconds(summary.length)},
                {"period", analysis::periodNames()[static_cast<int>(result_.period)]},
                {"analyses", charts},
                {"advice", advice}};
    }

    static QStringList compareOptions(const analysis::Advice& advice)
    {
        QStringList options{"--policies", advice.policies.join(u',')};
        for (const QString& change : advice.changes)
            options << "--change" << change;
        return options << "--loads" << QString(advice.loads).remove(u' ');
    }

    QString report() const
    {
        QString text = formatTable(result_.overview(), 1);
        for (const analysis::Chart& chart : result_.charts) {
            text += heading(chart.title) + chart.reading + u'\n';
            if (chart.rowCount() > 0)
                text += u'\n' + (chart.kind == analysis::Chart::Kind::Dots ? sketch(chart) : table(chart));
        }
        text += heading(tr("Advice"));
        if (result_.advice.isEmpty())
            text += tr("Nothing in these numbers speaks for a change.") + u'\n';
        for (const analysis::Advice& advice : result_.advice) {
            QStringList options = compareOptions(advice);
            for (QString& option : options)
                option = option.contains(u' ') ? u'"' + option + u'"' : option;
            text += advice.headline + u' ' + advice.evidence + "\n  " +
                    tr("To test it: tapeyard-cli compare SITE --trace TRACE %1").arg(options.join(u' ')) + "\n\n";
        }
        return text;
    }

    static QString heading(const QString& title) { return u'\n' + title + u'\n' + QString(title.size(), u'-') + u'\n'; }

    static QString table(const analysis::Chart& chart)
    {
        QList<QStringList> rows{{chart.x.name}};
        for (const analysis::Series& series : chart.series)
            rows.back() << series.name;
        // A curve is listed at every tenth point.
        const std::size_t step = chart.kind == analysis::Chart::Kind::Lines && chart.rowCount() > 50 ? 10 : 1;
        for (std::size_t row = 0; row < chart.rowCount(); row += step) {
            if (std::isnan(chart.series.front().values[row]))
                continue;
            // A barcode from the trace must not write to the terminal.
            rows << QStringList{rowName(chart, row).removeIf([](QChar letter) { return !letter.isPrint(); })};
            for (const analysis::Series& series : chart.series)
                rows.back() << inWords(series.values[row], series.unit);
        }
        return formatTable(rows, 1);
    }

    /// The dots, in cells of text.
    static QString sketch(const analysis::Chart& chart)
    {
        constexpr int width = 64;
        constexpr int height = 14;
        const std::vector<double>& ys = chart.series.front().values;
        const double right = std::max(std::ranges::max(chart.x.values), 1e-9);
        const double top = std::max(std::ranges::max(ys), 1.0);
        QStringList cells(height, QString(width, u' '));
        const QString shades = " .:*#";
        for (std::size_t dot = 0; dot < ys.size(); ++dot) {
            QChar& cell = cells[std::lround((1 - ys[dot] / top) * (height - 1))]
                               [std::lround(chart.x.values[dot] / right * (width - 1))];
            cell = shades[std::min(shades.indexOf(cell) + 1, shades.size() - 1)];
        }
        return tr("%1, from 0 to %2").arg(chart.yTitle, inWords(top, analysis::Unit::Count)) + "\n|" +
               cells.join("\n|") + "\n+" + QString(width, u'-') + u'\n' +
               tr("%1, from 0 to %2").arg(chart.x.name, inWords(right, chart.x.unit)).rightJustified(width + 1) + u'\n';
    }

    analysis::Analysis result_;
};

} // namespace

ExitStatus analyze(const QStringList& arguments)
{
    return AnalyzeCommand().run(arguments);
}

} // namespace tapeyard::cli
