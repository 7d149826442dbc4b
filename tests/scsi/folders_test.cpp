#include "fixtures.h"
#include "scsi/discovery.h"
#include "scsi/transport/sg_transport.h"
#include "scsi/virtual/state_format.h"
#include "support/test_main.h"

#include <csignal>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

void writeFile(const QString& path, const QByteArray& contents = {})
{
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    QVERIFY(file.open(QFile::WriteOnly));
    file.write(contents);
}

QByteArray versionOne()
{
    QFile file(TAPEYARD_SOURCE_DIR "/tests/scsi/library-v1/library.json");
    return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

/// Repeats `work` in another process while `meanwhile` runs here, then kills it. True if it lasted until then.
bool killDuring(const std::function<void()>& work, const std::function<void()>& meanwhile)
{
    const pid_t child = fork();
    if (child < 0)
        return false;
    if (child == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        try {
            for (;;)
                work();
        } catch (...) {
            _exit(1);
        }
    }
    meanwhile();
    kill(child, SIGKILL);
    int status = 0;
    waitpid(child, &status, 0);
    return WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
}

void addDevice(const QDir& root, const QString& node, const QByteArray& type)
{
    const QString device = root.filePath("sys/class/scsi_generic/" + node + "/device/");
    writeFile(device + "type", type + '\n');
    writeFile(device + "vendor", "IBM     \n");
    writeFile(device + "vpd_pg80", QByteArray::fromHex("01800002") + "S" + type);
    root.mkpath(device + "scsi_generic/" + node);
    writeFile(root.filePath("dev/" + node));
}

} // namespace

/// The virtual library's folder, and the host's own: /dev and /sys.
class FoldersTest : public QObject {
    Q_OBJECT

private slots:
    void createsAStarterLibraryOnce()
    {
        const QTemporaryDir folder;
        const QString address = "virtual:" + folder.filePath("new/one");
        Changer changer(address, Access::Watch);
        const Inventory inventory = changer.inventory();
        QCOMPARE(inventory.elements.size(), 1U + 24 + 2 + 2);
        QCOMPARE(std::ranges::count(inventory.elements, true, &Element::full), 17);
        QVERIFY(inventory.find(slot(24))->cleaner);
        QCOMPARE(Changer(address, Access::Watch).inventory().elements, inventory.elements);

        const QTemporaryDir empty;
        QVERIFY(Changer("virtual:" + empty.path(), Access::Watch).element(slot(1)) != *inventory.find(slot(1)));

        QDir(folder.filePath("new")).removeRecursively();
        QCOMPARE(errorOf([&] { changer.inventory(); }).failure(), Failure::Unreachable);
    }

    void refusesWhatIsNotItsOwn()
    {
        const QTemporaryDir folder;
        const auto complaint = [&](const QString& suffix = {}) {
            return errorOf([&] { Changer("virtual:" + folder.path() + suffix, Access::Control).geometry(); }).message();
        };
        writeFile(folder.filePath("thesis.txt"));
        QVERIFY(complaint().contains("neither empty nor"));
        const QString file = folder.filePath("library.json");
        writeFile(file, versionOne().replace("\"version\": 1", "\"version\": 3"));
        QVERIFY(complaint().contains("newer Tapeyard"));
        for (const QByteArray& damaged : {QByteArray(), versionOne().left(300), versionOne().replace("1003", "77"),
                                          versionOne().replace("needs-eject", "nonsense")}) {
            writeFile(file, damaged);
            QVERIFY(complaint().contains("damaged"));
            QCOMPARE(QFileInfo(file).size(), damaged.size());
        }
        writeFile(file, versionOne());
        QVERIFY(complaint("#drive0").contains("not a changer"));
        QVERIFY(complaint("#drive1").contains("no such drive"));
    }

    void readsVersionOne()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("old/library.json"), versionOne());
        const VirtualLibrary library(folder.filePath("old"));
        Changer changer(library.address(), Access::Control, patient);
        const Inventory inventory = changer.inventory();
        QCOMPARE(inventory.find(bay(0))->source, slot(1));
        QCOMPARE(inventory.find(slot(3))->barcode, "OLD002L8");
        QVERIFY(!inventory.find(bay(0))->accessible && inventory.find(port(1))->placedByHand);
        QCOMPARE(changer.takeNotices().size(), 1U);
        QCOMPARE(library.state().parcels.at(0).cassette.barcode, "OLD004L8");

        const VirtualState state = StateFormat::read(versionOne(), {});
        QCOMPARE(StateFormat::read(StateFormat::write(state), {}), state);
    }

    void passesCassettesThroughALink()
    {
        OpenLibrary near;
        OpenLibrary far({.slotCount = 2});
        near.library.link(port(1), far.library, port(2));
        QCOMPARE(near.changer.move({slot(1), port(1)}).outcome, MoveOutcome::Done);
        QCOMPARE(far.changer.element(port(2)).barcode, "AAA001L8");

        // The second waits until the first has been taken in.
        QCOMPARE(near.changer.move({slot(2), port(1)}).outcome, MoveOutcome::Done);
        QCOMPARE(near.library.peek(port(1)), "AAA002L8");
        QCOMPARE(far.changer.move({port(2), slot(1), "AAA001L8"}).outcome, MoveOutcome::Done);
        QCOMPARE(far.changer.move({port(2), slot(2), "AAA002L8"}).outcome, MoveOutcome::Done);

        far.changer.move({slot(1), port(2)});
        QCOMPARE(near.library.peek(port(1)), "AAA001L8");
    }

    void survivesKillsWhileAnotherProcessWatches()
    {
        OpenLibrary near({.barcodes = {"AAA001L8"}});
        OpenLibrary far(VirtualSpec{});
        const auto step = [&](OpenLibrary& opened, OpenLibrary& other) {
            opened.changer.move({port(2), slot(1)});
            opened.changer.move({slot(1), port(1)});
            if (opened.library.peek(port(1)))
                opened.library.carry(port(1), other.library, port(2));
        };
        const auto shuttle = [&] {
            step(near, far);
            step(far, near);
        };
        // On a slow machine, it takes longer rounds for the cassette to get across.
        for (int round = 0; round < 40 || (round < 400 && far.sent(Opcode::MoveMedium) == 0); ++round) {
            QVERIFY(killDuring(shuttle, [&] {
                QCOMPARE(Changer(near.library.address(), Access::Watch, patient).element(slot(2)).full, false);
                QTest::qSleep(1 + round);
            }));
            // Looking at a library finishes a hand-over that it had begun.
            far.library.state();
            const VirtualState one = near.library.state();
            const VirtualState other = far.library.state();
            QCOMPARE(one.cassettes.size() + other.cassettes.size(), 1U);
            QVERIFY(one.parcels.empty() && other.parcels.empty());
        }
        QVERIFY(far.sent(Opcode::MoveMedium) > 0);
    }

    void findsLocalDevicesAndTheirGenericNodes()
    {
        const QTemporaryDir folder;
        const QDir root(folder.path());
        addDevice(root, "sg0", "0");
        addDevice(root, "sg2", "8");
        addDevice(root, "sg10", "1");
        writeFile(root.filePath("dev/nst0"));
        root.mkpath("sys/class/scsi_tape/nst0/device/scsi_generic/sg10");
        root.mkpath("dev/tape/by-id");
        const QString link = root.filePath("dev/tape/by-id/scsi-S1-nst");
        QVERIFY(QFile::link("../../nst0", link));

        QCOMPARE(genericNode(link, root.path()), root.filePath("dev/sg10"));
        const std::vector<FoundDevice> found = findLocalDevices(root.path());
        QCOMPARE(found.size(), 2U);
        QCOMPARE(found[0].address, root.filePath("dev/sg2"));
        QCOMPARE(found[0].identity.kind, DeviceKind::Changer);
        QCOMPARE(found[1].address, link);
        QCOMPARE(found[1].identity.vendor + found[1].identity.serial, "IBMS1");
    }

    void opensOnlyGenericNodes()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("not-a-device");
        Changer changer(path, Access::Control);
        QCOMPARE(errorOf([&] { changer.identify(); }).message(), path + ": there is no such device");
        writeFile(path);
        QVERIFY(errorOf([&] { changer.identify(); }).message().contains("not a SCSI device"));
        QVERIFY(SgTransport::permissionAdvice(path).contains("group"));
    }
};

TAPEYARD_TEST(FoldersTest);
#include "folders_test.moc"
