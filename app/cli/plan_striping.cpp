#include "commands.h"
#include "output.h"
#include "plan_options.h"

#include "control/output_file.h"
#include "plans/striping_plan.h"

#include <QTextStream>

namespace tapeyard::cli {

using plans::StripingPlan;

ExitStatus planStriping(const QStringList& arguments)
{
    PlanOptions options(StripingPlan::fields());
    options.addPositionalArgument(
        "plan striping", StripingPlan::tr("Plans how an object is striped over disks while it comes from tape."));
    options.addOptions(
        {{"order-out", StripingPlan::tr("Write the order of the fragments on tape as CSV."), StripingPlan::tr("FILE")},
         {"json", StripingPlan::tr("Print one JSON object.")}});
    options.read(arguments, 0, 0);

    const StripingPlan plan(options.form());
    if (options.isSet("order-out")) {
        OutputFile file(options.value("order-out"));
        plan.writeOrder([&](QByteArrayView text) { file.write(text); });
        file.commit();
    }
    if (options.isSet("json"))
        printJson(plan.json());
    else
        QTextStream(stdout) << formatTable(plan.figures(), 1);
    return Done;
}

} // namespace tapeyard::cli
