#include "model/random.h"
#include "store/store.h"
#include "support/live_site.h"
#include "support/test_main.h"

using namespace tapeyard;
using test::Controller;
using test::VirtualSite;
using Library = scsi::VirtualLibrary;

namespace {

const QStringList barcodes{"AAA001L8", "AAA002L8", "AAA003L8", "BBB001L8", "CLN001CU"};

QString randomInstruction(Random& random)
{
    const QString& barcode = barcodes[random.below(4)];
    const QString archiver = random.chance(0.5) ? "A" : "B";
    const QStringList choices{"move " + barcode + u' ' + archiver,
                              QString("move %1 %2/slot/%3").arg(barcode, archiver).arg(1 + random.below(8)),
                              QString("move %1 %2/drive/%3").arg(barcode, archiver).arg(random.below(2)),
                              "unload " + barcode,
                              "export " + barcode,
                              "import " + barcode,
                              "cancel " + barcode,
                              "clean A/drive/1",
                              "online " + archiver};
    return choices[random.below(static_cast<int>(choices.size()))];
}

/// A hand in the library, at any moment but during a trip of its robot.
void shuffleByHand(const Library& library, Random& random)
{
    library.change([&](scsi::VirtualState& state) {
        if (state.move || state.cassettes.empty())
            return;
        const scsi::ElementAddress from =
            std::next(state.cassettes.begin(), random.below(static_cast<int>(state.cassettes.size())))->first;
        const scsi::ElementAddress to = Library::slot(1 + random.below(8));
        if (!state.cassettes.contains(to))
            state.put(to, state.take(from));
    });
}

void addTruth(QMap<QString, QString>& places, const QString& name, const Library& library)
{
    const scsi::VirtualState state = library.state();
    for (const auto& [address, cassette] : state.cassettes) {
        const scsi::Geometry& geometry = state.geometry;
        QString place = "/gripper";
        for (const auto& [range, word, first] : {std::tuple(geometry.storage, "/slot/", 1),
                                                 {geometry.ports, "/port/", 1},
                                                 {geometry.drives, "/drive/", 0}}) {
            if (range.contains(address))
                place = word + QString::number(range.offsetOf(address) + first);
        }
        places[cassette.barcode] = name + place;
    }
}

} // namespace

/// Overlapping instructions, hands in the racks, faults and restarts, drawn from a seed. Threads decide the order in
/// which they meet, so a seed does not repeat a run exactly.
class InterferenceTest : public QObject {
    Q_OBJECT

private slots:
    void everyInstructionEndsAndThePictureStaysTrue_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(8, qEnvironmentVariableIntValue("TAPEYARD_SEEDS")); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void everyInstructionEndsAndThePictureStaysTrue()
    {
        QFETCH(const int, seed);
        Random random(seed);
        const VirtualSite site(seed % 2 == 0 ? "automatic" : "manual", "carrier = 'automatic'\n");
        site.a.link(Library::port(2), site.b, Library::port(2));
        for (const Library* library : {&site.a, &site.b})
            library->change([](scsi::VirtualState& state) { state.timing = {10ms, 10ms, 10ms}; });
        const QStringList settings{"timeout.wagon=2s", "timeout.access=2s", "timeout.settle=1s",
                                   "policy.slot_threshold=1"};

        std::optional<Controller> controller(std::in_place, site.path, settings);
        std::vector<std::shared_ptr<std::optional<live::Answer>>> answers;
        for (int turn = 0; turn < 40; ++turn) {
            const Library& library = random.chance(0.5) ? site.a : site.b;
            if (random.chance(0.2))
                shuffleByHand(library, random);
            if (random.chance(0.06))
                library.set(random.chance(0.5) ? scsi::Quirk::DropsConnection : scsi::Quirk::LoadFailure);
            if (random.chance(0.05)) {
                controller.reset();
                controller.emplace(site.path, settings);
                answers.clear();
            }
            answers.push_back(controller->begin(randomInstruction(random), {.force = true}));
            QTest::qWait(random.below(40));
        }
        for (const auto& answer : answers)
            QVERIFY(Controller::await(answer).message != "no answer");

        const auto disagreement = [&] {
            const QJsonObject status = controller->ask("status").data;
            QMap<QString, QString> truth;
            addTruth(truth, "A", site.a);
            addTruth(truth, "B", site.b);
            QString wrong = controller->session.isBusy() ? "still busy; " : "";
            for (const QString& barcode : barcodes) {
                if (const QString shown = test::placeIn(status, barcode); shown != truth[barcode])
                    wrong += QString("%1 is in '%2', not '%3'; ").arg(barcode, truth[barcode], shown);
            }
            return wrong;
        };
        // QTRY would ask once more after succeeding, by when the engine may have begun another move.
        QString found;
        const bool agrees = QTest::qWaitFor([&] { return (found = disagreement()).isEmpty(); }, 20'000);
        QVERIFY2(agrees, qPrintable(found));
        QVERIFY(
            QTest::qWaitFor([&] { return Store(site.scratch.path("state.sqlite")).load().openMoves.empty(); }, 20'000));
        QCOMPARE(Store(site.scratch.path("state.sqlite")).load().cassettes.size(), barcodes.size());
    }
};

TAPEYARD_TEST(InterferenceTest);
#include "interference_test.moc"
