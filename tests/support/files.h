#pragma once

#include "input/input_error.h"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>

namespace tapeyard::test {

/// A temporary folder to write test files into.
class Scratch {
public:
    QString path(const QString& name = {}) const { return folder_.filePath(name); }

    QString write(const QString& name, const QByteArray& content) const
    {
        QFile file(path(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
            qFatal("Cannot write %s", qPrintable(file.fileName()));
        return file.fileName();
    }

private:
    QTemporaryDir folder_;
};

inline QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

inline QString sourcePath(const QString& relative)
{
    return TAPEYARD_SOURCE_DIR "/" + relative;
}

/// Other people's data, which is kept beside the checkout and may be absent.
inline QString sharedPath(const QString& relative)
{
    return sourcePath("../shared/" + relative);
}

/// The message of the InputError that `read` throws, or an empty string.
template <typename Read>
QString errorOf(Read read)
{
    try {
        read();
    } catch (const InputError& error) {
        return error.message();
    }
    return {};
}

} // namespace tapeyard::test

#define SKIP_WITHOUT_SHARED_DATA()                                                                                     \
    if (!QFile::exists(tapeyard::test::sharedPath("data")))                                                            \
    QSKIP("The folder of outside data is not beside this checkout.")

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString& wholeText = (text);                                                                             \
        QVERIFY2(wholeText.contains(part), qPrintable("The text is: " + wholeText));                                   \
    } while (false)
