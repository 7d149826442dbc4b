#pragma once

#include "support/data_site.h"
#include "support/parquet_sample.h"

namespace tapeyard::test {

/// A site whose wraps hold three of its Parquet files.
class ColumnSite : public DataSite {
public:
    static constexpr qint64 wrap = 6'000'000;
    static inline const QByteArray wrapKeys = "cassette.capacity = \"200MB\"\ncassette.wrap = \"6MB\"\n";

    explicit ColumnSite(bool onTgt = false, const QByteArray& keys = wrapKeys) : DataSite(onTgt, keys) {}

    /// Into the folder `in`, as 0.parquet and so on.
    void add(int count, ParquetSample sample = {.rowsInGroup = 42'000})
    {
        QDir().mkpath(scratch.path("in"));
        for (; count > 0; --count) {
            sample.seed = int(samples.size());
            const QString name = QString("%1.parquet").arg(sample.seed);
            scratch.write("in/" + name, contents[name] = sample.build());
            samples[name] = sample;
        }
    }

    QString writeAll(int count)
    {
        add(count);
        const QString failure = label(3);
        return failure.isEmpty() ? failureOf("columnar write cars in") : failure;
    }

    /// Empty if the folder has each file, whole or with just these columns.
    QString differenceAt(const QString& folder, const QStringList& columns = {})
    {
        QString difference;
        for (const auto& [name, content] : contents) {
            if (contentOf(scratch.path(folder + u'/' + name)) !=
                (columns.isEmpty() ? content : samples[name].only(columns)))
                difference += name + " differs. ";
        }
        return difference;
    }

    QString differenceInRead(const QStringList& columns = {})
    {
        QDir(scratch.path("out")).removeRecursively();
        const QString failure = failureOf("columnar read cars --to out" +
                                          (columns.isEmpty() ? QString() : " --select " + columns.join(u',')));
        return failure + differenceAt("out", columns);
    }

    QJsonArray wraps() const { return run("columnar list cars --json").json().value("datasets")[0]["wraps"].toArray(); }

    std::map<QString, ParquetSample> samples;
};

/// What hyparquet, which is an independent reader, makes of some columns of each file, as JSON.
inline Outcome readIndependently(const QStringList& files, const QString& columns)
{
    return runProgram(
        "node", QStringList{sourcePath("tests/rig/read-parquet.mjs"), TAPEYARD_BIN_DIR "/../node/", columns} + files);
}

#define SKIP_WITHOUT_HYPARQUET()                                                                                       \
    if (!QFile::exists(TAPEYARD_BIN_DIR "/../node/node_modules/hyparquet"))                                            \
    QSKIP("hyparquet is not installed; ./run test does that where npm is.")

} // namespace tapeyard::test
