#include "widgets/wall/wall_window.h"

#include "control/replay_session.h"
#include "widgets/floor/floor_view.h"
#include "widgets/shared/theme.h"
#include "widgets/wall/wall_board.h"
#include "widgets/window/run_opener.h"

#include <QLabel>
#include <QWindow>

namespace tapeyard {

/// A striped frame round the floor and a banner across it, which nobody can take for a working site.
class StaleCover final : public QWidget {
public:
    using QWidget::QWidget;

    void say(const QString& text)
    {
        if (accessibleName() != text) {
            setAccessibleName(text);
            update();
        }
        setVisible(!text.isEmpty());
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const double unit = window()->height() / 1080.0;
        const QColor amber(0xf0b845);
        const QColor ink(0x14161a);
        QPainter painter(this);
        QLinearGradient stripes(0, 0, 36 * unit, 36 * unit);
        stripes.setSpread(QGradient::RepeatSpread);
        stripes.setStops({{0, amber}, {0.49, amber}, {0.5, ink}, {1, ink}});
        painter.setPen(QPen(stripes, 36 * unit, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.drawRect(rect());

        QRectF banner(0, 0, width(), 250 * unit);
        banner.moveCenter(rect().center());
        painter.fillRect(banner, amber);
        painter.setPen(ink);
        painter.setFont(theme::font(qRound(84 * unit), QFont::Bold));
        painter.drawText(banner.adjusted(0, 14 * unit, 0, -130 * unit), Qt::AlignCenter,
                         accessibleName().section(u'\n', 0, 0));
        painter.setFont(theme::font(qRound(36 * unit), QFont::Medium));
        painter.drawText(banner.adjusted(40 * unit, 124 * unit, -40 * unit, 0), Qt::AlignHCenter | Qt::TextWordWrap,
                         accessibleName().section(u'\n', 1));
    }
};

WallWindow::WallWindow()
    : head_(new WallBoard(desk_, WallBoard::Part::Head)), floor_(new FloorView(desk_)),
      foot_(new WallBoard(desk_, WallBoard::Part::Foot)), cover_(new StaleCover(this)),
      hint_(new QLabel(tr("This display only watches. Press Escape to close it."), this))
{
    setObjectName("wall");
    setWindowTitle(tr("Tapeyard wall"));
    setWindowIcon(QIcon(":/icons/tapeyard.svg"));
    setCursor(Qt::BlankCursor);
    floor_->setEnabled(false);
    // Or a pointer that was left on it would keep a tooltip open.
    floor_->setAttribute(Qt::WA_TransparentForMouseEvents);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(head_);
    layout->addWidget(floor_, 1);
    layout->addWidget(foot_);
    cover_->raise();
    hint_->setObjectName("wallHint");
    hint_->raise();
    hint_->hide();
    hintShown_.setSingleShot(true);
    connect(&hintShown_, &QTimer::timeout, hint_, &QWidget::hide);

    connect(&desk_, &Desk::snapshotChanged, this, [this] {
        sinceSnapshot_.start();
        refresh();
    });
    connect(&watchdog_, &QTimer::timeout, this, &WallWindow::refresh);
    watchdog_.start(1s);
    refresh();
}

/// These refer to the desk, so they go first.
WallWindow::~WallWindow()
{
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void WallWindow::mirror(Session* session)
{
    desk_.attach(session);
    refresh();
}

void WallWindow::watch(const RunOptions& options, const Cue& cue, std::chrono::milliseconds retry)
{
    auto* opener = new RunOpener(this);
    opener->setUnattended();
    const auto take = [this](std::unique_ptr<Session> session) {
        failure_.clear();
        own_ = std::move(session);
        mirror(own_.get());
    };
    connect(opener, &RunOpener::opened, this, [=, this](const Run& run, Cue start) {
        auto replay = std::make_unique<ReplaySession>(run, start);
        connect(replay.get(), &Session::snapshotChanged, this, [played = replay.get(), loops = start.playing] {
            if (loops && !played->snapshot()->playback->playing)
                played->setPlaying(true);
        });
        take(std::move(replay));
    });
    connect(opener, &RunOpener::connected, this, [=](const std::shared_ptr<live::Ledger>& ledger) {
        take(std::make_unique<live::LiveSession>(ledger, false));
    });
    connect(opener, &RunOpener::failed, this, [=, this](const QString& message) {
        if (std::exchange(failure_, message) != message)
            emit openFailed(message);
        refresh();
        QTimer::singleShot(retry, opener, [=] { opener->open(options, cue); });
    });
    opener->open(options, cue);
}

QString WallWindow::staleness() const
{
    const Snapshot* snapshot = desk_.snapshot();
    if (!snapshot)
        return tr("NO DATA") + u'\n' +
               (failure_.isEmpty() ? tr("Opening the site…") : tr("Trying again. %1").arg(failure_.simplified()));
    if (!snapshot->live)
        return {};
    if (sinceSnapshot_.hasExpired(10'000))
        return tr("STALE DATA") + u'\n' +
               tr("Nothing has come for %1.").arg(Figure::duration(sinceSnapshot_.elapsed() * 1ms));

    QStringList names;
    Time oldest = snapshot->now;
    for (const ArchiverId id : snapshot->live->archivers.ids()) {
        if (const LiveState::Archiver& archiver = snapshot->live->archivers[id]; archiver.stale) {
            names << snapshot->narrator().name(id);
            oldest = std::min(oldest, archiver.readAt.value_or(Time::min()));
        }
    }
    if (names.isEmpty())
        return {};
    const QString which =
        names.size() > 6 ? tr("%Ln archiver(s)", nullptr, static_cast<int>(names.size())) : names.join(", ");
    if (oldest == Time::min())
        return tr("NO DATA") + u'\n' + tr("Not read yet: %1. Still trying.").arg(which);
    return tr("STALE DATA") + u'\n' +
           tr("Last read %1 ago: %2. Still trying.").arg(Figure::duration(snapshot->now - oldest), which);
}

void WallWindow::refresh()
{
    cover_->say(staleness());
}

/// Whoever reaches for the mouse or the keys is told the way out.
bool WallWindow::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::MouseMove || type == QEvent::MouseButtonPress || type == QEvent::KeyPress) {
        hint_->show();
        hintShown_.start(4s);
    }
    return false;
}

void WallWindow::showEvent(QShowEvent* /*event*/)
{
    // The native window gets every move of the mouse, whichever widget lies under it.
    windowHandle()->installEventFilter(this);
}

void WallWindow::resizeEvent(QResizeEvent* /*event*/)
{
    const double unit = std::min(height() / 1080.0, width() / 1920.0);
    head_->setUnit(unit);
    foot_->setUnit(unit);
    floor_->setUnit(1.7 * unit);
    cover_->setGeometry(rect().adjusted(0, head_->height(), 0, -foot_->height()));
    hint_->setFont(theme::font(qRound(34 * unit), QFont::Medium));
    hint_->setMargin(qRound(20 * unit));
    hint_->setStyleSheet(QString("color: %1; background: %2").arg(theme::well.name(), theme::text.name()));
    hint_->adjustSize();
    hint_->move((width() - hint_->width()) / 2, head_->height());
}

void WallWindow::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape || event->keyCombination() == (Qt::CTRL | Qt::Key_Q))
        close();
}

} // namespace tapeyard
