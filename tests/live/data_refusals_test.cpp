#include "scsi/changer.h"
#include "scsi/tape_drive.h"
#include "support/data_site.h"
#include "support/test_main.h"

using namespace tapeyard;
using test::DataSite;

/// What jobs leave alone: cassettes that are not theirs to write, and drives that are not theirs to use.
class DataRefusalsTest : public QObject {
    Q_OBJECT

    using Elements = scsi::VirtualLibrary;

    /// As another program would. tgt numbers its elements as the virtual library does.
    static void move(const DataSite& site, scsi::ElementAddress from, scsi::ElementAddress to)
    {
        scsi::Changer changer(site.rig ? site.rig->changer(1) : site.library->address(), scsi::Access::Control);
        QCOMPARE(changer.move({from, to}).outcome, scsi::MoveOutcome::Done);
    }

    template <typename Work>
    static void withTape(const DataSite& site, int slot, const Work& work)
    {
        move(site, Elements::slot(slot), Elements::drive(0));
        scsi::TapeDrive drive(site.rig ? site.rig->drive(1, 0) : site.library->address({0}), scsi::Access::Control);
        drive.waitUntilReady();
        drive.rewind();
        work(drive);
        drive.eject();
        move(site, Elements::drive(0), Elements::slot(slot));
    }

private slots:
    void leavesAForeignTapeAloneUnlessForced_data() { DataSite::addBothLibraries(); }
    void leavesAForeignTapeAloneUnlessForced()
    {
        QFETCH(bool, onTgt);
        DataSite site(onTgt);
        VERIFY_EMPTY(site.label(1));
        // The first is one that the catalogue takes for ours.
        scsi::Buffer theirs(262'144, 'x');
        for (const int slot : {1, 2}) {
            withTape(site, slot, [&](scsi::TapeDrive& drive) {
                drive.write(theirs);
                drive.writeFilemark();
            });
        }

        site.write("f", 100);
        VERIFY_CONTAINS(site.failureOf("label 010002L8"), "it was not labelled");
        VERIFY_CONTAINS(site.failureOf("archive f"), "cassette 010001L8");
        VERIFY_CONTAINS(site.failureOf("verify"), "not the cassette that the catalogue knows");
        VERIFY_CONTAINS(site.run("rebuild").output, "is no longer there, and is retired");
        for (const int slot : {1, 2})
            withTape(site, slot, [&](scsi::TapeDrive& drive) { QVERIFY(drive.read(theirs.size()).data == theirs); });
        withTape(site, 3, [&](scsi::TapeDrive& drive) {
            QCOMPARE(drive.read(theirs.size()).kind, scsi::TapeRecord::Kind::EndOfData);
        });

        VERIFY_EMPTY(site.failureOf("label 010002L8 --force 010002L8"));
        VERIFY_EMPTY(site.failureOf("archive f"));
        QCOMPARE(site.copiesOf("f"), QStringList{"010002L8 original good"});
    }

    void refusesAWriteProtectedCassette_data() { DataSite::addBothLibraries(); }
    void refusesAWriteProtectedCassette()
    {
        QFETCH(bool, onTgt);
        DataSite site(onTgt);
        site.write("f", 100);
        VERIFY_EMPTY(site.label(1));
        VERIFY_EMPTY(site.failureOf("archive f"));
        VERIFY_EMPTY(site.failureOf("load 010001L8 A/drive/0"));
        if (onTgt)
            site.rig->vtl("protect", {"1", "2"});
        else
            site.library->changeMedium("010001L8", [](scsi::VirtualMedium& medium) { medium.writeProtected = true; });
        VERIFY_CONTAINS(site.failureOf("archive f"), "protected");
        VERIFY_CONTAINS(site.failureOf("label 010001L8 --force 010001L8"), "protected");
        QCOMPARE(site.files().size(), 1);
        QCOMPARE(site.files().at(0)["copies"][0]["retired"], QJsonValue(false));
        VERIFY_EMPTY(site.differenceIn({"f"}));
    }

    void noticesThatBarcodesWereSwapped()
    {
        DataSite site;
        site.write("f", 100);
        VERIFY_EMPTY(site.label(2));
        VERIFY_EMPTY(site.failureOf("archive f"));
        site.library->change([](scsi::VirtualState& state) {
            std::swap(state.cassettes[Elements::slot(1)].medium, state.cassettes[Elements::slot(2)].medium);
        });
        site.library->forgetReceived();
        VERIFY_CONTAINS(site.failureOf("archive f"), "no labelled cassette can take it");
        VERIFY_CONTAINS(site.differenceIn({"f"}), "exit 1");
        QCOMPARE(site.count(scsi::Opcode::Write), 0);
        QCOMPARE(site.copiesOf("f"), QStringList{"010001L8 original good"});

        VERIFY_EMPTY(site.failureOf("rebuild"));
        QCOMPARE(site.copiesOf("f"), QStringList{"010002L8 original good"});
        QCOMPARE(site.files().at(0)["copies"][0]["retired"], QJsonValue(false));
        VERIFY_EMPTY(site.differenceIn({"f"}));
    }

    void writesAndMovesNothingWhileWatching()
    {
        DataSite site;
        site.write("f", 100);
        VERIFY_EMPTY(site.label(2));
        VERIFY_EMPTY(site.failureOf("archive f"));
        site.library->forgetReceived();
        for (const char* words : {"label 010003L8", "archive f", "recall f --to out", "replicate f", "verify",
                                  "rebuild", "evacuate 010001L8", "drop-copy f 010002L8", "jobs --resume"})
            VERIFY_CONTAINS(site.failureOf(words + QString(" --set control=watch")), "only watched");
        VERIFY_EMPTY(site.failureOf("files --set control=watch"));
        QCOMPARE(site.count(scsi::Opcode::Write) + site.count(scsi::Opcode::MoveMedium), 0);
    }

    void neverDisplacesWhatOthersLoaded_data()
    {
        QTest::addColumn<QString>("policy");
        QTest::newRow("plain") << "plain";
        QTest::newRow("adaptive") << "adaptive";
    }
    void neverDisplacesWhatOthersLoaded()
    {
        QFETCH(QString, policy);
        DataSite site(false, "policy.preset = \"" + policy.toUtf8() + "\"\n");
        site.write("f", 100);
        VERIFY_EMPTY(site.label(1));
        VERIFY_EMPTY(site.failureOf("archive f"));
        move(site, Elements::slot(4), Elements::drive(0));
        VERIFY_EMPTY(site.differenceIn({"f"}));
        VERIFY_EMPTY(site.failureOf("load 010005L8"));
        const QString refusal = site.differenceIn({"f"});
        VERIFY_CONTAINS(refusal, "Another program loaded");
        VERIFY_CONTAINS(refusal, "An operator loaded");
        VERIFY_CONTAINS(site.failureOf("label 010004L8"), "Another program loaded");

        // An operator's own cassette is used where it is, and stays.
        VERIFY_EMPTY(site.failureOf("label 010005L8"));
        QCOMPARE(site.mounted(), QStringList({"010004L8", "010005L8"}));
    }

    void givesUpOnMountsThatKeepFailing()
    {
        DataSite site;
        site.library->set(scsi::Quirk::ReservedElsewhere);
        VERIFY_CONTAINS(site.label(1), "reserved");
        QCOMPARE(site.count(scsi::Opcode::MoveMedium), 0);
        site.library->set(scsi::Quirk::ReservedElsewhere, false);

        site.library->inject(
            {scsi::virtualChanger, {scsi::SenseKey::IllegalRequest, 0x21, 0x01}, 1000, scsi::Opcode::MoveMedium});
        VERIFY_CONTAINS(site.label(1), "010001L8 was not moved");
        QVERIFY(site.count(scsi::Opcode::MoveMedium) <= 4);
    }

    void saysWhenACassetteCannotBeReturned()
    {
        DataSite site;
        site.library->inject(
            {scsi::virtualChanger, {scsi::SenseKey::IllegalRequest, 0x21, 0x01}, 1000, scsi::Opcode::MoveMedium, 1});
        VERIFY_CONTAINS(site.run("label 010001L8").output, "it could not be returned, and is still in");
        site.library->change([](scsi::VirtualState& state) { state.faults.clear(); });
        VERIFY_EMPTY(site.failureOf("jobs --resume"));
        QCOMPARE(site.mounted(), QStringList());
    }

    void doesNotWriteOffEveryCassetteForADirtyDrive()
    {
        DataSite site;
        site.write("f", 100);
        VERIFY_EMPTY(site.label(4));
        for (const int drive : {0, 1})
            site.library->inject({{drive}, {scsi::SenseKey::MediumError, 0x0C, 0x00}, 1000, scsi::Opcode::Write});
        VERIFY_CONTAINS(site.failureOf("archive f"), "does a drive need cleaning?");
        site.library->change([](scsi::VirtualState& state) { state.faults.clear(); });
        VERIFY_EMPTY(site.failureOf("archive f"));
        QCOMPARE(site.copiesOf("f"), QStringList{"010004L8 original good"});
    }

    void refusesWhileStopped()
    {
        DataSite site;
        VERIFY_EMPTY(site.failureOf("stop"));
        VERIFY_CONTAINS(site.label(1), "All movement is stopped");
        QCOMPARE(site.count(scsi::Opcode::MoveMedium), 0);
    }

    void findsItsDrivesAfterAPausedSearch()
    {
        DataSite site;
        site.library->set(scsi::Quirk::NeedsEject);
        test::Controller controller(site.path, {"watch.interval=1s"});
        VERIFY_DONE(controller, "status");
        site.library->inject(
            {scsi::virtualChanger, {scsi::SenseKey::NotReady, 0x04, 0x03}, 1, scsi::Opcode::ReadElementStatus});
        VERIFY_DONE(controller, "label 010001L8");
    }
};

TAPEYARD_TEST(DataRefusalsTest);
#include "data_refusals_test.moc"
