#include "common/arguments.h"

#include "input/time_reader.h"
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
        {"trace", tr("Requests to replay: a table or a server's log; - for standard input. Repeatable."), tr("FILE")},
        {"inventory", tr("Where the cassettes start, in place of the site's inventory."), tr("FILE")},
        {"policy", tr("One of %1.").arg(policies.join(", ")), tr("NAME")},
        {"seed", tr("Seed for generated requests and random choices."), tr("N")},
    });
    addSetOption();
    addTraceOptions();
}

void Arguments::addTraceOptions()
{
    addOptions({
        {"columns", tr("The trace's columns by position, with _ for one to skip."), tr("LIST")},
        {"dates", tr("How the times are written: %1.").arg(TimeReader::styles().join(", ")), tr("STYLE")},
        {"time-zone", tr("For times that name none, as in Europe/Berlin or +09:00; by default UTC."), tr("ZONE")},
        {"decimal", tr("The decimal mark: point or comma."), tr("MARK")},
        {"skip-bad-rows", tr("Pass over rows that cannot be read, and count them.")},
    });
    addEncodingOption();
}

void Arguments::addEncodingOption()
{
    if (!std::exchange(hasEncoding_, true))
        addOption({"encoding", tr("The code page of files that are not Unicode, as in cp932."), tr("NAME")});
}

void Arguments::addSetOption()
{
    addOption({"set", tr("Overrides a key of the site file. Repeatable."), tr("SECTION.KEY=VALUE")});
    addEncodingOption();
}

/// Qt has the options before the command's name, where they are not taken.
QString Arguments::usage() const
{
    const QString rest = helpText().section(u'\n', 0, 0).section(QCoreApplication::arguments().front() + u' ', 1);
    return tr("Usage: %1 %2 %3")
        .arg(QCoreApplication::applicationName(), rest.section(u"] "_qs, 1), rest.section(u' ', 0, 0));
}

void Arguments::read(const QStringList& arguments, int leastOperands, int mostOperands)
{
    if (!parse(arguments))
        throw InputError(tr("%1 See --help.").arg(errorText()));
    if (isSet("help") || isSet("help-all")) {
        QStringList lines = helpText().split(u'\n');
        lines.front() = usage();
        QTextStream(stdout) << lines.join(u'\n') << Qt::flush;
        std::exit(Done); // NOLINT(concurrency-mt-unsafe): no thread has been started.
    }
    if (isSet("version"))
        showVersion();
    const QStringList operands = positionalArguments();
    if (operands.size() < leastOperands)
        throw InputError(tr("An argument is missing. See --help.") + u'\n' + usage());
    if (operands.size() > mostOperands)
        throw InputError(tr("Did not expect %1. See --help.").arg(inQuotes(operands[mostOperands])));
}

RunOptions Arguments::runOptions() const
{
    for (const QString option : {"columns", "dates", "time-zone"}) {
        if (isSet(option) && !isSet("trace"))
            throw InputError(tr("--%1 describes a trace, so it needs --trace.").arg(option));
    }
    RunOptions options{.site = positionalArguments().value(0),
                       .inventory = value("inventory"),
                       .policy = value("policy"),
                       .seed = value("seed"),
                       .settings = values("set")};
    options.setTraceInput(traceInput(values("trace")));
    return options;
}

RunOptions Arguments::siteOptions() const
{
    return {.site = positionalArguments().value(0), .settings = values("set"), .reading = {value("encoding")}};
}

TraceInput Arguments::traceInput(const QStringList& paths) const
{
    return {paths,
            value("columns"),
            {value("encoding"), value("decimal"), value("dates"), value("time-zone"), isSet("skip-bad-rows")}};
}

} // namespace tapeyard
