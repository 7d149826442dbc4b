#include "fixtures.h"
#include "rig/tgt_rig.h"
#include "scsi/pairing.h"
#include "support/test_main.h"

#include <arpa/inet.h>
#include <future>
#include <sys/socket.h>
#include <unistd.h>

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

/// Freezes tgt just before a move is sent, so that the command waits in its socket.
class FreezeBeforeMove : public Transport {
public:
    explicit FreezeBeforeMove(const TgtRig& rig) : rig_(rig), inner_(openTransport(rig.changer(1), Access::Control)) {}

    QString name() const override { return inner_->name(); }
    Reply execute(const Command& command, Duration timeout) override
    {
        if (command.opcode() == Opcode::MoveMedium) {
            ++moves;
            rig_.vtl("freeze");
        }
        return inner_->execute(command, timeout);
    }

    int moves = 0;

private:
    const TgtRig& rig_;
    std::unique_ptr<Transport> inner_;
};

/// Listens on loopback, and never answers.
class MutePortal {
public:
    struct Visit {
        QByteArray sessionId;
        bool wasReset = false;
    };

    MutePortal()
    {
        sockaddr_in place{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
        auto* generic = reinterpret_cast<sockaddr*>(&place);
        socklen_t length = sizeof place;
        const timeval patience{.tv_sec = 30};
        if (setsockopt(socket_, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience) != 0 ||
            bind(socket_, generic, length) != 0 || listen(socket_, 1) != 0 ||
            getsockname(socket_, generic, &length) != 0)
            throw std::runtime_error("cannot listen");
        address = QString("iscsi://127.0.0.1:%1/iqn.2025-01.invalid:mute/0").arg(ntohs(place.sin_port));
    }
    ~MutePortal() { close(socket_); }
    Q_DISABLE_COPY_MOVE(MutePortal)

    /// What arrives while a command times out.
    Visit visitBy(Transport& transport) const
    {
        transport.execute(commands::inquiry(), 300ms);
        const int connection = accept(socket_, nullptr, nullptr);
        QByteArray login(4096, 0);
        const bool arrived = recv(connection, login.data(), login.size(), 0) >= 48;
        Visit visit{arrived ? login.mid(8, 6) : QByteArray()};
        ssize_t more = 1;
        while (more > 0)
            more = recv(connection, login.data(), login.size(), 0);
        visit.wasReset = more < 0 && errno == ECONNRESET;
        close(connection);
        return visit;
    }

    QString address;

private:
    int socket_ = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
};

} // namespace

/// Against somebody else's idea of SCSI. tgt numbers its elements as the virtual library does.
class TgtTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheInventory()
    {
        const TgtRig rig({"--libraries", "1", "--slots", "1500"});
        rig.vtl("insert", {"1", "2499", "LAST01L8"});
        Changer changer(rig.changer(1), Access::Watch, patient);
        QCOMPARE(changer.identify().serial, "LIB1");
        const Inventory inventory = changer.inventory();
        QCOMPARE(inventory.elements.size(), 1505U);
        QCOMPARE(std::ranges::count(inventory.elements, true, &Element::full), 6);
        QCOMPARE(inventory.find(slot(5))->barcode, "010005L8");
        QCOMPARE(inventory.find(slot(1500))->barcode, "LAST01L8");
        QVERIFY(std::ranges::all_of(inventory.elements, &Element::accessible));
        QCOMPARE(changer.takeNotices().at(0).action(), Action::ReadGeometry);
    }

    void loadsAndUnloads()
    {
        const TgtRig rig;
        Changer changer(rig.changer(1), Access::Control, patient);
        TapeDrive drive(rig.drive(1, 1), Access::Control, patient);
        QCOMPARE(drive.state(), DriveState::Empty);
        const MoveResult in = moveIn(changer, {slot(2), bay(1), "010002L8"}, drive);
        QVERIFY(in.outcome == MoveOutcome::Done && !in.error);
        QCOMPARE(rig.peek(1, 501), "010002L8");
        QVERIFY(!drive.reserve() && !drive.health().alerts);

        const MoveResult out = moveOut(changer, {bay(1), slot(8), "010002L8"}, drive);
        QVERIFY(out.outcome == MoveOutcome::Done && !out.error);
        QCOMPARE(rig.peek(1, 501) + rig.peek(1, 1001), "");
        QCOMPARE(rig.peek(1, 1007), "010002L8");
    }

    void movesAcrossTwoLibraries()
    {
        const TgtRig rig;
        QCOMPARE(Changer(rig.changer(1), Access::Control).move({slot(1), port(1)}).outcome, MoveOutcome::Done);
        rig.vtl("carry", {"1", "10", "2", "11"});
        QCOMPARE(Changer(rig.changer(2), Access::Control).move({port(2), slot(6), "010001L8"}).outcome,
                 MoveOutcome::Done);
        QCOMPARE(rig.peek(2, 1005), "010001L8");
    }

    void settlesTheFrozenMoveThatHappensLate()
    {
        const TgtRig rig;
        auto transport = std::make_unique<FreezeBeforeMove>(rig);
        const int& moves = transport->moves;
        Changer changer(std::move(transport), patient);
        changer.inventory();
        shorten(changer, &Timeouts::move, 200ms);
        shorten(changer, &Timeouts::status, 2s);
        shorten(changer, &Timeouts::settle, 1ms);

        const Move move{slot(1), slot(7), "010001L8"};
        const MoveResult result = changer.move(move);
        QCOMPARE(result.outcome, MoveOutcome::Unknown);
        QCOMPARE(result.error->failure(), Failure::TimedOut);

        rig.vtl("thaw");
        changer.setTimeouts(patient);
        QCOMPARE(changer.settle(move).outcome, MoveOutcome::Done);
        QCOMPARE(rig.peek(1, 1006), "010001L8");
        QCOMPARE(moves, 1);
    }

    void canBeInterruptedWhileTheTargetHangs()
    {
        const TgtRig rig;
        Changer changer(rig.changer(1), Access::Watch);
        changer.inventory();
        rig.vtl("freeze");
        auto reading = std::async(std::launch::async, [&] { return errorOf([&] { changer.inventory(); }).failure(); });
        QCOMPARE(reading.wait_for(100ms), std::future_status::timeout);
        changer.interrupt();
        QCOMPARE(reading.get(), Failure::Interrupted);
    }

    void reconnectsOnALaterCommand()
    {
        const TgtRig rig;
        Changer changer(rig.changer(1), Access::Watch, patient);
        changer.inventory();
        rig.vtl("freeze");
        auto reading = std::async(std::launch::async, [&] { return errorOf([&] { changer.inventory(); }); });
        QCOMPARE(reading.wait_for(100ms), std::future_status::timeout);
        rig.vtl("crash");
        QCOMPARE(reading.get().failure(), Failure::Unreachable);

        rig.vtl("up", {"--port", rig.portal().section(u':', -1)});
        QCOMPARE(changer.element(slot(1)).barcode, "010001L8");
    }

    void aNewLoginReplacesTheSessionThatTimedOut()
    {
        const MutePortal portal;
        const auto transport = openTransport(portal.address, Access::Control);
        const MutePortal::Visit first = portal.visitBy(*transport);
        QVERIFY(!first.sessionId.isEmpty() && first.wasReset);
        QCOMPARE(portal.visitBy(*transport).sessionId, first.sessionId);
        QVERIFY(portal.visitBy(*openTransport(portal.address, Access::Control)).sessionId != first.sessionId);
    }

    void logsInWithChapAndKeepsTheSecret()
    {
        const TgtRig rig;
        rig.vtl("chap", {"1", "alice", "hush/hush@1234"});
        const auto as = [&](const QString& credentials) { return rig.changer(1).replace("//", "//" + credentials); };
        Changer changer(as("alice%hush/hush@1234@"), Access::Watch, patient);
        QCOMPARE(changer.element(slot(1)).barcode, "010001L8");
        QCOMPARE(changer.name(), rig.changer(1));

        for (const char* credentials : {"", "alice%hush-but-wrong@"}) {
            const QString message = errorOf([&] { Changer(as(credentials), Access::Watch).inventory(); }).message();
            QVERIFY2(message.startsWith(rig.changer(1) + ": cannot log in") && !message.contains("hush"),
                     qPrintable(message));
        }
        const std::vector<FoundDevice> found = findDevices(rig.portal());
        QCOMPARE(found.size(), 4U);
        QVERIFY(found[0].problem.contains("cannot log in"));
    }

    void discoversAndPairsDrives()
    {
        const TgtRig rig;
        const std::vector<FoundDevice> found = findDevices(rig.portal());
        QCOMPARE(found.size(), 6U);
        QCOMPARE(found[3].address, rig.changer(2));
        QCOMPARE(findDevices(rig.changer(2)).size(), 3U);

        const auto elements = Changer(rig.changer(2), Access::Watch).driveIdentifiers();
        const auto pairs = pairDrives(elements, found);
        QCOMPARE(pairs.at(0).address, rig.drive(2, 0));
        // tgt cuts the last drive's serial number off its reply, so that one has to be listed.
        QVERIFY(pairs.at(1).address.isEmpty());
        QCOMPARE(pairDrivesAsListed(elements, {found[4], found[5]}).at(1).address, rig.drive(2, 1));
    }
};

TAPEYARD_TEST(TgtTest);
#include "tgt_test.moc"
