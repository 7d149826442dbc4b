#include "rig/tgt_rig.h"
#include "support/files.h"
#include "support/programs.h"
#include "support/test_main.h"

#include <QJsonArray>

using namespace tapeyard;

/// libsgutils2 and Linux's sg driver, in a guest to which tgt's libraries are real devices.
class GuestTest : public QObject {
    Q_OBJECT

    static QStringList inventoryOf(const QJsonObject& status)
    {
        QStringList lines;
        for (const QJsonValue cassette : status["cassettes"].toArray())
            lines << cassette["place"].toString() + u' ' + cassette["barcode"].toString();
        return lines;
    }

private slots:
    void movesAndAgreesWithMtx()
    {
        const test::TgtRig rig({"--libraries", "1"});
        const test::Scratch scratch;
        scratch.write("site.toml", "control = \"manual\"\n[[archiver]]\nname = \"A\"\nchanger = \"/dev/sg0\"\n"
                                   "tape_drives = [\"/dev/sg1\", \"/dev/sg2\"]\n");
        const QString script = R"(set -e
            "$0" load site.toml 010001L8 A/drive/1
            "$0" move site.toml 010002L8 A/slot/8
            "$0" export site.toml 010003L8
            mtx -f /dev/sg0 transfer 4 7
            "$0" status site.toml --json >ours.json
            mtx -f /dev/sg0 status >mtx.txt
            "$0" unload site.toml 010001L8)";
        QProcess guest;
        guest.setWorkingDirectory(scratch.path());
        guest.start(test::TgtRig::script("with-sg"), {rig.folder(), "--", "sh", "-c", script, test::cliPath});
        const test::Outcome outcome = test::outcomeOf(guest);
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));

        const QStringList expected{"A/slot/5 010005L8", "A/slot/7 010004L8", "A/slot/8 010002L8", "A/port/1 010003L8",
                                   "A/drive/1 010001L8"};
        QCOMPARE(inventoryOf(QJsonDocument::fromJson(test::contentOf(scratch.path("ours.json"))).object()), expected);
        QCOMPARE(inventoryOf(test::cli({"status", scratch.path("mtx.txt"), "--json"}).json()), expected);
        QCOMPARE(rig.peek(1, 1000), "010001L8");
    }
};

TAPEYARD_TEST(GuestTest);
#include "guest_test.moc"
