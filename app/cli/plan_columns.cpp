#include "commands.h"
#include "output.h"
#include "site_client.h"

#include "columnar/datasets.h"
#include "layout/column_study.h"
#include "words/figures.h"

#include <QTextStream>

namespace tapeyard::cli {

namespace {

using layout::ColumnSet;

class ColumnsCommand {
    Q_DECLARE_TR_FUNCTIONS(ColumnsCommand)

public:
    explicit ColumnsCommand(const QStringList& words)
    {
        arguments_.setApplicationDescription(tr("Models how long some columns take to read in each layout: those of a "
                                                "site's dataset, or else Iizawa's table I."));
        arguments_.addPositionalArgument(tr("SITE"), tr("The site file."), "plan columns " + tr("[SITE DATASET]"));
        arguments_.addSetOption();
        arguments_.addOptions({{"select", tr("The columns to read, as in time,speed."), tr("LIST")},
                               {"json", tr("Print one JSON object.")}});
        arguments_.read(words, 0, 2);
        if (arguments_.positionalArguments().size() == 1)
            throw InputError(tr("Give the dataset after the site."));
    }

    ExitStatus run() const
    {
        using enum layout::Arrangement;
        const std::vector<std::tuple<QString, QString, layout::ColumnStudy::Choices>> cases{
            {"many_files", tr("Many files of 1 GB"), {ManyFiles}},
            {"wrap_aware_naive", tr("Wrap-aware, column after column"), {WrapAware, true}},
            {"wrap_aware", tr("Wrap-aware, in one planned pass"), {WrapAware}},
            {"wrap_aware_by_use", tr("The same, with these columns placed first"), {WrapAware, false, true}},
            {"one_file", tr("One big file"), {OneFile}}};
        const ColumnSet set = columnSet();
        QJsonObject json;
        QList<QStringList> rows{{tr("Layout"), tr("Reading"), tr("Seeking"), tr("Total")}};
        for (const auto& [key, title, choices] : cases) {
            const layout::ReadPass pass = layout::ColumnStudy(set, choices).pass;
            json[key] = QJsonObject{{"read_s", toSeconds(pass.reading)},
                                    {"seek_s", toSeconds(pass.seeking)},
                                    {"total_s", toSeconds(pass.total())}};
            rows << QStringList{title, Figure::duration(pass.reading), Figure::duration(pass.seeking),
                                Figure::duration(pass.total())};
        }
        if (arguments_.isSet("json"))
            printJson(json);
        else
            QTextStream(stdout) << formatTable(rows, 1) << '\n'
                                << tr("Modelled on LTO-7, from the start of the tape.") << '\n';
        return Done;
    }

private:
    ColumnSet columnSet() const
    {
        ColumnSet set = layout::ColumnSet::connectedCars();
        columnar::Dataset dataset{tr("table I")};
        if (arguments_.positionalArguments().isEmpty()) {
            for (const std::string& name : set.names)
                dataset.columns << QString::fromStdString(name);
        } else {
            StateDatabase database(databaseOf(readSite(arguments_.siteOptions())));
            columnar::Datasets datasets(database);
            dataset = datasets.get(arguments_.positionalArguments().at(1));
            set = dataset.modelled(datasets.uses(dataset.name));
        }
        if (arguments_.isSet("select")) {
            set.selected.clear();
            for (const QString& column : dataset.select(arguments_.values("select")))
                set.selected.emplace_back(dataset.columns.indexOf(column));
        }
        return set;
    }

    Arguments arguments_;
};

} // namespace

ExitStatus planColumns(const QStringList& arguments)
{
    return ColumnsCommand(arguments).run();
}

} // namespace tapeyard::cli
