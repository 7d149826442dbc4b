#pragma once

#include <QCoreApplication>
#include <QString>

#include <stdexcept>
#include <string_view>

namespace tapeyard {

/// Something that a person gave us is wrong. The message is translated, and ready to show.
class InputError : public std::runtime_error {
    Q_DECLARE_TR_FUNCTIONS(InputError)

public:
    /// For code that does not know where its text came from. A caller adds that with located().
    explicit InputError(const QString& cause);
    InputError(const QString& place, const QString& cause);

    QString message() const { return QString::fromUtf8(what()); }

    static QString placeOf(const QString& path, std::int64_t line);
};

/// Returns what `read` does, and puts `place` in front of its error.
template <typename Read>
auto located(const QString& place, Read read)
{
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(place, error.message());
    }
}

/// A person's text as it appears inside a message: in quotes, cut short, and without control characters.
QString inQuotes(const QString& text);
QString inQuotes(std::string_view text);

/// The entry of `known` that is the fewest typing mistakes away from `word`.
QString nearestWord(const QString& word, const QStringList& known);

} // namespace tapeyard
