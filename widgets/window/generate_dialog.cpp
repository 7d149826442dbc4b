#include "widgets/window/generate_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

#include <cmath>
#include <limits>

namespace tapeyard {

namespace {

QSpinBox* spinBox(int least, int most, std::int64_t value, const QString& suffix = {})
{
    auto* box = new QSpinBox;
    box->setRange(least, most);
    box->setValue(static_cast<int>(std::clamp<std::int64_t>(value, least, most)));
    box->setSuffix(suffix);
    return box;
}

} // namespace

GenerateDialog::GenerateDialog(const Run& run, QWidget* parent)
    : QDialog(parent), options_(run.options), rate_(new QDoubleSpinBox),
      requests_(spinBox(1, 5'000'000, run.workload.requests)),
      hotRequests_(spinBox(1, 100, std::lround(run.workload.locality.requests * 100), tr(" %"))),
      hotCassettes_(spinBox(1, 100, std::lround(run.workload.locality.data * 100), tr(" %"))),
      seed_(spinBox(0, std::numeric_limits<int>::max(), static_cast<std::int64_t>(run.scenario->seed)))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Generate requests"));
    rate_->setObjectName("rate");
    rate_->setDecimals(1);
    rate_->setRange(0.1, 1e6);
    constexpr double gentleRateForEachDrive = 3;
    const double given = run.workload.requestsPerHour;
    rate_->setValue(given > 0 ? given : gentleRateForEachDrive * run.scenario->site->driveIds().size());
    if (!run.workload.hotCassettes.empty()) {
        hotCassettes_->setEnabled(false);
        hotCassettes_->setToolTip(tr("The site file says how many are hot in each archiver."));
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(this);
    form->addRow(tr("Requests an &hour"), rate_);
    form->addRow(tr("&Requests in all"), requests_);
    form->addRow(tr("&Share that goes to hot cassettes"), hotRequests_);
    form->addRow(tr("Share of &cassettes that are hot"), hotCassettes_);
    form->addRow(tr("S&eed"), seed_);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

RunOptions GenerateDialog::options() const
{
    RunOptions options = options_;
    options = withFile(options, &RunOptions::trace, {});
    options.seed = QString::number(seed_->value());
    options.load = 1;
    options.settings << "workload.kind=poisson"
                     << "workload.clients=0"
                     << "workload.slowdown=1" << QString("workload.rate=%1/h").arg(rate_->value())
                     << QString("workload.requests=%1").arg(requests_->value())
                     << QString("workload.locality=%1/%2").arg(hotRequests_->value()).arg(hotCassettes_->value());
    return options;
}

} // namespace tapeyard
