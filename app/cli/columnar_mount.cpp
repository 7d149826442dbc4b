#include "commands.h"
#include "ending.h"
#include "job_running.h"

#include "columnar/fuse_mount.h"
#include "input/quantities.h"
#include "live/data/disk_cache.h"
#include "live/jobs/job_words.h"
#include "words/figures.h"

#include <QTemporaryDir>
#include <QTextStream>

#include <sys/file.h>

#include <fcntl.h>

namespace tapeyard::cli {

namespace {

class MountCommand {
    Q_DECLARE_TR_FUNCTIONS(MountCommand)

public:
    explicit MountCommand(const QStringList& words)
    {
        arguments_.setApplicationDescription(
            tr("Shows a dataset as a read-only folder, until Ctrl+C or `fusermount3 -u DIR`. Footers come from the "
               "catalogue. Readers of columns are gathered, and served in one pass over the tape."));
        arguments_.addPositionalArgument(tr("SITE"), tr("The site file."), "columnar mount " + tr("SITE DATASET DIR"));
        addJobOptions(arguments_);
        arguments_.addOptions(
            {{"select", tr("Fetch these columns at the first read, and give zeros for the others."), tr("LIST")},
             {"gather", tr("How long to wait for further readers."), tr("DURATION"), "0.25s"},
             {"room", tr("How much to keep on disk; by default half of what is free, up to 100 GB."), tr("SIZE")}});
        arguments_.read(words, 3, 3);
    }

    ExitStatus run()
    {
        const QString dataset = arguments_.positionalArguments().at(1);
        const QString folder = arguments_.positionalArguments().at(2);
        SiteClient client(arguments_.siteOptions(), Control::Manual);
        StateDatabase database(databaseOf(client.site()));
        const QString scratch = live::scratchFolder(*client.site().hardware);
        sweep(scratch);
        const QTemporaryDir pieces(scratch + "/mount-XXXXXX");
        const tape::Descriptor claim = lock(pieces.path());
        if (!claim)
            throw InputError(tr("%1 cannot be written; see cache.folder.").arg(scratch));

        columnar::ReadProxy proxy(database, dataset, optionsFor(pieces.path()));
        if (!QDir().mkpath(folder) || !QDir(folder).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot))
            throw InputError(folder, tr("it must be an empty folder. If a mount was killed there, run fusermount3 -u"));
        Ending::listen();
        {
            const columnar::FuseMount mount(proxy, folder);
            QTextStream(stderr) << tr("%1 is mounted at %2. Ctrl+C ends that.").arg(dataset, folder) << Qt::endl;
            if (arguments_.isSet("select"))
                QTextStream(stderr) << tr("The other columns read as zeros, so these files are no copies.") << Qt::endl;
            for (; mount.isMounted() && !Ending::isAsked(); Ending::pause(20ms)) {
                if (const QStringList names = proxy.beginPass(); !names.isEmpty())
                    fetch(client, proxy,
                          {.kind = JobKind::FetchColumns,
                           .operands = names,
                           .folder = pieces.path(),
                           .dataset = dataset});
            }
        }
        if (passes_ > 0)
            client.sendAside({"return-cassettes", {}, live::thisUser()});
        return conclude(arguments_,
                        {failures_ == 0 ? live::Answer::Status::Done : live::Answer::Status::Failed,
                         tr("Unmounted. Passes over the tape: %1, of which %2 failed; fetched: %3.")
                             .arg(Figure::count(passes_), Figure::count(failures_), Figure::size(fetched_)),
                         {{"passes", passes_}, {"failed", failures_}, {"bytes_done", qint64{fetched_.count}}}},
                        {});
    }

private:
    static tape::Descriptor lock(const QString& folder)
    {
        tape::Descriptor held = tape::Descriptor::open(QFile::encodeName(folder), O_RDONLY | O_DIRECTORY);
        return held && flock(held.number(), LOCK_EX | LOCK_NB) == 0 ? std::move(held) : tape::Descriptor();
    }

    /// Deletes what killed mounts have left.
    static void sweep(const QString& scratch)
    {
        QDir().mkpath(scratch);
        for (const QFileInfo& other : QDir(scratch).entryInfoList({"mount-*"}, QDir::Dirs | QDir::NoSymLinks)) {
            // One that has only just been made may not be locked yet.
            if (other.lastModified().secsTo(QDateTime::currentDateTime()) > 10 && lock(other.filePath()))
                QDir(other.filePath()).removeRecursively();
        }
    }

    columnar::ReadProxy::Options optionsFor(const QString& pieces) const
    {
        const auto text = [this](const char* option) { return arguments_.value(option).toStdString(); };
        return {QFile::encodeName(pieces),
                arguments_.isSet("room") ? located("--room", [&] { return Quantity::size(text("room")); })
                                         : live::scratchRoomIn(pieces),
                arguments_.values("select"), located("--gather", [&] { return Quantity::duration(text("gather")); })};
    }

    void fetch(SiteClient& client, columnar::ReadProxy& proxy, const live::StartJob& job)
    {
        bool isCancelled = false;
        const live::Answer answer = client.send(instructionFor(arguments_, job), [&] {
            proxy.look();
            if (Ending::isAsked() && !std::exchange(isCancelled, true))
                client.sendAside({"cancel-job", {}, live::thisUser()});
        });
        proxy.endPass();
        ++passes_;
        fetched_ += {answer.data.value("bytes_done").toInteger()};
        if (answer.status == live::Answer::Status::Done || isCancelled)
            return;
        ++failures_;
        for (const QJsonValue problem : answer.data.value("problems").toArray())
            Arguments::printError(problem["cause"].toString());
        Arguments::printError(answer.message);
    }

    Arguments arguments_;
    int passes_ = 0;
    int failures_ = 0;
    Bytes fetched_;
};

} // namespace

ExitStatus mountDataset(const QStringList& arguments)
{
    return MountCommand(arguments).run();
}

} // namespace tapeyard::cli
