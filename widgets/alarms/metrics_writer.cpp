#include "widgets/alarms/metrics_writer.h"

#include "control/metrics.h"
#include "control/output_file.h"
#include "widgets/shared/background.h"

namespace tapeyard {

MetricsWriter::MetricsWriter(Desk& desk, QObject* parent) : QObject(parent), desk_(desk), writing_(new Background(this))
{
    timer_.setSingleShot(true);
    timer_.setInterval(15s);
    connect(&timer_, &QTimer::timeout, this, &MetricsWriter::write);
    connect(&desk, &Desk::presentChanged, this, &MetricsWriter::write);
    connect(writing_, &Background::failed, this, [this](const QString& message) {
        if (std::exchange(lastFailure_, message) != message)
            emit desk_.notice(tr("The metrics cannot be written. %1").arg(message), true);
    });
}

void MetricsWriter::setPreferredFile(const QString& path)
{
    preferred_ = path;
    timer_.stop();
    write();
}

void MetricsWriter::write()
{
    const Snapshot* snapshot = desk_.present();
    if (timer_.isActive() || !snapshot || (snapshot->live && snapshot->live->starting))
        return;
    const QString path = given_.isEmpty() && snapshot->live ? preferred_ : given_;
    if (path.isEmpty())
        return;
    timer_.start();
    const live::LiveSession* live = desk_.liveSession();
    const QStringList inputs =
        live ? QStringList{live->file().hardware->file, live->file().hardware->state} : QStringList();
    const auto save = [path, inputs, shown = desk_.sharedPresent()](const std::stop_token& /*stop*/) {
        OutputFile file(path, inputs);
        file.write(metricsOf(*shown));
        file.commit();
        return true;
    };
    writing_->run(save, [this](bool /*saved*/) { lastFailure_.clear(); });
}

} // namespace tapeyard
