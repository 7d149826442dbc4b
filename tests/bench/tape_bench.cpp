#include "model/random.h"
#include "scsi/virtual/virtual_library.h"
#include "tape/mounted_tape.h"
#include "tape/sha256.h"

#include <QDir>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <malloc.h>
#include <unistd.h>

namespace tapeyard::bench {

namespace {

QByteArray noise(qsizetype size)
{
    Random random(1);
    QByteArray bytes(size, Qt::Uninitialized);
    std::ranges::generate(bytes, [&] { return char(random.next()); });
    return bytes;
}

/// Forgets what earlier benchmarks used.
void resetPeakMemory()
{
    malloc_trim(0);
    QFile file("/proc/self/clear_refs");
    if (file.open(QFile::WriteOnly))
        file.write("5");
}

double peakMegabytes()
{
    QFile file("/proc/self/status");
    const QString status = file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
    return status.section("VmHWM:", 1).section("kB", 0, 0).toDouble() * 1024 / 1e6;
}

void reportRate(benchmark::State& state, std::int64_t bytesEachTime)
{
    state.counters["MB_per_s"] = {double(bytesEachTime) / 1e6, benchmark::Counter::kIsIterationInvariantRate};
}

void sha256(benchmark::State& state)
{
    const QByteArray bytes = noise(tape::blockSize.count);
    for ([[maybe_unused]] const auto iteration : state)
        benchmark::DoNotOptimize(tape::Sha256::of(bytes));
    reportRate(state, bytes.size());
}

/// The ceiling for the rates below. Set TMPDIR to measure on another disk.
void plainDiskWrite(benchmark::State& state)
{
    constexpr int pieces = 1000;
    const QTemporaryDir folder;
    const QByteArray piece = noise(1'000'000);
    QFile file(folder.filePath("plain"));
    file.open(QFile::WriteOnly | QFile::Unbuffered);
    for ([[maybe_unused]] const auto iteration : state) {
        for (int number = 0; number < pieces; ++number)
            file.write(piece);
        if (fdatasync(file.handle()) != 0 || file.error() != QFile::NoError)
            state.SkipWithError("the disk cannot be written");
    }
    reportRate(state, pieces * piece.size());
}

/// Files on disk, and a virtual drive with a cassette in it. The files are in the page cache, but all that is written
/// is flushed to the disk within the time measured.
struct Rig {
    Rig(int count, std::int64_t size)
        : library(scsi::VirtualLibrary::create(folder.filePath("library"), {})),
          drive(library.address({0}), scsi::Access::Control), mounted(drive, "BENCH1L8")
    {
        library.insert(scsi::VirtualLibrary::drive(0), "BENCH1L8");
        QDir(folder.path()).mkdir("in");
        const QByteArray piece = noise(std::min<std::int64_t>(size, 1'000'000));
        for (int number = 0; number < count; ++number) {
            QFile file(folder.filePath("in/" + QString::number(number)));
            for (file.open(QFile::WriteOnly); file.pos() < size && file.write(piece) > 0;) {
            }
        }
        sources = tape::walk({"in"}, folder.path().toUtf8()).sources;
        relabel();
    }

    void relabel()
    {
        volume = mounted.writeLabel({}, true).volume;
        members.clear();
        sync();
    }

    bool archive()
    {
        mounted.append({volume}, sources, {}, [&](const tape::Archive& written, const auto&) {
            members.insert(members.end(), written.members.begin(), written.members.end());
        });
        return members.size() == sources.size();
    }

    QTemporaryDir folder;
    scsi::VirtualLibrary library;
    scsi::TapeDrive drive;
    tape::MountedTape mounted;
    tape::VolumeId volume;
    std::vector<tape::Source> sources;
    std::vector<tape::Member> members;
};

void report(benchmark::State& state, int count, std::int64_t size)
{
    reportRate(state, count * size);
    state.counters["peak_MB"] = peakMegabytes();
    if (size >= 1'000'000)
        state.SetLabel("MB_per_s>=400 peak_MB<=500");
}

void archive(benchmark::State& state, int count, std::int64_t size)
{
    Rig rig(count, size);
    resetPeakMemory();
    for ([[maybe_unused]] const auto iteration : state) {
        if (!rig.archive())
            state.SkipWithError("not every file was archived");
        state.PauseTiming();
        rig.relabel();
        state.ResumeTiming();
    }
    report(state, count, size);
}

void recall(benchmark::State& state, int count, std::int64_t size)
{
    Rig rig(count, size);
    if (!rig.archive())
        state.SkipWithError("not every file was archived");
    resetPeakMemory();
    const QString target = rig.folder.filePath("out");
    for ([[maybe_unused]] const auto iteration : state) {
        for (const tape::Member& member : rig.members)
            rig.mounted.read(rig.volume, member, tape::Destination{target.toUtf8()});
        state.PauseTiming();
        QDir(target).removeRecursively();
        sync();
        state.ResumeTiming();
    }
    report(state, count, size);
}

BENCHMARK(sha256);
BENCHMARK(plainDiskWrite)->MeasureProcessCPUTime()->UseRealTime()->Iterations(2);
BENCHMARK_CAPTURE(archive, 1_file_of_1GB, 1, 1'000'000'000)->MeasureProcessCPUTime()->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(recall, 1_file_of_1GB, 1, 1'000'000'000)->MeasureProcessCPUTime()->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(archive, 100_files_of_10MB, 100, 10'000'000)->MeasureProcessCPUTime()->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(recall, 100_files_of_10MB, 100, 10'000'000)->MeasureProcessCPUTime()->UseRealTime()->Iterations(3);
BENCHMARK_CAPTURE(archive, 2000_files_of_20kB, 2000, 20'000)->MeasureProcessCPUTime()->UseRealTime()->Iterations(1);
BENCHMARK_CAPTURE(recall, 2000_files_of_20kB, 2000, 20'000)->MeasureProcessCPUTime()->UseRealTime()->Iterations(1);

} // namespace

} // namespace tapeyard::bench
