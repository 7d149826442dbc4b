#include "control/run.h"
#include "live/live_session.h"
#include "scsi/virtual/virtual_library.h"

#include <QEventLoop>
#include <QJsonArray>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace tapeyard::bench {

namespace {

/// From opening the site until its status is ready: reading, matching, and writing the database. The virtual
/// library's own time is included.
void inventory(benchmark::State& state, bool firstTime)
{
    constexpr int slotCount = 10'000;
    const QTemporaryDir folder;
    scsi::VirtualSpec spec{.slotCount = slotCount, .driveCount = 16};
    for (int number = 0; number < slotCount; ++number)
        spec.barcodes << QString::asprintf("%06dL8", number);
    scsi::VirtualLibrary::create(folder.filePath("library"), spec);
    QFile site(folder.filePath("site.toml"));
    site.open(QIODevice::WriteOnly);
    site.write("[[archiver]]\nname = \"L\"\nchanger = \"virtual:library\"\n");
    site.close();

    int databases = 0;
    const auto readStatus = [&] {
        const QString database = folder.filePath(QString::number(firstTime ? ++databases : 0));
        const SiteFile file = readSite({.site = site.fileName(), .settings = {"state=" + database}});
        live::LiveSession session(std::make_shared<live::Ledger>(file, Control::Watch), false);
        QEventLoop loop;
        session.instruct({"status"}, [&](const live::Answer& answer) {
            if (answer.data["cassettes"].toArray().size() != slotCount)
                state.SkipWithError("the inventory is not whole");
            loop.quit();
        });
        loop.exec();
    };
    readStatus();
    for ([[maybe_unused]] const auto iteration : state)
        readStatus();
    state.SetLabel("ms<=1000");
}

BENCHMARK_CAPTURE(inventory, 10000_slots_new_database, true)->UseRealTime()->Iterations(10);
BENCHMARK_CAPTURE(inventory, 10000_slots_known, false)->UseRealTime()->Iterations(10);

} // namespace

} // namespace tapeyard::bench
