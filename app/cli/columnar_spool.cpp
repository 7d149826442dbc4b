#include "commands.h"
#include "ending.h"
#include "job_running.h"

#include "columnar/spool.h"
#include "input/quantities.h"
#include "live/jobs/job_words.h"

#include <QTextStream>

namespace tapeyard::cli {

namespace {

class SpoolCommand {
    Q_DECLARE_TR_FUNCTIONS(SpoolCommand)

public:
    SpoolCommand(const Arguments& arguments, live::StartJob job) : arguments_(arguments), job_(std::move(job))
    {
        job_.folder = QFileInfo(arguments.value("spool")).canonicalFilePath();
        job_.keepsPaths = true;
        if (!QFileInfo(job_.folder).isDir())
            throw InputError(arguments.value("spool"), tr("it is not a folder"));
    }

    ExitStatus run()
    {
        const SiteFile site = readSite(arguments_.siteOptions());
        StateDatabase database(databaseOf(site));
        columnar::Datasets datasets(database);
        columnar::Spool spool({QFile::encodeName(job_.folder), site.spec.cassette.wrap, durationOf("settle"),
                               durationOf("flush-after"), job_.overwrite},
                              datasets, job_.dataset);
        Ending::listen();
        QTextStream(stderr) << tr("Watching %1. Ctrl+C writes what is left, and ends.").arg(job_.folder) << Qt::endl;

        for (bool isLast = false; !isLast;) {
            for (int tenth = 0; tenth < 5 && !Ending::isAsked(); ++tenth)
                Ending::pause(100ms);
            isLast = Ending::isAsked();
            const columnar::Spool::Remarks remarks = spool.look(isLast);
            for (const QString& remark : remarks.passedOver)
                QTextStream(stderr) << remark << Qt::endl;
            for (const QString& refusal : remarks.refusals) {
                Arguments::printError(refusal);
                ++refused_;
            }
            for (QByteArrayList names; !(names = spool.take(isLast)).isEmpty();) {
                // What has failed stays in the folder, for the next run.
                if (const live::Answer answer = write(names); answer.status != live::Answer::Status::Done)
                    return conclude(arguments_, answer, {});
            }
        }
        const QString message = tr("Files written: %1; refused: %2.").arg(written_).arg(refused_);
        return conclude(arguments_,
                        {refused_ == 0 ? live::Answer::Status::Done : live::Answer::Status::Failed,
                         message,
                         {{"done", written_}, {"failed", refused_}}},
                        {});
    }

private:
    Duration durationOf(const QString& option) const
    {
        return located("--" + option, [&] { return Quantity::duration(arguments_.value(option).toStdString()); });
    }

    /// The site is let go in between, as that may be for days.
    live::Answer write(const QByteArrayList& names)
    {
        job_.operands.clear();
        for (const QByteArray& name : names)
            job_.operands << QFile::decodeName(name);
        SiteClient client(arguments_.siteOptions(), Control::Manual);
        live::Answer answer = client.send(instructionFor(arguments_, job_));
        written_ += answer.data.value("done").toInteger();
        if (answer.status == live::Answer::Status::Done)
            QTextStream(stderr) << notesOf(answer) << answer.message << Qt::endl;
        return answer;
    }

    const Arguments& arguments_;
    live::StartJob job_;
    qint64 written_ = 0;
    qint64 refused_ = 0;
};

} // namespace

ExitStatus watchSpool(const Arguments& arguments, const live::StartJob& job)
{
    return SpoolCommand(arguments, job).run();
}

} // namespace tapeyard::cli
