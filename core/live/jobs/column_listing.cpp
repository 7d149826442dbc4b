#include "live/jobs/steps.h"

#include "columnar/admission.h"
#include "columnar/assembly.h"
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
        columnar::Admission admission(datasets_, wish_.dataset, wish_.overwrite);
        for (const tape::Source& source : found.sources) {
            job_.observer().checkStop();
            try {
                addSource(source.file.name, source.path, admission);
            } catch (const InputError& error) {
                refuse({}, error.message());
            }
        }
        if (found.sources.empty() && refused_.empty())
            throw InputError(tr("there is no Parquet file to write"));
    }

    void addSource(const tape::Name& name, const QByteArray& path, columnar::Admission& admission)
    {
        const columnar::ParquetFile file = columnar::ParquetFile::read(path);
        const columnar::SourceFile& source = file.source;
        const QString shown = tape::readable(path);
        if (const auto [known, isNew] = named_.try_emplace(name, source.stamp); !isNew) {
            if (known->second != source.stamp)
                throw InputError(shown, tr("another file is already being written as %1").arg(tape::readable(name)));
            return;
        }
        items_.push_back({.subject = name, .path = path, .size = source.stamp.size});
        if (admission.admit(name, file, job_.observer().stop))
            return;
        items_.back().state = stored::ItemState::Done;
        job_.note(tape::readable(name), tr("it is in the dataset already"));
    }

    /// The operands name files or folders. With none, all are meant.
    void keepNamed(columnar::Dataset& dataset)
    {
        if (wish_.operands.isEmpty())
            return;
        decltype(dataset.files) named;
        for (const QString& operand : wish_.operands) {
            const tape::Name name = tape::nameOf(operand.toUtf8());
            const auto same = dataset.files.equal_range(name);
            // In ASCII, 0 follows the slash.
            const std::pair below(dataset.files.lower_bound(name + '/'), dataset.files.lower_bound(name + '0'));
            if (same.first == same.second && below.first == below.second)
                refuse(operand.toUtf8(), wish_.version ? tr("the dataset has no version %1 of it").arg(*wish_.version)
                                                       : tr("the dataset has no file or folder of this name"));
            named.insert(same.first, same.second);
            named.insert(below.first, below.second);
        }
        dataset.files = std::move(named);
    }

    /// An item's size is the file's share of the pieces that are read.
    void addFiles()
    {
        columnar::Dataset dataset = datasets_.get(wish_.dataset, wish_.version);
        keepNamed(dataset);
        const QStringList columns = dataset.select(wish_.columns);
        if (!columns.isEmpty() && refused_.empty()) {
            datasets_.noteRead(dataset.name, columns);
            job_.note(dataset.name, tr("only the selected columns can be read from these files; the others are blank"));
        }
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
