#include "commands.h"
#include "job_running.h"
#include "output.h"

#include "columnar/datasets.h"
#include "words/figures.h"

#include <QTextStream>

namespace tapeyard::cli {

namespace {

class ColumnarCommands {
    Q_DECLARE_TR_FUNCTIONS(ColumnarCommands)

public:
    static std::vector<Command> all()
    {
        return {{"columnar inspect", tr("List the column chunks of a Parquet file"), inspect},
                {"columnar write", tr("Write Parquet files to tape, grouped by column in each wrap"), write},
                {"columnar read", tr("Bring a dataset back, whole or only some columns"), read},
                {"columnar mount", tr("Show a dataset as a folder, and fetch columns as they are read"), mountDataset},
                {"columnar list", tr("List the datasets, or one's columns"), list}};
    }

private:
    static ExitStatus inspect(const QStringList& words)
    {
        Arguments arguments;
        arguments.setApplicationDescription(tr("Lists where the column chunks of a Parquet file lie."));
        arguments.addPositionalArgument(tr("FILE"), tr("The Parquet file."), "columnar inspect " + tr("FILE"));
        arguments.addOption({"json", tr("Print one JSON object.")});
        arguments.read(words, 1, 1);
        const auto file = columnar::ParquetFile::read(QFile::encodeName(arguments.positionalArguments().front()));
        const columnar::Footer& footer = file.footer;

        if (arguments.isSet("json")) {
            QJsonArray chunks;
            for (const columnar::Chunk& chunk : footer.chunks) {
                chunks << QJsonObject{{"row_group", chunk.rowGroup},
                                      {"column", qint64{chunk.column.index()}},
                                      {"offset", qint64{chunk.offset.count}},
                                      {"size", qint64{chunk.size.count}}};
            }
            printJson({{"chunks", chunks},
                       {"columns", QJsonArray::fromStringList({footer.columns.begin(), footer.columns.end()})},
                       {"rows", qint64{footer.rows}},
                       {"footer_size", qint64{file.footerSize.count}}});
            return Done;
        }
        QList<QStringList> rows{{tr("Column"), tr("Row group"), tr("Offset"), tr("Bytes")}};
        for (const columnar::Chunk& chunk : footer.chunks) {
            rows << QStringList{tape::readable(footer.columns[chunk.column].toUtf8()), QString::number(chunk.rowGroup),
                                Figure::count(chunk.offset.count), Figure::count(chunk.size.count)};
        }
        QTextStream(stdout) << formatTable(rows, 1) << '\n'
                            << tr("Rows: %1; columns: %2; footer: %3.")
                                   .arg(Figure::count(footer.rows), Figure::count(footer.columns.size()),
                                        Figure::size(file.footerSize))
                            << '\n';
        return Done;
    }

    static ExitStatus write(const QStringList& words)
    {
        Arguments arguments;
        arguments.setApplicationDescription(
            tr("Writes Parquet files, or folders of them, to tape. Each wrap's worth is grouped by column."));
        arguments.addPositionalArgument(tr("SITE"), tr("The site file."),
                                        "columnar write " + tr("SITE DATASET FILE..."));
        addJobOptions(arguments);
        arguments.addOptions(
            {{"overwrite", tr("Let a file take the place of the dataset's file of the same name.")},
             {"spool", tr("In place of files: watch this folder until Ctrl+C, and write what arrives."), tr("DIR")},
             {"settle", tr("A spooled file is taken once it has not changed for so long."), tr("DURATION"), "2s"},
             {"flush-after", tr("Write a partial wrap once a spooled file has waited so long."), tr("DURATION"),
              "1d"}});
        arguments.read(words, 2, std::numeric_limits<int>::max());
        const QStringList operands = arguments.positionalArguments();
        if (arguments.isSet("spool") != (operands.size() == 2))
            throw InputError(tr("Give either the files to write, or --spool DIR."));
        const live::StartJob job{.kind = JobKind::WriteColumns,
                                 .operands = operands.mid(2),
                                 .folder = QDir::currentPath(),
                                 .overwrite = arguments.isSet("overwrite"),
                                 .dataset = operands[1]};
        columnar::Datasets::checkName(job.dataset);
        return arguments.isSet("spool") ? watchSpool(arguments, job) : runJob(arguments, job);
    }

    static ExitStatus read(const QStringList& words)
    {
        Arguments arguments;
        arguments.setApplicationDescription(tr("Restores a dataset's files. With --select they are sparse: they hold "
                                               "their footers and those columns, and the others cannot be read."));
        arguments.addPositionalArgument(tr("SITE"), tr("The site file."),
                                        "columnar read " + tr("SITE DATASET [NAME...] --to DIR"));
        addJobOptions(arguments);
        arguments.addOptions({{"to", tr("The folder in which the files appear."), tr("DIR")},
                              {"select", tr("Only these columns, as in time,speed."), tr("LIST")},
                              {"file-version", tr("This version of each file, in place of the newest."), tr("N")},
                              {"overwrite", tr("Replace files that are there.")}});
        arguments.read(words, 2, std::numeric_limits<int>::max());
        std::optional<int> version;
        if (arguments.isSet("file-version"))
            version = numberAfter(arguments, "file-version");
        return runJob(arguments, {.kind = JobKind::ReadColumns,
                                  .operands = arguments.positionalArguments().mid(2),
                                  .folder = targetFolder(arguments),
                                  .overwrite = arguments.isSet("overwrite"),
                                  .version = version,
                                  .dataset = arguments.positionalArguments().at(1),
                                  .columns = arguments.values("select")});
    }

    static ExitStatus list(const QStringList& words)
    {
        Arguments arguments;
        arguments.setApplicationDescription(tr("Lists the datasets on tape, or the columns of one."));
        arguments.addPositionalArgument(tr("SITE"), tr("The site file."), "columnar list " + tr("SITE [DATASET]"));
        arguments.addSetOption();
        arguments.addOption({"files", tr("List the dataset's files in place of its columns.")});
        arguments.addOption({"json", tr("Print one JSON object.")});
        arguments.read(words, 1, 2);
        StateDatabase database(databaseOf(readSite(arguments.siteOptions())));
        columnar::Datasets datasets(database);
        const bool isOne = arguments.positionalArguments().size() == 2;

        QJsonArray entries;
        QList<QStringList> rows{
            {tr("Dataset"), tr("Files"), tr("Columns"), tr("Wraps"), tr("Size"), tr("Damaged files")}};
        QList<QStringList> fileRows{{tr("File"), tr("Version"), tr("Size"), QString()}};
        QList<QStringList> columns{{tr("Column"), tr("Size"), tr("Reads")}};
        for (const QString& name : isOne ? arguments.positionalArguments().mid(1) : datasets.names()) {
            const columnar::Dataset dataset = datasets.get(name);
            Bytes size;
            const std::set<tape::Name> damaged = datasets.damagedFiles(dataset);
            QJsonArray files;
            QJsonArray damagedFiles;
            for (const auto& [fileName, file] : dataset.files) {
                size += file.info.size;
                files << tape::readable(fileName);
                if (damaged.contains(fileName))
                    damagedFiles << tape::readable(fileName);
                fileRows << QStringList{tape::readable(fileName), QString::number(file.info.version),
                                        Figure::size(file.info.size),
                                        damaged.contains(fileName) ? tr("damaged") : QString()};
            }
            QJsonArray wraps;
            for (const auto& [key, wrap] : dataset.wraps)
                wraps << QJsonObject{{"token", wrap.token},
                                     {"start", qint64{wrap.start.count}},
                                     {"wrap_size", qint64{wrap.wrapSize.count}}};
            entries << QJsonObject{
                {"name", name},   {"bytes", qint64{size.count}},
                {"files", files}, {"damaged_files", damagedFiles},
                {"wraps", wraps}, {"columns", describeColumns(dataset, datasets.uses(name), columns)}};
            rows << QStringList{name,
                                Figure::count(files.size()),
                                Figure::count(dataset.columns.size()),
                                Figure::count(wraps.size()),
                                Figure::size(size),
                                Figure::count(damagedFiles.size())};
        }
        if (arguments.isSet("json"))
            printJson({{"datasets", entries}});
        else if (entries.isEmpty())
            QTextStream(stdout) << tr("There is no dataset yet. Write one with: columnar write") << '\n';
        else if (arguments.isSet("files"))
            QTextStream(stdout) << formatTable(rows, 1) << '\n' << formatTable(fileRows, 1);
        else
            QTextStream(stdout) << formatTable(rows, 1) << (isOne ? u'\n' + formatTable(columns, 1) : QString());
        return Done;
    }

    static QJsonArray describeColumns(const columnar::Dataset& dataset, const std::vector<columnar::NamedUse>& uses,
                                      QList<QStringList>& rows)
    {
        std::map<QString, std::int64_t> reads;
        for (const columnar::NamedUse& use : uses) {
            for (const QString& column : use.columns)
                reads[column] += use.count;
        }
        const layout::ColumnSizes sizes = dataset.columnSizes();
        QJsonArray entries;
        for (const columnar::ColumnId id : sizes.ids()) {
            const QString& name = dataset.columns[id.index()];
            entries << QJsonObject{{"name", name}, {"bytes", qint64{sizes[id].count}}, {"reads", qint64{reads[name]}}};
            rows << QStringList{tape::readable(name.toUtf8()), Figure::size(sizes[id]), Figure::count(reads[name])};
        }
        return entries;
    }
};

} // namespace

std::vector<Command> columnarCommands()
{
    return ColumnarCommands::all();
}

} // namespace tapeyard::cli
