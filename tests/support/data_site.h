#pragma once

#include "rig/tgt_rig.h"
#include "support/live_site.h"
#include "support/programs.h"

#include <QDirIterator>
#include <QRandomGenerator>

namespace tapeyard::test {

inline QByteArray noise(qsizetype size, quint32 seed)
{
    std::vector<quint32> words(size / 4 + 1);
    QRandomGenerator(seed).fillRange(words.data(), std::ssize(words));
    return {reinterpret_cast<const char*>(words.data()), size};
}

/// One library of two drives and five blank cassettes, virtual or in tgt, with files to put on them.
class DataSite {
public:
    static inline const QStringList barcodes{"010001L8", "010002L8", "010003L8", "010004L8", "010005L8"};

    static void addBothLibraries()
    {
        QTest::addColumn<bool>("onTgt");
        QTest::newRow("virtual") << false;
        QTest::newRow("tgt") << true;
    }

    /// `keys` are dotted, and come first in the site file.
    explicit DataSite(bool onTgt = false, const QByteArray& keys = {}, int tapeMegabytes = 500)
    {
        QString changer = "changer = \"virtual:a\"\n";
        if (onTgt) {
            rig.emplace(QStringList{"--libraries", "1", "--size", QString::number(tapeMegabytes)});
            changer = QString("changer = \"%1\"\ntape_drives = [\"%2\", \"%3\"]\n")
                          .arg(rig->changer(1), rig->drive(1, 0), rig->drive(1, 1));
        } else {
            library = scsi::VirtualLibrary::create(
                scratch.path("a"), {.slotCount = 8, .barcodes = barcodes, .capacity = megabytes(tapeMegabytes)});
        }
        path = scratch.write("site.toml", "state = \"state.sqlite\"\ncontrol = \"manual\"\n" + keys + briskTimings +
                                              "[[archiver]]\nname = \"A\"\n" + changer.toUtf8());
    }

    /// `words` are a command and its operands, without the site.
    void start(QProcess& process, const QString& words, const QString& program = cliPath) const
    {
        QStringList arguments = words.split(u' ');
        arguments.insert(words.startsWith("columnar ") || words.startsWith("plan ") ? 2 : 1, path);
        process.setWorkingDirectory(scratch.path());
        process.start(program, arguments);
        process.waitForStarted();
    }

    /// Keeps this thread's events going, so that a Controller can take the command.
    static Outcome await(QProcess& process)
    {
        if (!QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, 60'000))
            process.kill();
        return outcomeOf(process);
    }

    Outcome run(const QString& words) const
    {
        QProcess process;
        start(process, words);
        return await(process);
    }

    /// Empty if it was done.
    QString failureOf(const QString& words) const
    {
        const Outcome outcome = run(words);
        return outcome.status == 0 ? QString() : QString("exit %1: %2").arg(outcome.status).arg(outcome.errors);
    }

    QString label(int count) const { return failureOf("label " + barcodes.mid(0, count).join(u' ')); }

    void write(const QString& name, qsizetype size)
    {
        QDir().mkpath(QFileInfo(scratch.path(name)).path());
        scratch.write(name, contents[name] = noise(size, ++written_));
    }

    /// Recalls these into a new folder. Empty if each file of theirs comes back as it was last written.
    QString differenceIn(const QStringList& names)
    {
        const QString folder = "recalled-" + QString::number(++written_);
        QString difference = failureOf("recall " + names.join(u' ') + " --to " + folder);
        for (const auto& [name, content] : contents) {
            const QString back = scratch.path(folder + u'/' + name);
            const bool isAskedFor = names.contains(name) || names.contains(name.section(u'/', 0, 0));
            if (isAskedFor && (!QFile::exists(back) || contentOf(back) != content))
                difference += name + " differs. ";
        }
        QDir(scratch.path(folder)).removeRecursively();
        return difference;
    }

    QJsonArray files(const QString& text = {}) const
    {
        return run(("files --json " + text).trimmed()).json().value("files").toArray();
    }

    /// Of its newest version, each as "BARCODE KIND CONDITION".
    QStringList copiesOf(const QString& name) const
    {
        QStringList copies;
        for (const QJsonValue copy : files(name).at(0)["copies"].toArray())
            copies << copy["barcode"].toString() + u' ' + copy["kind"].toString() + u' ' + copy["condition"].toString();
        copies.sort();
        return copies;
    }

    QStringList mounted() const
    {
        QStringList found;
        for (const QJsonValue cassette : run("status --json").json().value("cassettes").toArray()) {
            if (cassette["place"].toString().contains("/drive/"))
                found << cassette["barcode"].toString();
        }
        return found;
    }

    void loseDatabase() const
    {
        for (const char* name : {"state.sqlite", "state.sqlite-wal", "state.sqlite-shm"})
            QFile::remove(scratch.path(name));
    }

    /// Changes some bytes of this file's copy, wherever the library keeps that cassette's tape.
    bool corrupt(const QString& barcode, const QString& name) const
    {
        QStringList images{rig ? rig->folder() + "/media/" + barcode : QString()};
        if (library) {
            library->changeMedium(barcode, [&](const scsi::VirtualMedium& medium) {
                for (QDirIterator file(scratch.path("a"), QDir::Files, QDirIterator::Subdirectories); file.hasNext();) {
                    if (file.next().contains(medium.image))
                        images << file.filePath();
                }
            });
        }
        return std::ranges::any_of(images, [&](const QString& image) {
            const qsizetype at = image.isEmpty() ? -1 : contentOf(image).indexOf(contents.at(name).left(64));
            QFile file(image);
            return at >= 0 && file.open(QIODevice::ReadWrite) && file.seek(at) && file.write("rotten") > 0;
        });
    }

    int count(scsi::Opcode opcode) const { return VirtualSite::count(*library, opcode); }

    Scratch scratch;
    std::optional<TgtRig> rig;
    std::optional<scsi::VirtualLibrary> library;
    QString path;
    std::map<QString, QByteArray> contents;

private:
    quint32 written_ = 0;
};

/// Cassettes of which four files of `zonedFileSize` fill the originals, and three the replica zone.
const QByteArray zonedKeys = "cassette.capacity = \"12MB\"\ncassette.originals = \"6MB\"\ncache.size = \"30MB\"\n"
                             "policy.preset = \"replication\"\npolicy.hot_after = 2\n";
constexpr qsizetype zonedFileSize = 1'200'000;

} // namespace tapeyard::test

#define VERIFY_EMPTY(text) QCOMPARE(text, QString())
