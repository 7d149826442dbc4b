#include "site/inventory.h"
#include "site/site_file.h"
#include "support/files.h"
#include "support/test_main.h"

using namespace tapeyard;
using test::errorOf;

namespace {

const QByteArray twoArchivers = "[[archiver]]\nname = \"A\"\ncount = 2\nslots = 2\ndrives = 1\n";

const QByteArray mtxOutput = "$ mtx -f /dev/sg3 status\n"
                             "  Storage Changer /dev/sg3:2 Drives, 5 Slots ( 1 Import/Export )\n"
                             "Data Transfer Element 0:Full (Storage Element 2 Loaded):VolumeTag = LOADED1L8   \n"
                             "Data Transfer Element 1:Full (Unknown Storage Element Loaded)\n"
                             "      Storage Element 1:Full :VolumeTag=CLN001CU   \n"
                             "      Storage Element 2:Empty:VolumeTag=           \n"
                             "      Storage Element 3:Full \n"
                             "      Storage Element 4:Empty\n"
                             "      Storage Element 5 IMPORT/EXPORT:Full :VolumeTag=PORT01L8\n";

SiteFile siteAt(const QString& path, const QStringList& overrides = {})
{
    SiteSettings settings = readSiteSettings(path);
    for (const QString& assignment : overrides)
        settings.override(assignment, "--set " + assignment);
    return interpretSite(settings, path);
}

} // namespace

class SiteFileTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

    SiteFile siteOf(const QByteArray& text, const QStringList& overrides = {}) const
    {
        return siteAt(scratch_.write("site.toml", text), overrides);
    }

private slots:
    void readsFormat1()
    {
        const SiteFile file = siteAt(test::sourcePath("tests/site/formats/site-1.toml"));
        const Site site(file.spec);
        QCOMPARE(site.name(), "Format 1");
        QCOMPARE(file.seed, 7U);
        const DriveTiming& drive = site.drive();
        QVERIFY(drive.load == 11s && drive.eject == 12s && drive.rewind == Rewind::Never && drive.rewindTime == 15s);
        QVERIFY(drive.seek == ByteRate{13e9} && drive.rate == ByteRate{140e6});
        QVERIFY(site.cassette().capacity == megabytes(2'000'000) && site.cassette().originals == megabytes(1'500'000));
        QVERIFY(site.transport().robotTrip() == 3s && site.transport().wagonTravel == 3s);
        QVERIFY((file.policy == Policy{.dismount = Dismount::AtOnce,
                                       .foreground = true,
                                       .destination = DestinationRule::Distance,
                                       .foregroundLimit = 2,
                                       .background = true,
                                       .emphasis = Emphasis::Heat,
                                       .heatThreshold = 0.35,
                                       .slotThreshold = 6,
                                       .backgroundLimit = 3,
                                       .halfLife = 2 * oneDay}));
        const WorkloadSpec& workload = file.workload;
        QVERIFY(workload.requestsPerHour == 120 && workload.requests == 500 && workload.fill == 0.5);
        QVERIFY(workload.locality.requests == 0.9 && workload.locality.data == 0.1);
        QVERIFY(workload.fileSize == Bytes{1 << 30} && workload.hotCassettes == std::vector({1, 0, 0}));
        QCOMPARE(site.slotIds().size(), 52);
        QCOMPARE(site.distance(site.findArchiver("A01"), site.findArchiver("A02")), 2);

        const Catalogue catalogue = readInventory(file.inventory, site);
        QCOMPARE(site.numberOf(catalogue.cassettes[catalogue.findCassette("T00001")].home), 2);
        QCOMPARE(site.numberOf(catalogue.cassettes[catalogue.findCassette("T00002")].home), 1);
        QVERIFY(catalogue.cassettes[catalogue.findCassette("CLN001")].cleaning);
    }

    void readsTheHardwareKeysOfFormat1()
    {
        const QString folder = test::sourcePath("tests/site/formats");
        const HardwareSpec hardware = siteAt(folder + "/hardware-1.toml").hardware.value();
        QCOMPARE(hardware.state, folder + "/state.sqlite");
        QVERIFY(hardware.control == Control::Automatic && hardware.pollInterval == 2s &&
                hardware.pollsDrivesWhileWatching);
        const scsi::Timeouts& limit = hardware.timeouts;
        QCOMPARE((std::vector{limit.status, limit.move, limit.scan, limit.load, limit.unload, limit.ready, limit.access,
                              limit.quiet, limit.settle, hardware.wagonTimeout}),
                 (std::vector<Duration>{1min, 2min, 3min, 4min, 5min, 6min, 7min, 8min, 9min, 10min}));
        QCOMPARE(hardware.cleanerUses, 20);
        QCOMPARE(hardware.archivers[0].tapeDrives, QStringList({"/dev/sg2", "/dev/sg1"}));
        QCOMPARE(hardware.archivers[1].changer, "virtual:" + folder + "/spare");
        const WagonHardware& wagon = hardware.wagons.at(0);
        QVERIFY((wagon.ports == std::array{2, 1}) && wagon.carrier == Carrier::Program);
        QCOMPARE(wagon.command, QStringList({"carry", "{barcode}"}));
    }

    void chainsArchiversAndTakesThePapersDefaults()
    {
        const SiteFile file = siteOf(twoArchivers, {"archiver.count=16", "policy.preset=declustering"});
        QCOMPARE(file.spec.archivers.back().name, "A16");
        QCOMPARE(Site(file.spec).distance(ArchiverId(0), ArchiverId(15)), 15);
        const Policy& policy = file.policy;
        QVERIFY(policy.foreground && policy.background && policy.foregroundLimit == 5 && policy.backgroundLimit == 1);
        QVERIFY(policy.heatThreshold == 0.2 && policy.slotThreshold == 3);
    }

    void overridesWinOverTheFileAndPartsOverThePreset()
    {
        const SiteFile file = siteOf("[drive]\nload = \"1s\"\n" + twoArchivers,
                                     {"policy.background=false", "policy.preset=declustering", "drive.load=2min",
                                      "drive.model=lto-7", "workload.hot_cassettes=1,2"});
        QVERIFY(file.spec.drive.load == 2min && file.spec.drive.eject == 20s);
        QVERIFY(file.policy.foreground && !file.policy.background);
        QCOMPARE(file.workload.hotCassettes, std::vector({1, 2}));
    }

    void namesThePlaceAndTheCause_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const QByteArray& text, const char* message) { QTest::newRow(message) << text << message; };
        row("[drive]\nlaod = \"3s\"\n" + twoArchivers,
            "line 2: there is no key “drive.laod”; the nearest is drive.load");
        row(twoArchivers + "drievs = 3\n", "line 6: there is no key “archiver.drievs”; the nearest is archiver.drives");
        row("[[archivers]]\nname = \"A\"\n", "the nearest is archiver.name");
        row("[drive]\nload = 35\n" + twoArchivers, "line 2: drive.load: “35” is not a time with a unit");
        row("[drive]\nload = 35s\n", "line 2: this is not valid TOML");
        row("[drive]\nrewind = \"often\"\n", "“often” is not one of: always, when-done, never");
        row("[drive]\nrate = \"1B/s\"\n" + twoArchivers, "drive.rate: at this speed");
        row("format = 2\nnovelty = 1\n", "format 2, and this Tapeyard reads up to format 1");
        row("name = \"x\"\n", "needs at least one [[archiver]]");
        row("[archiver]\nname = \"A\"\n", "with two brackets");
        row("[[archiver]]\nname = \"A\"\ndrives = 1\n", "line 1: archiver.slots: this key is missing");
        row("[[archiver]]\nname = \"A\"\nslots = -4\ndrives = 1\n",
            "line 3: archiver.slots: “-4” is not a whole number");
        row("[[archiver]]\nname = \"A\"\ncount = 900\nslots = 900000\ndrives = 1\n", "a site has at most");
        row(twoArchivers + twoArchivers, "line 7: archiver.name: there is already an archiver “A01”");
        row(twoArchivers + "[[wagon]]\nbetween = [\"A01\", \"B02\"]\n",
            "line 7: wagon.between: there is no archiver “B02”; the nearest is A02");
        row(twoArchivers + "[[wagon]]\nbetween = [\"A01\", \"A01\"]\n", "name two different archivers");
        row("[cassette]\ncapacity = \"1GB\"\noriginals = \"2GB\"\n" + twoArchivers, "line 3: cassette.originals");
        const QByteArray real =
            "[[archiver]]\nname = \"R\"\nchanger = \"/dev/sg0\"\n[[archiver]]\nname = \"S\"\nchanger = \"/dev/sg3\"\n";
        const QByteArray wagon = "[[wagon]]\nbetween = [\"R\", \"S\"]\n";
        row(twoArchivers + real, "line 8: archiver.changer: either every archiver has a changer, or none has");
        row(real + wagon + wagon, "another wagon already uses port 1 of R");
        row(real + wagon + "carrier = \"command\"\n", "wagon.command: give the program");
        row(real + wagon + "command = [\"x\", \"{barcod}\"]\n", "nothing fills in {barcod}; the nearest is {barcode}");
        row("[policy]\nefficiency = 1\n" + twoArchivers, "line 2: policy.efficiency: it must be from 0.1 to 0.999");
        row("[cache]\npolicy = \"fifo\"\n", "“fifo” is not one of: lru, stws");
        row("[cache]\npolicy = \"gopt\"\n[workload]\nclients = 3\n" + twoArchivers, "gopt needs to know when");
        row("[workload]\nkind = \"satellite\"\n" + twoArchivers, "needs 664 slots");
        const QByteArray event = twoArchivers + "[[event]]\nat = \"1d\"\n";
        row(event, "line 6: an [[event]] needs one of fail");
        row(event + "fail = \"A01\"\n", "line 8: event.fail: “A01” is not a machine such as");
        row(event + "fail = \"A01/drive/1\"\n", "“A01” has 1 drive");
        row(event + "repair = \"A01/wagon/A01\"\n", "no wagon joins “A01” and “A01”");
        row(event + "add = \"A02\"\nnext_to = \"A01\"\nslots = 1\ndrives = 1\n", "needs a name of its own");
        row(event + "drain = \"B\"\n[[event]]\nat = \"2d\"\nadd = \"B\"\nnext_to = \"A01\"\nslots = 1\ndrives = 1\n",
            "line 8: event.drain: at that time there is no archiver “B”");
        row(real + "[[event]]\nat = \"1d\"\ndrain = \"R\"\n", "[[event]] is for simulated sites");
        row("[workload]\nhot_cassettes = [1]\n" + twoArchivers, "one number for each of the 2 archivers");
    }

    void namesThePlaceAndTheCause()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, message);
        const QString error = errorOf([&] { siteOf(text); });
        VERIFY_CONTAINS(error, "site.toml");
        VERIFY_CONTAINS(error, message);
    }

    void replicationBringsACacheUnlessTheSiteSetsOne()
    {
        QCOMPARE(siteOf(twoArchivers).spec.disk.cache.size, Bytes{});
        QCOMPARE(siteOf(twoArchivers, {"policy.preset=replication"}).spec.disk.cache.size, megabytes(40'000));
        QCOMPARE(siteOf(twoArchivers, {"policy.preset=replication", "cache.size=0"}).spec.disk.cache.size, Bytes{});
    }

    void ltoIsSerpentineUnlessASeekSpeedIsGiven()
    {
        const auto tape = [&](const QStringList& overrides) {
            return siteOf(twoArchivers, overrides).spec.drive.serpentine;
        };
        QVERIFY((tape({"drive.model=lto-7"}) == Serpentine{112, megabytes(54'000)}));
        QVERIFY((tape({"drive.model=lto-7", "cassette.capacity=112GB"}) == Serpentine{112, megabytes(1000)}));
        QVERIFY((tape({"cassette.capacity=8GB", "cassette.wrap=1GB"}) == Serpentine{8, megabytes(1000)}));
        QVERIFY(!tape({"drive.model=lto-7", "drive.seek=100GB/s"}));
    }

    void namesABadOverride()
    {
        VERIFY_CONTAINS(errorOf([&] { siteOf(twoArchivers, {"drive.ejct=3s"}); }),
                        "--set drive.ejct=3s: there is no key");
        VERIFY_CONTAINS(errorOf([&] { siteOf(twoArchivers, {"drive.eject"}); }), "write SECTION.KEY=VALUE");
    }

    void namesWhatIsWrongWithAnInventory()
    {
        const Site site(siteOf(twoArchivers).spec);
        const auto problem = [&](const QByteArray& rows) {
            return errorOf([&] { readInventory(scratch_.write("list.csv", "Cassette,Archiver,Slot\n" + rows), site); });
        };
        QCOMPARE(problem("X,A01,2\n"), "");
        VERIFY_CONTAINS(problem("X,A01\nX,A02\n"), "line 3, column 1: “X” is already on line 2");
        VERIFY_CONTAINS(problem("X,A03\n"), "line 2, column 2: the site has no archiver “A03”");
        VERIFY_CONTAINS(problem("X,A01,3\n"), "line 2, column 3: “3” is not a whole number from 1 to 2");
        VERIFY_CONTAINS(problem("X,A01,1\nY,A01,1\n"), "line 3, column 3: this slot already holds “X”");
        VERIFY_CONTAINS(problem("X,A01\nY,A01\nZ,A01\n"), "line 4: all 2 slots of A01 are taken");
    }

    void readsAnInventoryAsASpreadsheetSavesIt()
    {
        const Site site(siteOf(twoArchivers).spec);
        const QString path =
            scratch_.write("list.csv", "Stock, March\r\n\r\nSlot no.;Library;Bar code\r\n2,0;a02;T\xFC\r\n"
                                       "9;A01;X\r\nTotal;;2\r\n");
        VERIFY_CONTAINS(errorOf([&] { readInventory(path, site); }), "line 5, column 1");
        QStringList notes;
        const Catalogue catalogue = readInventory(path, site, nullptr, {.skipBadRows = true}, &notes);
        QCOMPARE(catalogue.cassettes.size(), 1);
        QVERIFY(catalogue.cassettes[catalogue.findCassette("Tü")].home == site.archiver(ArchiverId(1)).storage[1]);
        VERIFY_CONTAINS(notes.join(u' '), "Skipped " + path + ", line 5");
    }

    void asksForTheCodePageOfASiteFile()
    {
        const QString path = scratch_.write("site.toml", "name\xC2\xA0= \"x\"\n# \x93\x8C\x8B\x9E\n");
        VERIFY_CONTAINS(errorOf([&] { readSiteSettings(path); }), "line 2: the text is not UTF-8. Name its code page");
        scratch_.write("site.toml", "name = \"\x93\x8C\x8B\x9E\"\n");
        QCOMPARE(readSiteSettings(path, {.encoding = "cp932"}).general.settings.at("name").items.front(), "東京");
    }

    void opensMtxOutputAsASite()
    {
        const SiteFile file = siteAt(scratch_.write("status.txt", mtxOutput));
        const Site site(file.spec);
        const Archiver& archiver = site.archiver(ArchiverId(0));
        QVERIFY(archiver.storage.size() == 4 && archiver.ports.size() == 1 && archiver.drives.size() == 2);
        const Catalogue catalogue = readInventory(file.inventory, site);
        QCOMPARE(catalogue.cassettes.size(), 5);
        const CassetteRecord& loaded = catalogue.cassettes[catalogue.findCassette("LOADED1L8")];
        QVERIFY(loaded.start == archiver.drives[0] && loaded.home == archiver.storage[1]);
        QVERIFY(catalogue.cassettes[CassetteId(4)].home == archiver.storage[3]);
        QVERIFY(catalogue.cassettes[catalogue.findCassette("PORT01L8")].start == archiver.ports[0]);

        const QByteArray cutShort = mtxOutput.left(mtxOutput.indexOf("      Storage Element 4"));
        VERIFY_CONTAINS(errorOf([&] { siteAt(scratch_.write("status.txt", cutShort)); }), "lists 5 of the 7");
        // Found by fuzzing.
        const QByteArray tooManyPorts = "Storage Changer /dev/sg1:1 Drives, 0 Slots ( 1 Import/Export )\n"
                                        "Data Transfer Element 0:Full\n";
        VERIFY_CONTAINS(errorOf([&] { siteAt(scratch_.write("status.txt", tooManyPorts)); }), "more import/export");
    }

    void opensRealMtxOutput()
    {
        SKIP_WITHOUT_SHARED_DATA();
        for (const auto& [name, cassettes] :
             {std::pair("tandberg-7-slots", 7), {"tgt-loaded", 5}, {"two-drives-24-slots", 5}}) {
            const SiteFile file = siteAt(test::sharedPath(QString("data/mtx/%1.txt").arg(name)));
            QCOMPARE(readInventory(file.inventory, Site(file.spec)).cassettes.size(), cassettes);
        }
    }
};

TAPEYARD_TEST(SiteFileTest);
#include "site_file_test.moc"
