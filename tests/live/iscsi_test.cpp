#include "live/carrier_process.h"
#include "rig/freezing_relay.h"
#include "store/store.h"
#include "support/programs.h"
#include "support/test_main.h"
#include "support/tgt_site.h"

#include <QDir>

using namespace tapeyard;
using test::cli;
using test::Outcome;
using test::TgtRig;

/// The command line against tgt, with every result confirmed from tgt's side.
class IscsiTest : public QObject {
    Q_OBJECT

    /// Every element of both libraries that holds the barcode, as "library/address".
    static QStringList holders(const TgtRig& rig, const QString& barcode)
    {
        QStringList found;
        for (const int library : {1, 2}) {
            for (const int address : {10, 1000, 1007}) {
                if (rig.peek(library, address) == barcode)
                    found << QString("%1/%2").arg(library).arg(address);
            }
        }
        return found;
    }

    /// After a kill, the status must show the cassette where tgt has it, and asking again must finish the move.
    static void recover(const TgtRig& rig, const QString& site, const QString& statePath, const QString& to,
                        const QString& element)
    {
        const QString barcode = "010001L8";
        const QMap<QString, QString> places{
            {"1/1000", "1/slot/1"}, {"1/10", "1/port/1"}, {"2/10", "2/port/1"}, {"2/1007", "2/slot/8"}};
        const QStringList before = holders(rig, barcode);
        QCOMPARE(before.size(), 1);
        const QJsonObject status = cli({"status", site, "--json"}).json();
        QCOMPARE(test::placeIn(status, barcode), places[before.front()]);
        QCOMPARE(status["cassettes"].toArray().size(), 10);

        const Outcome again = cli({"move", site, barcode, to});
        QVERIFY2(again.status == 0, qPrintable(again.errors));
        QCOMPARE(holders(rig, barcode), QStringList{element});
        const stored::Memory memory = Store(statePath).load();
        QVERIFY(memory.openMoves.empty());
        QCOMPARE(memory.cassettes.size(), 10);
    }

private slots:
    void movesWithinAndAcrossLibraries()
    {
        const TgtRig rig;
        const test::Scratch scratch;
        const QString site = test::writeTgtSite(scratch, rig);
        QCOMPARE(cli({"move", site, "010001L8", "1/slot/7"}).status, 0);
        QCOMPARE(rig.peek(1, 1006), "010001L8");
        QCOMPARE(rig.peek(1, 1000), "");

        const Outcome across = cli({"move", site, "010002L8", "2/drive/1", "--json"});
        QCOMPARE(across.json()["place"], "2/drive/1");
        VERIFY_CONTAINS(across.errors, "carry " + rig.folder() + " 1 10 2 10");
        QCOMPARE(rig.peek(2, 501), "010002L8");
        QCOMPARE(cli({"unload", site, "2/drive/1"}).status, 0);
        QCOMPARE(rig.peek(2, 1005), "010002L8");
        QCOMPARE(cli({"scan", site}).status, 0);
        VERIFY_CONTAINS(cli({"health", site}).output, "has no TapeAlert");
    }

    void aFrozenMoveThatHappensLateIsSettled()
    {
        const TgtRig rig;
        const test::Scratch scratch;
        const QString site = test::writeTgtSite(scratch, rig);
        // The relay freezes tgt as the move passes through it.
        test::FreezingRelay relay(rig);
        scratch.write("site.toml", test::contentOf(site).replace(rig.portal().toUtf8(), relay.portal().toUtf8()));
        {
            test::Controller controller(site, {"timeout.move=500ms", "timeout.status=500ms", "timeout.settle=1s"});
            VERIFY_CONTAINS(controller.failureOf("move 010001L8 1/slot/8"),
                            "It is not known whether 010001L8 has moved");
            VERIFY_CONTAINS(controller.failureOf("move 010001L8 1/slot/7"), "already being moved");
        }
        rig.vtl("thaw");
        QTRY_COMPARE(rig.peek(1, 1007), "010001L8");

        test::Controller later(site);
        QTRY_VERIFY_WITH_TIMEOUT(later.notices.contains("010001L8 is in 1 slot 8."), 30'000);
        QCOMPARE(relay.moves(), 1);
    }

    void aKillAtEveryStepOfAWagonMoveLosesNothing()
    {
        const TgtRig rig;
        const test::Scratch scratch;
        const QString site = test::writeTgtSite(scratch, rig);
        QCOMPARE(cli({"status", site}).status, 0);

        QSet<QString> placesAtKill;
        for (int point = 1;; ++point) {
            const bool outwards = point % 2 == 1;
            const QString to = outwards ? "2/slot/8" : "1/slot/1";
            const Outcome killed = test::runProgram(
                "env", {QString("LD_PRELOAD=") + KILL_AT_COMMIT, "ASAN_OPTIONS=verify_asan_link_order=0",
                        "KILL_AT_COMMIT=" + QString::number(point), test::cliPath, "move", site, "010001L8", to});
            if (killed.status == 0)
                break;
            QCOMPARE(killed.status, -1);
            // The carrier outlives the program, and for a moment has the cassette in neither port.
            QTRY_VERIFY_WITH_TIMEOUT(!live::CarrierProcess::isRunning(scratch.path("state.sqlite.wagon1")), 30'000);
            placesAtKill << holders(rig, "010001L8").value(0);
            recover(rig, site, scratch.path("state.sqlite"), to, outwards ? "2/1007" : "1/1000");
            QVERIFY2(!QTest::currentTestFailed(), qPrintable("At point " + QString::number(point)));
        }
        QCOMPARE(placesAtKill, QSet<QString>({"1/1000", "1/10", "2/10", "2/1007"}));
    }

    void aKillWhileTheCarrierRunsDoesNotRunItTwice()
    {
        const TgtRig rig;
        const test::Scratch scratch;
        const QString site = test::writeTgtSite(scratch, rig, R"(echo >>runs; kill -9 $PPID; sleep 1; exec \"$@\")");
        QCOMPARE(cli({"move", site, "010001L8", "2/slot/8"}).status, -1);
        const Outcome again = cli({"move", site, "010001L8", "2/slot/8"});
        QVERIFY2(again.status == 0, qPrintable(again.errors));
        QCOMPARE(holders(rig, "010001L8"), QStringList{"2/1007"});
        QCOMPARE(test::contentOf(scratch.path("runs")), "\n");
    }

    void theChapSecretStaysOutOfOutputAndDatabase()
    {
        const TgtRig rig;
        const test::Scratch scratch;
        rig.vtl("chap", {"1", "operator", "s3cret-s3cret"});
        QString seen;
        for (const auto& [secret, status] : {std::pair("s3cret-s3cret", 0), {"s3cret-wrong1", 1}}) {
            const QString address = rig.changer(1).replace("://", QString("://operator%") + secret + u'@');
            const QString site = scratch.write(
                "site.toml", "state = \"state/db\"\ncontrol = \"manual\"\n[[archiver]]\nname = \"L\"\nchanger = \"" +
                                 address.toUtf8() + "\"\n");
            for (const QStringList& words :
                 {QStringList{"load", site, "010001L8"}, {"health", site, "--json"}, {"status", site}}) {
                const Outcome outcome = cli(words);
                QVERIFY2(outcome.status == status, qPrintable(outcome.errors));
                seen += outcome.output + outcome.errors;
            }
        }
        for (const QFileInfo& file : QDir(scratch.path("state")).entryInfoList(QDir::Files))
            seen += QString::fromLatin1(test::contentOf(file.filePath()).replace('\0', ' '));
        VERIFY_CONTAINS(seen, "load 010001L8 L/drive/0");
        QVERIFY(!seen.contains("s3cret"));
    }
};

TAPEYARD_TEST(IscsiTest);
#include "iscsi_test.moc"
