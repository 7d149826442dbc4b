#include "store/file_catalogue.h"
#include "tape/sha256.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace tapeyard::bench {

namespace {

/// A million files whose names are much alike, which is the hard case for an index of triples.
struct LargeCatalogue {
    LargeCatalogue() : database(path()), catalogue(database)
    {
        tape::Mark last{{"volume"}};
        catalogue.addVolume({last.volume, "BENCH1L8"});
        for (int number = 0; number < 1'000'000;) {
            last = {last.volume, last.sequence + 1, {QString::number(number)}, last.end, last.end + 1000};
            tape::Archive archive{last};
            for (int member = 0; member < 20'000; ++member, ++number) {
                const tape::Name name =
                    QString::asprintf("survey/%d/%s/night-%03d/frame-%07d.fits", 2000 + number / 50'000,
                                      std::array{"north", "south", "calibration"}[number / 1000 % 3],
                                      number / 200 % 365, number)
                        .toLatin1();
                archive.members.push_back({.file = {.name = name, .sha256 = tape::Sha256::of(name)},
                                           .position = {last.sequence, last.start, {member * 4096}}});
            }
            catalogue.record(archive);
        }
    }

    QString path() const { return folder.filePath("state.sqlite"); }

    QTemporaryDir folder;
    StateDatabase database;
    FileCatalogue catalogue;
};

LargeCatalogue& million()
{
    static LargeCatalogue made;
    return made;
}

/// The first page.
void search(benchmark::State& state, const char* text, std::size_t expected)
{
    FileCatalogue& catalogue = million().catalogue;
    for ([[maybe_unused]] const auto iteration : state) {
        if (catalogue.search(text).files.size() != expected)
            state.SkipWithError("the search found other files than it should");
    }
    state.SetLabel("ms<=100");
}

void listFolder(benchmark::State& state)
{
    FileCatalogue& catalogue = million().catalogue;
    for ([[maybe_unused]] const auto iteration : state) {
        if (catalogue.under("survey/2017", {}, 200).size() != 200)
            state.SkipWithError("the folder is not whole");
    }
}

void openMillionFiles(benchmark::State& state)
{
    const QString path = million().path();
    for ([[maybe_unused]] const auto iteration : state)
        const StateDatabase database(path);
}

BENCHMARK_CAPTURE(search, million_files_one_match, "0987654", 1)->UseRealTime();
BENCHMARK_CAPTURE(search, million_files_all_match, ".fits", 200)->UseRealTime();
BENCHMARK_CAPTURE(search, million_files_whole_name, "survey/2019/north/night-193/frame-0987654.fits", 1)->UseRealTime();
BENCHMARK_CAPTURE(search, million_files_late_folder, "survey/2019/calibration", 200)->UseRealTime();
BENCHMARK_CAPTURE(search, million_files_common_triples_no_match, "/night-0/frame-0", 0)->UseRealTime();
BENCHMARK_CAPTURE(search, million_files_two_letters_no_match, "zq", 0)->UseRealTime();
BENCHMARK(listFolder)->UseRealTime();
BENCHMARK(openMillionFiles)->UseRealTime();

} // namespace

} // namespace tapeyard::bench
