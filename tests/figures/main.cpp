#include "report.h"

#include "control/output_file.h"

#include <QTextStream>

int main(int argc, char** argv)
{
    using namespace tapeyard;
    const QCoreApplication application(argc, argv);
    try {
        OutputFile page(QCoreApplication::arguments().value(1, TAPEYARD_SOURCE_DIR "/docs/papers.md"));
        figures::Report report;
        figures::reportNemoto(report);
        figures::reportLau(report);
        if (QFile::exists(figures::outsidePath("data"))) {
            figures::reportEcmwf(report);
            figures::reportCaches(report);
        } else {
            report.heading("Real traces", "Left out: the folder of outside data was not beside the checkout.");
        }
        figures::reportReadOrder(report);
        page.write(report.text().toUtf8());
        page.commit();
        QTextStream(stdout) << report.misses() << " of " << report.judged() << " figures missed\n";
        return 0;
    } catch (const std::exception& error) {
        QTextStream(stderr) << QString::fromUtf8(error.what()) << Qt::endl;
        return 1;
    }
}
