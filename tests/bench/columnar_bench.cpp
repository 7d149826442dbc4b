#include "sites.h"

#include "../support/parquet_sample.h"
#include "scsi/virtual/virtual_library.h"

#include <QTemporaryDir>

namespace tapeyard::bench {

namespace {

/// Files of the paper's 966 columns, which all fit one wrap of LTO-7 on a virtual library.
void dataset(benchmark::State& state, bool reads, int files, int rowGroups, int rowsInGroup)
{
    const QTemporaryDir folder;
    scsi::VirtualLibrary::create(folder.filePath("library"), {.barcodes = {"BENCH1L7"}});
    const auto write = [&](const QString& name, const QByteArray& content) {
        QFile file(folder.filePath(name));
        return file.open(QIODevice::WriteOnly) ? file.write(content) : 0;
    };
    write("site.toml", "state = 'state.sqlite'\ncontrol = 'manual'\ndrive.model = 'lto-7'\n"
                       "[[archiver]]\nname = 'A'\nchanger = 'virtual:library'\n");
    test::ParquetSample sample{.rowsInGroup = rowsInGroup, .groups = rowGroups};
    while (sample.columns.size() < 966)
        sample.columns << "sensor_" + QString::number(sample.columns.size());
    const QByteArray content = sample.build();
    QDir(folder.path()).mkdir("in");
    double bytes = 0;
    for (int number = 0; number < files; ++number)
        bytes += double(write(QString("in/%1.parquet").arg(number), content));

    const QString site = folder.filePath("site.toml");
    const QString program = QCoreApplication::applicationDirPath() + "/tapeyard-cli";
    const QStringList writing{"columnar", "write", site, "cars", folder.filePath("in")};
    for (const QStringList& step :
         {QStringList{"label", site, "BENCH1L7"}, reads ? writing : QStringList{"status", site}}) {
        QProcess process;
        process.start(program, step);
        process.waitForFinished(-1);
    }
    timeProgram(state, reads ? QStringList{"columnar", "read", site, "cars", "--to", folder.filePath("out")} : writing,
                "0-1");
    state.counters["MB"] = bytes / 1e6;
    state.counters["MB_per_s"] = {bytes / 1e6, benchmark::Counter::kIsRate};
    state.SetLabel("peak_MB<=500");
}

BENCHMARK_CAPTURE(dataset, write_3GB, false, 12, 2, 32'000)->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(dataset, read_3GB, true, 12, 2, 32'000)->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(dataset, write_2_million_chunks, false, 50, 42, 10)->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(dataset, read_2_million_chunks, true, 50, 42, 10)->UseRealTime()->Iterations(1);

} // namespace

} // namespace tapeyard::bench
