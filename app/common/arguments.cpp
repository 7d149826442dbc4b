#include "common/arguments.h"

#include "input/input_error.h"
#include "translations/language.h"

#include <QTextStream>

namespace tapeyard {

void Arguments::setUpApplication(const QString& name, const QString& preferred)
{
    QCoreApplication::setOrganizationName("Tapeyard");
    QCoreApplication::setApplicationName(name);
    QCoreApplication::setApplicationVersion(TAPEYARD_VERSION);

    // The language must be known before the other options are described, so this parse passes over them.
    QCommandLineParser early;
    early.addOption({"lang", {}, "CODE"});
    early.parse(QCoreApplication::arguments());
    installLanguage(early.isSet("lang") || !languages().contains(preferred) ? early.value("lang") : preferred);
}

void Arguments::printError(const QString& message)
{
    QTextStream(stderr) << QCoreApplication::applicationName() << ": " << message << Qt::endl;
}

Arguments::Arguments()
{
    addHelpOption();
    addVersionOption();
    addOption({"lang", tr("Language: %1.").arg(languages().join(", ")), tr("CODE")});
}

void Arguments::addRunOptions()
{
    QStringList policies;
    for (const PolicyPreset& preset : policyPresets())
        policies << QString::fromUtf8(preset.name);
    addOptions({
        {"trace", tr("Requests to replay: CSV or TSV, plain or compressed."), tr("FILE")},
        {"columns", tr("The trace's columns by position, with _ for one to skip."), tr("LIST")},
        {"inventory", tr("Where the cassettes start, in place of the site's inventory."), tr("FILE")},
        {"policy", tr("One of %1.").arg(policies.join(", ")), tr("NAME")},
        {"seed", tr("Seed for generated requests and random choices."), tr("N")},
    });
    addSetOption();
}

void Arguments::addSetOption()
{
    addOption({"set", tr("Overrides a key of the site file. Repeatable."), tr("SECTION.KEY=VALUE")});
}

void Arguments::read(const QStringList& arguments, int leastOperands, int mostOperands)
{
    if (!parse(arguments))
        throw InputError(tr("%1 See --help.").arg(errorText()));
    if (isSet("help") || isSet("help-all"))
        showHelp();
    if (isSet("version"))
        showVersion();
    const QStringList operands = positionalArguments();
    if (operands.size() < leastOperands)
        throw InputError(tr("An argument is missing. See --help."));
    if (operands.size() > mostOperands)
        throw InputError(tr("Did not expect %1. See --help.").arg(inQuotes(operands[mostOperands])));
}

RunOptions Arguments::runOptions() const
{
    if (isSet("columns") && !isSet("trace"))
        throw InputError(tr("--columns describes a trace, so it needs --trace."));
    return {.site = positionalArguments().value(0),
            .trace = value("trace"),
            .columns = value("columns"),
            .inventory = value("inventory"),
            .policy = value("policy"),
            .seed = value("seed"),
            .settings = values("set")};
}

} // namespace tapeyard
