#include "live/jobs/steps.h"

#include "columnar/assembly.h"
#include "columnar/datasets.h"
#include "columnar/naming.h"
#include "input/input_error.h"

#include <QFile>

#include <ranges>

namespace tapeyard::live {

namespace {

class ColumnLister {
    Q_DECLARE_TR_FUNCTIONS(ColumnLister)

public:
    explicit ColumnLister(Job& job) : job_(job), wish_(job.wish()), datasets_(job.database()) {}

    std::vector<stored::JobItem> run()
    {
        try {
            if (wish_.kind == JobKind::WriteColumns)
                addSources();
            else if (wish_.kind == JobKind::ReadColumns)
                addFiles();
            else
                addPieces();
        } catch (const InputError& error) {
            refuse({}, error.message());
        }
        if (refused_.empty())
            return std::move(items_);
        job_.count("bad_input");
        if (wish_.kind == JobKind::WriteColumns)
            job_.note(wish_.dataset, tr("nothing was written"));
        return std::move(refused_);
    }

private:
    void refuse(const QByteArray& subject, const QString& cause)
    {
        refused_.push_back({.subject = subject, .state = stored::ItemState::Failed, .error = cause});
    }

    void addSources()
    {
        QByteArrayList paths;
        for (const QString& operand : wish_.operands)
            paths << QFile::encodeName(operand);
        const tape::Walk found =
            wish_.keepsPaths ? tape::walk(paths, QFile::encodeName(wish_.folder), job_.observer().stop)
                             : columnar::nameFiles(paths, QFile::encodeName(wish_.folder), job_.observer().stop);
        for (const tape::PassedOver& other : found.passedOver) {
            if (other.isError)
                refuse(other.path, other.reason);
            else
                job_.note(tape::readable(other.path), tr("passed over, as %1").arg(other.reason));
        }
        const columnar::Dataset dataset = datasets_.find(wish_.dataset);
        for (const tape::Source& source : found.sources) {
            job_.observer().checkStop();
            try {
                addSource(source.file.name, source.path, dataset);
            } catch (const InputError& error) {
                refuse({}, error.message());
            }
        }
        if (found.sources.empty() && refused_.empty())
            throw InputError(tr("there is no Parquet file to write"));
    }

    void addSource(const tape::Name& name, const QByteArray& path, const columnar::Dataset& dataset)
    {
        const columnar::SourceFile source = columnar::ParquetFile::read(path).source;
        const QString shown = tape::readable(path);
        if (const auto [known, isNew] = named_.try_emplace(name, source.stamp); !isNew) {
            if (known->second != source.stamp)
                throw InputError(shown, tr("another file is already being written as %1").arg(tape::readable(name)));
            return;
        }
        items_.push_back({.subject = name, .path = path, .size = source.stamp.size});
        const auto earlier = dataset.files.find(name);
        if (earlier == dataset.files.end() || wish_.overwrite)
            return;
        const tape::FileInfo& info = earlier->second.info;
        if (info.size != source.stamp.size || info.sha256 != source.hash({.stop = job_.observer().stop}))
            throw InputError(shown, tr("the dataset has another file named %1. Give the folder that holds both, or "
                                       "ask for overwriting")
                                        .arg(tape::readable(name)));
        items_.back().state = stored::ItemState::Done;
        job_.note(tape::readable(name), tr("it is in the dataset already"));
    }

    /// An item's size is the file's share of the pieces that are read.
    void addFiles()
    {
        const columnar::Dataset dataset = datasets_.get(wish_.dataset);
        const QStringList columns = dataset.select(wish_.columns);
        if (!columns.isEmpty())
            datasets_.noteRead(dataset.name, columns);
        const columnar::Selection selection(columns);
        std::multimap<columnar::WrapKey, stored::JobItem> byWrap;
        for (const auto& [name, file] : dataset.files) {
            job_.observer().checkStop();
            Bytes size;
            for (const columnar::Extent& extent : datasets_.contentOf(file).extents)
                size += selection.has(dataset.wraps.at(file.wrap), extent.piece) ? extent.size : Bytes{};
            byWrap.emplace(file.wrap, stored::JobItem{.subject = name, .size = size});
        }
        std::ranges::copy(std::views::values(byWrap), std::back_inserter(items_));
    }

    void addPieces()
    {
        for (const QString& operand : wish_.operands) {
            const std::optional<stored::File> piece = datasets_.memberNamed(operand.toUtf8());
            items_.push_back({.subject = operand.toUtf8(), .size = piece ? piece->info.size : Bytes{}});
        }
    }

    Job& job_;
    const StartJob& wish_;
    columnar::Datasets datasets_;
    std::map<tape::Name, columnar::Stamp> named_;
    std::vector<stored::JobItem> items_;
    std::vector<stored::JobItem> refused_;
};

} // namespace

std::vector<stored::JobItem> listColumnItems(Job& job)
{
    return ColumnLister(job).run();
}

} // namespace tapeyard::live
