// recall_automatically FOLDER SITE NAME...
//
// Recalls each name in turn under automatic control, as the console would. A test can kill this while it makes and
// recycles heat replicas, which tapeyard-cli never does.

#include "control/run.h"
#include "live/live_session.h"

#include <QDir>
#include <QEventLoop>

int main(int argc, char** argv)
{
    using namespace tapeyard;
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const SiteFile site = readSite({.site = arguments.value(2), .settings = {"control=automatic"}});
    live::LiveSession session(std::make_shared<live::Ledger>(site, Control::Automatic), false);

    int status = 0;
    const QJsonObject options{{"folder", QDir(arguments.value(1)).absolutePath()}, {"overwrite", true}};
    for (const QString& name : arguments.mid(3)) {
        QEventLoop loop;
        session.instruct({.verb = "recall", .operands = {name}, .options = options}, [&](const live::Answer& answer) {
            status = answer.status == live::Answer::Status::Done ? status : 1;
            loop.quit();
        });
        loop.exec();
    }
    return status;
}
