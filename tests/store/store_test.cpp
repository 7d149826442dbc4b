#include "store/store.h"
#include "support/files.h"
#include "support/test_main.h"

using namespace tapeyard;

namespace {

template <typename Work>
QString storeErrorOf(const Work& work)
{
    try {
        work();
    } catch (const StoreError& error) {
        return error.message();
    }
    return {};
}

} // namespace

class StoreTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

    /// Opening a database can write to it, so the fixture is copied.
    QString fixture(const QString& name) const
    {
        return scratch_.write(name, test::contentOf(test::sourcePath("tests/store/formats/state-1.sqlite")));
    }

private slots:
    /// The fixture was left by a program that was killed while a cassette waited for an operator to carry it.
    void opensSchema1()
    {
        Store store(fixture("one.sqlite"));
        const stored::Memory memory = store.load();
        QCOMPARE(memory.archivers.size(), 2U);
        QVERIFY(memory.archivers[0].storage == 24 && memory.archivers[0].drives == 2 && memory.archivers[0].ports == 2);
        QCOMPARE(memory.cassettes.size(), 34);
        const auto at = [&](const char* place) {
            return *std::ranges::find(memory.cassettes, place, &stored::Cassette::place);
        };
        QVERIFY(at("A/drive/0").loadedByUs && at("A/drive/0").home == "A/slot/1" && at("A/drive/0").heat.perDay > 0.6);
        QVERIFY(at("A/slot/24").cleaning && at("A/slot/24").cleanings == 1);
        QCOMPARE(memory.holds, (stored::Holds{{"B/drive/1", "noisy"}}));

        QCOMPARE(memory.recentMoves.size(), 3U);
        QCOMPARE(memory.openMoves.size(), 1U);
        const stored::Move& open = memory.openMoves.front();
        QVERIFY(open.from == "A/slot/2" && open.to == "B" && open.reason.kind == Reason::Kind::Operator);
        const stored::Step& step = open.lastStep.value();
        QVERIFY(step.kind == stored::Step::Kind::Wagon && step.to == "B/port/1" && step.toAddress == 10 && !step.ended);
        QCOMPARE(store.auditTrail(2).front().what, "offline B/drive/1");
        // What is known at the upgrade is where its past begins.
        QCOMPARE(store.past().cassettesAt(Time::max(), 34)[open.cassette].place, memory.cassettes[open.cassette].place);
    }

    /// In the fixture, a cassette was loaded and unloaded, a limit was changed, and the library then stopped answering.
    void opensSchema3()
    {
        Store store(
            scratch_.write("three.sqlite", test::contentOf(test::sourcePath("tests/store/formats/state-3.sqlite"))));
        const stored::Memory memory = store.load();
        QVERIFY(std::ranges::any_of(memory.settings, [](const stored::Setting& one) {
            return one.key == "alarm.queue" && one.value == "3" && one.valueInFile == "10";
        }));
        QCOMPARE(memory.alarms.size(), 2U);
        QVERIFY(memory.alarms[1].key == "unreachable:A" && memory.alarms[1].why == "engineer called" &&
                memory.alarms[1].until == memory.alarms[1].at + 8h);
        QVERIFY(memory.cassettes[CassetteId(0)].lastUse > Time());
        const Time between = memory.recentMoves.at(1).ordered - 1ms;
        QCOMPARE(store.past().cassettesAt(between, 1)[CassetteId(0)].place, "A/drive/0");
        QCOMPARE(store.past().machineAt("A", Time::max()), "stale");
        QCOMPARE(store.past().watches().size(), 1U);
    }

    /// In the fixture, two files were archived and recalled, and the program was killed in a second recall of both.
    void opensSchema5()
    {
        Store store(
            scratch_.write("five.sqlite", test::contentOf(test::sourcePath("tests/store/formats/state-5.sqlite"))));
        const stored::Memory memory = store.load();
        QCOMPARE(memory.traffic.responses.size(), 2U);
        const stored::Response& first = memory.traffic.responses.front();
        QVERIFY(first.file == "in/one" && first.size == Bytes{1000} && first.drive.startsWith("A/drive/"));
        QVERIFY(first.arrived < first.ended);
        QVERIFY(!memory.traffic.accesses.empty());
        QVERIFY(memory.traffic.queues == (stored::Queues{{first.cassette, 2}}));
    }

    void trafficIsAddedToAndStaysSmall()
    {
        Store store(scratch_.path("traffic.sqlite"));
        const Time minute(10 * oneDay);
        stored::Traffic news{.accesses = {{minute - 3 * oneDay, 7}, {minute, 2}}, .queues = {{CassetteId(3), 4}}};
        news.responses.resize(stored::Traffic::mostResponses, {.file = "old"});
        store.transaction([&] {
            store.traffic().add(news);
            store.traffic().add({{{.ended = minute, .file = "new"}}, {{minute, 1}}});
        });
        const stored::Traffic kept = store.traffic().load();
        QCOMPARE(kept.responses.size(), news.responses.size());
        QVERIFY(kept.responses.back().file == "new" && !kept.responses.back().cassette);
        QVERIFY(kept.accesses == (std::map<Time, int>{{minute, 3}}));
        QVERIFY(kept.queues.empty());

        store.transaction([&] { store.past().forgetBefore(minute); });
        QCOMPARE(store.traffic().load().responses.size(), 1U);
    }

    void refusesANewerSchemaAndOtherProgramsDatabasesUntouched()
    {
        const QString newer = fixture("newer.sqlite");
        Database(newer).script("PRAGMA user_version = 6");
        const QString foreign = scratch_.path("foreign.sqlite");
        Database(foreign).script("CREATE TABLE jobs (id)");
        for (const auto& [path, message] :
             {std::pair(newer, "is in format 6, and this Tapeyard reads up to format 5"),
              {foreign, "is not Tapeyard's"},
              {scratch_.write("text.sqlite", "This is not a database at all."), "is damaged"}}) {
            const QByteArray before = test::contentOf(path);
            VERIFY_CONTAINS(storeErrorOf([file = path] { Store{file}; }), message);
            QCOMPARE(test::contentOf(path), before);
        }
    }

    void aTransactionThatFailsWritesNothing()
    {
        Store store(scratch_.path("new/state.sqlite"));
        const auto failing = [&] {
            store.save(CassetteId(0), {.barcode = "X"});
            throw StoreError("stop");
        };
        QCOMPARE(storeErrorOf([&] { store.transaction(failing); }), "stop");
        QVERIFY(store.load().cassettes.empty());
    }

    void noticesAnotherWriter()
    {
        Store one(scratch_.path("shared.sqlite"));
        one.load();
        one.transaction([&] { one.save(stored::Holds{{"A", "ours"}}); });
        QVERIFY(!one.changedElsewhere());
        Store other(scratch_.path("shared.sqlite"));
        other.transaction([&] { other.save(stored::Holds{}); });
        QVERIFY(one.changedElsewhere());
    }
};

TAPEYARD_TEST(StoreTest);
#include "store_test.moc"
