#include "widgets/header/header_bar.h"

#include "widgets/header/condition_box.h"
#include "widgets/header/figure_tile.h"
#include "widgets/header/site_title.h"
#include "widgets/shared/parts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLocale>

namespace tapeyard {

HeaderBar::HeaderBar(Desk& desk, QWidget* parent)
    : QFrame(parent), desk_(desk), title_(new SiteTitle), waiting_(new FigureTile(tr("Waiting"), "000")),
      response_(new FigureTile(tr("Response, mean · p95"),
                               tr("%1 · %2").arg(Figure::duration(488s), Figure::duration(1208s)))),
      accesses_(new FigureTile(tr("Accesses, last hour"), "000")),
      loaded_(new FigureTile(tr("Drives loaded"), tr("%L1 / %L2").arg(88).arg(188))),
      busy_(new FigureTile(tr("Drives busy"), tr("%L1 / %L2").arg(88).arg(188))),
      hits_(new FigureTile(tr("Cache hits"), Figure::percent(1))),
      migrations_(new FigureTile(tr("Migrations, last hour"), "000")),
      spread_(new FigureTile(tr("Heat spread"), "0.0×")), condition_(new ConditionBox(desk))
{
    setObjectName("header");
    connect(condition_, &ConditionBox::clicked, this, &HeaderBar::alarmsWanted);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(title_);
    for (FigureTile* tile : {waiting_, response_, accesses_, loaded_, busy_, hits_, migrations_, spread_})
        layout->addWidget(tile, tile->sizeHint().width());
    layout->addWidget(condition_);
    for (QWidget* later : std::initializer_list<QWidget*>{accesses_, loaded_, hits_, condition_})
        later->hide();
    sinceFigures_.start();
    connect(&desk, &Desk::snapshotChanged, this, &HeaderBar::refresh);
}

void HeaderBar::refresh()
{
    const Snapshot& snapshot = *desk_.snapshot();
    title_->setSnapshot(snapshot);
    // Figures that changed with every frame could not be read.
    if (snapshot.playback && snapshot.playback->playing && sinceFigures_.elapsed() < 200)
        return;
    sinceFigures_.restart();
    refreshFigures(snapshot);
}

void HeaderBar::refreshFigures(const Snapshot& snapshot)
{
    // Of a real site we see the mounts, but of the requests behind them only our own.
    const bool hasRequests = !snapshot.live || !snapshot.live->volumes.empty();
    for (FigureTile* tile : {waiting_, response_})
        tile->setVisible(hasRequests);
    busy_->setVisible(!snapshot.live);
    for (FigureTile* tile : {accesses_, loaded_})
        tile->setVisible(snapshot.live.has_value());

    hits_->setVisible(hasRequests && snapshot.site->disk().cache.size > Bytes{});

    // The database cannot give these for a past moment.
    for (FigureTile* tile : {waiting_, response_, accesses_, hits_, migrations_})
        tile->setVisible(!snapshot.isPast && (tile == migrations_ || !tile->isHidden()));

    const KeyFigures& figures = snapshot.figures;
    const QString trend =
        tr("The line is the last %1, and the two rules its usual range.").arg(Figure::duration(figures.window));
    const auto show = [&](FigureTile* tile, const QString& value, const Series& series, const QString& meaning) {
        tile->setFigure(value, series);
        tile->setToolTip(parts::tooltip(meaning + u'\n' + trend));
    };
    const Gauges& gauges = figures.gauges;
    show(waiting_, Figure::count(gauges.waiting), figures.waitingTrend, tr("Requests that no drive has started on."));
    show(response_,
         figures.meanResponse
             ? tr("%1 · %2").arg(Figure::duration(*figures.meanResponse), Figure::duration(*figures.p95Response))
             : "–",
         figures.responseTrend,
         tr("From a request's arrival until its last byte, over the latest %1 requests.")
             .arg(KeyFigures::responsesCounted));
    show(busy_, tr("%L1 / %L2").arg(gauges.busyDrives).arg(gauges.workingDrives), figures.busyTrend,
         tr("Drives at work, of those in service."));
    show(hits_, figures.hitRate ? Figure::percent(*figures.hitRate) : "–", figures.hitTrend,
         tr("The share of the latest %1 requests that the disk cache served.").arg(KeyFigures::responsesCounted));
    show(accesses_, Figure::count(figures.accessesLastHour), figures.accessTrend,
         tr("Files recalled, writes begun, and cassettes loaded by an operator or another program."));
    show(loaded_, tr("%L1 / %L2").arg(gauges.loadedDrives).arg(snapshot.yard.drives.size()), figures.loadedTrend,
         tr("Drives that hold a cassette."));
    show(migrations_, Figure::count(figures.migrationsLastHour), figures.migrationTrend,
         tr("Cassettes that the engine moved to another archiver."));
    show(spread_, gauges.meanHeat > HeatScore{} ? tr("%1×").arg(QLocale().toString(gauges.heatSpread, 'f', 1)) : "–",
         figures.spreadTrend, tr("The hottest archiver against the mean, for each working drive. 1.0× is even."));
}

} // namespace tapeyard
