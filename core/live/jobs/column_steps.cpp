#include "live/jobs/steps.h"

#include "columnar/assembly.h"
#include "input/input_error.h"
#include "live/jobs/piece_reader.h"
#include "live/jobs/wrap_writer.h"

#include <QFile>

#include <sys/stat.h>

namespace tapeyard::live {

namespace {

class ColumnSteps {
    Q_DECLARE_TR_FUNCTIONS(ColumnSteps)

public:
    explicit ColumnSteps(Job& job)
        : job_(job), wish_(job.wish()), datasets_(job.database()),
          dataset_(datasets_.get(wish_.dataset, wish_.version)), selection_(dataset_.select(wish_.columns))
    {
    }

    /// As many of the files as the staging folder has room for, and whole wraps of them.
    void restore(const std::vector<stored::JobItem>& items)
    {
        const Job::Staging staging = job_.clearStaging();
        PieceReader reader(job_, staging.folder);
        std::vector<stored::JobItem> taken;
        std::set<std::pair<columnar::WrapKey, columnar::PieceId>> pieces;
        columnar::WrapKey lastWrap;
        Bytes staged;
        for (const stored::JobItem& item : items) {
            job_.observer().checkStop();
            const columnar::WrapKey key = dataset_.files.at(item.subject).wrap;
            const columnar::Wrap& wrap = dataset_.wraps.at(key);
            if (std::exchange(lastWrap, key) != key) {
                staged += selectedIn(wrap);
                if (!taken.empty() && staged > staging.room)
                    break;
            }
            if (isInTheWay(item))
                continue;
            const columnar::Assembly file = assemblyOf(item, staging.folder);
            for (const columnar::PieceId piece : file.piecesFor({}, file.size())) {
                if (pieces.emplace(key, piece).second)
                    reader.add(wrap, piece);
            }
            taken.push_back(item);
        }
        const std::map<tape::Name, QString> failures = reader.run();
        job_.setActivity(tr("Putting the files together in %1.").arg(wish_.folder));
        for (const stored::JobItem& item : taken)
            place(item, assemblyOf(item, staging.folder), failures);
    }

    void fetch(const std::vector<stored::JobItem>& items)
    {
        std::set<tape::Name> names;
        for (const stored::JobItem& item : items)
            names.insert(item.subject);
        PieceReader reader(job_, wish_.folder);
        QStringList columns;
        for (const auto& [key, wrap] : dataset_.wraps) {
            for (const columnar::PieceId piece : wrap.pieces.ids()) {
                if (names.erase(wrap.nameOf(piece)) > 0) {
                    reader.add(wrap, piece);
                    columns << wrap.pieces[piece].column;
                }
            }
        }
        columns.removeDuplicates();
        // A copy of whole files says nothing about any column.
        if (columns.size() < dataset_.columns.size())
            datasets_.noteRead(dataset_.name, columns);

        std::map<tape::Name, QString> failures = reader.run();
        for (const tape::Name& name : names)
            failures[name] = tr("the dataset has changed; mount it again");
        job_.database().transaction([&] {
            for (const stored::JobItem& item : items)
                failures.contains(item.subject) ? job_.fail(item, failures[item.subject]) : job_.succeed(item);
        });
    }

private:
    Bytes selectedIn(const columnar::Wrap& wrap) const
    {
        Bytes size;
        for (const columnar::PieceId piece : wrap.pieces.ids())
            size += selection_.has(wrap, piece) ? wrap.pieces[piece].size : Bytes{};
        return size;
    }

    columnar::Assembly assemblyOf(const stored::JobItem& item, const QString& folder)
    {
        const columnar::ListedFile& file = dataset_.files.at(item.subject);
        return {dataset_.wraps.at(file.wrap), datasets_.contentOf(file), selection_, QFile::encodeName(folder)};
    }

    /// Settles the item if it is.
    bool isInTheWay(const stored::JobItem& item)
    {
        struct stat status {};
        const QByteArray path = QFile::encodeName(wish_.folder) + '/' + item.subject;
        if (lstat(path.constData(), &status) != 0 || (wish_.overwrite && (selection_.isAll() || !isWhole(path))))
            return false;
        // The program may have been killed between placing it and noting that.
        const tape::FileInfo& info = dataset_.files.at(item.subject).info;
        const columnar::Stamp stamp = columnar::Stamp::of(status);
        if (job_.isResumed() && stamp.changed >= job_.record().at - 1s && stamp.size == info.size &&
            stamp.modified == info.modified)
            job_.succeed(item);
        else if (S_ISREG(status.st_mode) && job_.finds(info, path))
            job_.succeed(item, tr("it is there already, and whole"));
        else if (wish_.overwrite)
            job_.fail(item, tr("a whole file is there, and is not replaced with only some columns"));
        else
            job_.fail(item, tr("it already exists in %1, and overwriting was not asked for").arg(wish_.folder));
        return true;
    }

    static bool isWhole(const QByteArray& path)
    {
        try {
            return !columnar::ParquetFile::read(path).blankColumn();
        } catch (const InputError&) {
            return false;
        }
    }

    void place(const stored::JobItem& item, const columnar::Assembly& file,
               const std::map<tape::Name, QString>& failures)
    {
        for (const columnar::PieceId piece : file.piecesFor({}, file.size())) {
            if (const auto failure = failures.find(file.wrap().nameOf(piece)); failure != failures.end())
                return job_.fail(item, failure->second);
        }
        try {
            file.place({QFile::encodeName(wish_.folder), wish_.overwrite}, {.stop = job_.observer().stop});
            job_.succeed(item);
        } catch (const tape::TapeError& error) {
            job_.observer().checkStop();
            job_.fail(item, error.message());
        }
    }

    Job& job_;
    const StartJob& wish_;
    columnar::Datasets datasets_;
    columnar::Dataset dataset_;
    columnar::Selection selection_;
};

} // namespace

void workOnColumns(Job& job)
{
    // The mount that wanted them has gone, and its folder with it.
    if (job.kind() == JobKind::FetchColumns && job.isResumed())
        return JobQueue(job.database()).cancel(job.record().key);

    for (std::vector<stored::JobItem> items; !(items = job.nextItems(itemsAtOnce)).empty();) {
        if (job.kind() == JobKind::WriteColumns)
            WrapWriter(job).write(Writer::parcelsOf(items));
        else if (job.kind() == JobKind::ReadColumns)
            ColumnSteps(job).restore(items);
        else
            ColumnSteps(job).fetch(items);
    }
}

} // namespace tapeyard::live
