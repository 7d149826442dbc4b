#include "campaign/disk.h"
#include "campaign/trial.h"

#include <QTemporaryDir>
#include <QTest>

#include <csignal>

using namespace tapeyard;
using namespace tapeyard::campaign;

/// Each of the campaign's checks passes on a sound site, and fails once the site is spoiled.
class OracleTest : public QObject {
    Q_OBJECT

    /// A site of one library, with a file archived on its first cassette.
    struct Sound {
        QTemporaryDir scratch{scratchTemplate()};
        Record record;
        std::optional<Trial> trial;
    };

    std::optional<Sound> sound_;
    const QString name_ = "files/1";

    Trial& trial() { return *sound_->trial; }
    const TrialSite& site() { return trial().site(); }
    const Library& library() { return site().libraries.front(); }

    bool isDone(const QString& words, const QString& folder = {})
    {
        const std::optional<live::Answer> answer = trial().program().ask(words, {.options = {{"folder", folder}}});
        return answer && answer->status == live::Answer::Status::Done;
    }

    static QString textOf(const Findings& findings)
    {
        QStringList lines;
        for (const Finding& finding : findings)
            lines << describe(finding);
        return lines.join("; ");
    }

    QString verdict()
    {
        sound_->record.findings.clear();
        trial().judge();
        return textOf(sound_->record.findings);
    }

    QString tape(const char* suffix)
    {
        return QDir(library().folder + "/tapes").entryInfoList({QString("TAP001*") + suffix}).at(0).filePath();
    }

    void change(const QString& path, const std::function<void(QByteArray&)>& edit)
    {
        QByteArray bytes = readWhole(path).value();
        edit(bytes);
        writeWhole(path, bytes);
    }

private slots:
    void init()
    {
        sound_.emplace();
        for (int seed = 1; !sound_->trial || site().libraries.size() > 1; ++seed)
            sound_->trial.emplace(seed, sound_->scratch.filePath(QString::number(seed)), 60s, sound_->record);
        writeWhole(site().path(name_), trial().promises().contents[name_] = "The only copy");
        trial().program().start(false);
        QVERIFY(isDone("label TAP001"));
        QVERIFY(isDone("archive " + name_, site().folder));
    }

    void cleanup() { sound_.reset(); }

    void aSoundSitePasses()
    {
        trial().recover();
        QCOMPARE(textOf(sound_->record.findings), "");
        QCOMPARE(verdict(), "");
        QCOMPARE(trial().promises().recalled.size(), 1);
    }

    void findsACassetteThatIsNotWhereItIsShown()
    {
        const QJsonObject status = trial().program().ask("status").value().data;
        trial().program().quit();
        QCOMPARE(textOf(trial().oracle().checkCassettes(status)), "");
        library().machine.remove(site().whereabouts().at("TAP002").address);
        QCOMPARE(textOf(trial().oracle().checkCassettes(status)),
                 "cassette lost: TAP002 is in no library, and is shown in 'A/slot/2'");
    }

    void findsAFileWhoseBytesAreNotOnTape()
    {
        change(tape(".data"), [](QByteArray& bytes) { bytes.replace("only copy", "only c0py"); });
        QCOMPARE(verdict(), "file lost: files/1 was archived, and is on no tape");
    }

    void findsAFileWhoseFilemarkIsNotOnTape()
    {
        constexpr int flushedAt = 48;
        change(tape(".index"), [](QByteArray& bytes) { --bytes[flushedAt]; });
        QCOMPARE(verdict(), "file lost: files/1 was archived, and is on no tape");
    }

    void findsAFileThatTheProductCannotRecall()
    {
        library().machine.changeMedium("TAP001L8", [](scsi::VirtualMedium& medium) { medium.unreadable = true; });
        trial().recover();
        QCOMPARE(textOf(sound_->record.findings), "file lost: the archived files cannot all be recalled");
    }

    void findsAMissingSecondCopy()
    {
        trial().promises().replicated.insert(name_);
        QCOMPARE(verdict(), "file lost: files/1 was replicated, and is not on two tapes");
    }

    void findsATapeThatWasWrittenOver()
    {
        trial().oracle().watchTapes();
        QVERIFY(trial().program().ask("label TAP001", {.options = {{"forced", "TAP001"}}}));
        QCOMPARE(verdict(), "file lost: files/1 was archived, and is on no tape; "
                            "overwritten: tape file 0 of TAP001; overwritten: tape file 1 of TAP001");
    }

    void findsAChangedFileOnTheDisk()
    {
        writeWhole(site().path(name_), {});
        QCOMPARE(verdict(), "overwritten: files/1 on the disk");
    }

    void findsAWrongRecall()
    {
        QVERIFY(isDone("recall " + name_, site().path("out")));
        change(site().path("out/" + name_), [](QByteArray& bytes) { bytes.chop(1); });
        QVERIFY(verdict().startsWith("wrong recall: files/1"));
    }

    void findsAMoveThatWasSentTwice()
    {
        trial().program().quit();
        const auto changer = scsi::openTransport(library().machine.address(), scsi::Access::Control);
        const scsi::ElementAddress slot = scsi::VirtualLibrary::slot(2);
        for (int time = 0; time < 2; ++time)
            changer->execute(scsi::commands::moveMedium(scsi::VirtualLibrary::gripper, slot, slot), 1s);
        QVERIFY(verdict().startsWith("move resent: A"));
    }

    void findsARequestThatIsStillOpen()
    {
        QCOMPARE(textOf(trial().unrest(trial().program().ask("status").value().data)), "");
        library().machine.remove(site().whereabouts().at("TAP002").address);
        trial().program().ask("status");
        trial().program().send("move TAP002 A", {.waits = true});
        trial().program().send("label TAP002", {.waits = true});
        QTRY_COMPARE_WITH_TIMEOUT(trial().oracle().checkNothingIsOpen().size(), 2, 30'000);
        QVERIFY(textOf(trial().unrest({})).contains("never ended: label TAP002 is not answered"));
    }

    void findsACrash()
    {
        kill(trial().program().process(), SIGTERM);
        QVERIFY(!trial().program().ask("status"));
        QCOMPARE(textOf(sound_->record.findings), "crashed: the program ended with signal 15");
    }
};

QTEST_APPLESS_MAIN(OracleTest)
#include "oracle_test.moc"
