#include "commands.h"
#include "output.h"

#include "input/input_error.h"
#include "input/quantities.h"

#include <QCoreApplication>
#include <QTextStream>

#include <vector>

namespace tapeyard::cli {

namespace {

class Program {
    Q_DECLARE_TR_FUNCTIONS(Program)

public:
    static ExitStatus run(QStringList arguments)
    {
        const QString name = arguments.value(1);
        if (name == "--help" || name == "-h" || name == "help") {
            QTextStream(stdout) << usage();
            return Done;
        }
        if (name == "--version" || name == "-v")
            Arguments().showVersion();
        if (name.isEmpty()) {
            QTextStream(stderr) << usage();
            return BadInput;
        }
        QStringList names;
        for (const Command& command : commands()) {
            names << command.name;
            if (const QStringList words = command.name.split(u' '); arguments.mid(1, words.size()) == words) {
                arguments.remove(1, words.size());
                return command.run(arguments);
            }
        }
        if (const QStringList family = names.filter(name + u' '); !family.isEmpty() && family.front().startsWith(name))
            throw InputError(tr("Give one of: %1.").arg(family.join(", ")));
        throw InputError(
            tr("There is no command %1; the nearest is %2.").arg(inQuotes(name), nearestWord(name, names)));
    }

private:
    static std::vector<Command> commands()
    {
        std::vector<Command> all = liveCommands();
        all.insert(all.begin(),
                   {{"simulate", tr("Run a trace or a generated workload on a simulated site"), simulate},
                    {"compare", tr("Run one workload under several policies or changes to the site"), compare},
                    {"analyze", tr("Explain a trace: its references, sizes, users, load and caches"), analyze},
                    {"cache", tr("Run a trace through a disk cache"), cache},
                    {"plan second-layout", tr("Choose the categories of data that are worth a second layout"),
                     planSecondLayout},
                    {"plan columns", tr("Model the reading of columns from tape, in each layout"), planColumns},
                    {"plan striping", tr("Stripe an object over disks, and order it on tape"), planStriping}});
        for (const std::vector<Command>& more :
             {jobCommands(), catalogueCommands(), columnarCommands(), oversightCommands()})
            all.insert(all.end(), more.begin(), more.end());
        all.push_back({"audit", tr("List who did what, when and why"), audit});
        return all;
    }

    static QString usage()
    {
        QList<QStringList> rows;
        for (const Command& command : commands())
            rows << QStringList{"  " + command.name, command.summary};
        return tr("Usage: tapeyard-cli COMMAND [ARGUMENTS]\n\n%1\nAdd --help after a command for its arguments.\n")
            .arg(formatTable(rows));
    }
};

} // namespace

int numberAfter(const Arguments& arguments, const QString& option)
{
    return located("--" + option, [&] {
        return static_cast<int>(Quantity::wholeNumber(arguments.value(option).toStdString(), 1, 1'000'000'000));
    });
}

} // namespace tapeyard::cli

int main(int argc, char** argv)
{
    using namespace tapeyard;
    const QCoreApplication application(argc, argv);
    try {
        Arguments::setUpApplication("tapeyard-cli");
        return cli::Program::run(QCoreApplication::arguments());
    } catch (const InputError& error) {
        Arguments::printError(error.message());
        return BadInput;
    } catch (const std::exception& error) {
        Arguments::printError(QString::fromUtf8(error.what()));
        return Failed;
    }
}
