#include "support/test_main.h"
#include "tape/fixtures.h"

#include <QLocalServer>

#include <csignal>
#include <sys/resource.h>

using namespace tapeyard;
using namespace tapeyard::test;

namespace {

struct Cache {
    explicit Cache(const QByteArray& content = "cached") : file{.size = {content.size()}, .sha256 = Sha256::of(content)}
    {
        scratch.write("cached", content);
    }

    QByteArray path(const char* name) const { return scratch.path(name).toUtf8(); }

    std::optional<Problem> place(const Name& name, bool overwrite = false, const Observer& observer = {})
    {
        file.name = name;
        return problemOf([&] { placeFromDisk(path("cached"), file, {path("out"), overwrite}, observer); });
    }

    QStringList entries(const char* folder) const
    {
        return QDir(path(folder)).entryList(QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot);
    }

    Scratch scratch;
    FileInfo file;
};

} // namespace

/// Finding the files to archive, and placing those that are recalled.
class DiskTest : public QObject {
    Q_OBJECT

private slots:
    void namesFilesAsTarDoes()
    {
        QCOMPARE(nameOf("./a//b/./c"), "a/b/c");
        QCOMPARE(nameOf("/srv/a"), "srv/a");
        QCOMPARE(nameOf("x/../../a/b"), "a/b");
        QCOMPARE(nameOf("a..b/..."), "a..b/...");
        QCOMPARE(readable("é\xFF\n\x1B日"), "é\\xFF\\x0A\\x1B日");
    }

    void walksFoldersAndSaysWhatItPassesOver()
    {
        const AwkwardScratch scratch;
        const QByteArray root = scratch.path().toUtf8();
        Name deep = "data/deep";
        while (deep.size() < 5000)
            deep += '/' + Name(200, 'x');
        for (const Name& name : {Name("data/b"), Name("data/a/\xFF"), deep})
            writeBytes(root + "/here/" + name, "123");
        writeBytes(root + "/data/b", "another");
        QVERIFY(QDir().mkpath(root + "/here/data/empty") && QFile::link("a", root + "/here/data/link"));
        QCOMPARE(mkfifo(root + "/here/data/pipe", 0600), 0);
        QLocalServer server;
        QVERIFY(server.listen(root + "/here/data/socket"));

        const Walk found = walk({"./data/", "data/b", "../data/b", "missing"}, root + "/here");
        QByteArrayList names;
        for (const Source& source : found.sources) {
            names << source.file.name;
            QVERIFY(bytesOf(source.path) == "123" && source.file.size == Bytes{3});
        }
        QCOMPARE(names, (QByteArrayList{"data/a/\xFF", "data/b", deep}));
        QStringList passed;
        for (const PassedOver& one : found.passedOver)
            passed << one.path + (one.isError ? "! " : ": ") + one.reason;
        QCOMPARE(passed, (QStringList{"./data/empty: it is an empty folder", "./data/link: it is a symbolic link",
                                      "./data/pipe: it is a named pipe", "./data/socket: it is a socket",
                                      "../data/b! another file is already being archived as data/b",
                                      "missing! No such file or directory"}));
    }

    void writesNothingOutsideTheFolder()
    {
        Cache cache;
        QVERIFY(QDir().mkpath(cache.path("out/real")) && QDir().mkpath(cache.path("outside")));
        QVERIFY(QFile::link("../../outside", cache.path("out/real/link")) &&
                QFile::link("../outside/file", cache.path("out/leaf")));
        for (const Name& name : {Name("../outside/file"), Name("real/../../outside/file"), cache.path("outside/file"),
                                 Name("real/link/file"), Name(), Name("a\0b", 3)})
            QCOMPARE(cache.place(name, true), Problem::UnsafeName);
        QCOMPARE(cache.place("leaf"), Problem::Exists);
        // The link is replaced, not followed.
        QCOMPARE(cache.place("leaf", true), std::nullopt);
        QCOMPARE(cache.entries("outside"), QStringList());
    }

    void replacesAFileOnlyIfAskedAndOnlyWithAWholeOne()
    {
        Cache cache;
        writeBytes(cache.path("out/old"), "mine");
        QCOMPARE(cache.place("old"), Problem::Exists);
        const Observer race{[&](const Name&, Bytes) {
            QVERIFY(!QFile::exists(cache.path("out/new")));
            writeBytes(cache.path("out/new"), "mine too");
        }};
        QCOMPARE(cache.place("new", false, race), Problem::Exists);
        QCOMPARE(bytesOf(cache.path("out/new")), "mine too");

        for (const char* damaged : {"cachéd", "cach"}) {
            cache.scratch.write("cached", damaged);
            QCOMPARE(cache.place("old", true), Problem::BadCopy);
        }
        QCOMPARE(bytesOf(cache.path("out/old")), "mine");
        cache.scratch.write("cached", "cached");
        QCOMPARE(cache.place("old", true), std::nullopt);
        QCOMPARE(bytesOf(cache.path("out/old")), "cached");
        QCOMPARE(cache.entries("out"), (QStringList{"new", "old"}));
    }

    void aFullDiskLeavesNothing()
    {
        Cache cache(noise(large, 1));
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit small{mebibyte, before.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const std::optional<Problem> problem = cache.place("file");
        setrlimit(RLIMIT_FSIZE, &before);
        std::signal(SIGXFSZ, handler);
        QCOMPARE(problem, Problem::Disk);
        QCOMPARE(cache.entries("out"), QStringList());
    }
};

TAPEYARD_TEST(DiskTest);
#include "disk_test.moc"
