#include "input/input_error.h"

#include <QStringList>

#include <algorithm>
#include <numeric>
#include <vector>

namespace tapeyard {

namespace {

constexpr int longestQuote = 60;

int editDistance(const QString& one, const QString& other)
{
    std::vector<int> row(other.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : one) {
        int diagonal = row[0]++;
        for (qsizetype column = 1; column <= other.size(); ++column) {
            const int replaced = diagonal + (letter == other[column - 1] ? 0 : 1);
            diagonal = row[column];
            row[column] = std::min({replaced, row[column] + 1, row[column - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

InputError::InputError(const QString& cause) : std::runtime_error(cause.toStdString()) {}

InputError::InputError(const QString& place, const QString& cause) : InputError(tr("%1: %2").arg(place, cause)) {}

QString InputError::placeOf(const QString& path, std::int64_t line)
{
    return tr("%1, line %2").arg(path, QString::number(line));
}

QString inQuotes(const QString& text)
{
    QString shown = text.size() > longestQuote ? text.left(longestQuote) + u'…' : text;
    for (QChar& letter : shown) {
        if (letter.category() == QChar::Other_Control)
            letter = QChar::ReplacementCharacter;
    }
    return InputError::tr("“%1”").arg(shown);
}

QString inQuotes(std::string_view text)
{
    return inQuotes(QString::fromUtf8(text));
}

QString nearestWord(const QString& word, const QStringList& known)
{
    const QString typed = word.left(longestQuote).toLower();
    const auto nearest = std::ranges::min_element(
        known, {}, [&](const QString& candidate) { return editDistance(typed, candidate.toLower()); });
    return nearest == known.end() ? QString() : *nearest;
}

} // namespace tapeyard
