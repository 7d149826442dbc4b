#include "output.h"

#include "words/figures.h"

#include <QJsonDocument>
#include <QTextStream>

#include <unistd.h>

#include <algorithm>
#include <vector>

namespace tapeyard::cli {

namespace {

constexpr const char* clearLine = "\r\x1b[K";

} // namespace

QString formatTable(const QList<QStringList>& rows, qsizetype firstFigure)
{
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    QString table;
    for (const QStringList& row : rows) {
        QStringList cells;
        for (qsizetype column = 0; column < row.size(); ++column) {
            const qsizetype width = widths[column];
            cells << (column < firstFigure ? row[column].leftJustified(width) : row[column].rightJustified(width));
        }
        QString line = cells.join("  ");
        while (line.endsWith(u' '))
            line.chop(1);
        table += line + u'\n';
    }
    return table;
}

void printJson(const QJsonObject& object)
{
    QTextStream(stdout) << QJsonDocument(object).toJson();
}

ProgressLine::ProgressLine(QString label) : label_(std::move(label))
{
    sinceShown_.start();
}

ProgressLine::~ProgressLine()
{
    if (shown_)
        QTextStream(stderr) << clearLine;
}

void ProgressLine::show(double fraction)
{
    if (sinceShown_.elapsed() < 500 || isatty(STDERR_FILENO) == 0)
        return;
    QTextStream(stderr) << clearLine << label_ << ' ' << Figure::percent(fraction);
    sinceShown_.restart();
    shown_ = true;
}

} // namespace tapeyard::cli
