#pragma once

#include "rig/tgt_rig.h"
#include "support/live_site.h"

namespace tapeyard::test {

/// A site file for the rig's two libraries, "1" and "2", with `vtl carry` as the wagon between their first ports.
/// `carrier` is a line of shell that runs it as "$@".
inline QString writeTgtSite(const Scratch& scratch, const TgtRig& rig, const QString& carrier = R"(exec \"$@\")")
{
    QString text = "state = \"state.sqlite\"\ncontrol = \"manual\"\n" + briskTimings;
    for (const int library : {1, 2}) {
        text += QString("[[archiver]]\nname = \"%1\"\nchanger = \"%2\"\ntape_drives = [\"%3\", \"%4\"]\n")
                    .arg(QString::number(library), rig.changer(library), rig.drive(library, 0), rig.drive(library, 1));
    }
    text += QString(R"([[wagon]]
between = ["1", "2"]
ports = [1, 1]
carrier = "command"
command = ["sh", "-c", "%1", "-", "%2", "carry", "%3", "{from}", "{from_address}", "{to}", "{to_address}"]
)")
                .arg(carrier, TgtRig::script("vtl"), rig.folder());
    return scratch.write("site.toml", text.toUtf8());
}

} // namespace tapeyard::test
