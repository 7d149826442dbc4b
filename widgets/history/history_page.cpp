#include "widgets/history/history_page.h"

#include "control/output_file.h"
#include "input/input_error.h"
#include "widgets/shared/background.h"
#include "widgets/shared/list_view.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QComboBox>
#include <QLineEdit>
#include <QScrollBar>

namespace tapeyard {

namespace {

constexpr int mostLogRows = 5000;

} // namespace

HistoryPage::HistoryPage(Desk& desk, QWidget* parent)
    : ListPage("history", desk, 500ms, parent), searching_(new Background(this)), exporting_(new Background(this)),
      export_(parts::action(this, "exportHistory", {})),
      show_(parts::action(this, "showMoment", tr("Show the Floor then"))), kind_(new QComboBox), until_(new QLineEdit),
      list_(makeList())
{
    QLineEdit* words = addSearchField(tr("Search for a barcode, place, name or any words"));
    kind_->setObjectName("historyKind");
    kind_->setAccessibleName(tr("Kind"));
    kind_->addItems({tr("Everything"), tr("Moves"), tr("Actions"), tr("Alarms")});
    until_->setObjectName("historyUntil");
    until_->setAccessibleName(tr("Up to"));
    until_->setPlaceholderText(tr("Up to a time, such as 03:00"));
    until_->setFixedWidth(220);
    addControl(kind_);
    addControl(until_);
    addButtons({show_, export_});
    setBody(list_);
    setFocusProxy(list_);

    typing_.setSingleShot(true);
    typing_.setInterval(150ms);
    for (const QLineEdit* field : {words, until_})
        connect(field, &QLineEdit::textChanged, &typing_, qOverload<>(&QTimer::start));
    connect(kind_, &QComboBox::currentIndexChanged, &typing_, qOverload<>(&QTimer::start));
    connect(&typing_, &QTimer::timeout, this, [this] {
        list_->scrollToTop();
        setSummary(tr("Searching…"));
        search();
    });
    connect(&desk, &Desk::siteChanged, this, [this] {
        searching_->cancel();
        take({});
    });
    connect(searching_, &Background::failed, this, [this](const QString& message) {
        take({});
        list_->setWhenEmpty(message);
    });
    connect(exporting_, &Background::failed, this, [this](const QString& message) {
        emit this->desk().notice(message, true);
        refreshActions();
    });
    connect(export_, &QAction::triggered, this, [this] {
        if (!exporting_->isBusy())
            return parts::askWhereToSave(this, tr("Export the log"), tr("Tables (*.csv)"), "log.csv",
                                         [this](const QString& path) { exportTo(path); });
        exporting_->cancel();
        refreshActions();
    });
    connect(show_, &QAction::triggered, this, [this] {
        const LogEntry entry = entries_[list_->currentRow()];
        emit this->desk().floorWanted(entry.subject, entry.at);
    });
    connect(list_, &ListView::activated, show_, &QAction::trigger);
    connect(list_, &ListView::chosen, this, &HistoryPage::refreshActions);
    connect(&desk, &Desk::siteChanged, this, &HistoryPage::refreshActions);
    refreshActions();
}

ListView* HistoryPage::makeList()
{
    const auto quiet = [](int /*row*/) { return theme::quietText; };
    return new ListView(
        "log", tr("Log"),
        {{tr("When"), "0000-00-00  00:00:00", [this](int row) { return calendar_.moment(entries_[row].at); }},
         {tr("Kind"), QString(12, u'n'), [this](int row) { return LogEntry::nameOf(entries_[row].kind); },
          Qt::AlignLeft,
          [this](int row) { return entries_[row].kind == LogEntry::Kind::Alarmed ? theme::warning : QColor(); }},
         {tr("What"), {}, [this](int row) { return entries_[row].text; }},
         {tr("Why"), {}, [this](int row) { return entries_[row].why; }, Qt::AlignLeft, quiet},
         {tr("Who"), QString(20, u'n'), [this](int row) { return entries_[row].who; }, Qt::AlignLeft, quiet}});
}

LogFilter HistoryPage::filter() const
{
    LogFilter chosen{searchField()->text()};
    if (kind_->currentIndex() > 0)
        chosen.kind = static_cast<LogEntry::Kind>(kind_->currentIndex() - 1);
    if (!until_->text().trimmed().isEmpty())
        chosen.until = desk().present()->calendar.parse(until_->text(), desk().present()->now);
    return chosen;
}

void HistoryPage::refresh()
{
    // The rows stay still while they are being read, and a slow search is repeated seldom.
    const bool isRead = list_->verticalScrollBar()->value() > 0;
    const bool hasRested =
        !sinceSearch_.isValid() || searchMilliseconds_ < 100 || sinceSearch_.hasExpired(20 * searchMilliseconds_);
    if (!searching_->isBusy() && !isRead && hasRested)
        search();
}

void HistoryPage::search()
{
    if (!desk().present()) {
        take({});
        return list_->setWhenEmpty(tr("No site is open."));
    }
    std::function<bool(const LogEntry&)> matches;
    try {
        matches = filter().matcher();
    } catch (const InputError& error) {
        searching_->cancel();
        take({});
        return list_->setWhenEmpty(error.message());
    }
    calendar_ = desk().present()->calendar;
    sinceSearch_.start();
    const auto read = [matches, log = desk().session()->log()](const std::stop_token& stop) {
        std::vector<LogEntry> found;
        log.get()([&](const LogEntry& entry) {
            if (matches(entry))
                found.push_back(entry);
            return std::ssize(found) < mostLogRows && !stop.stop_requested();
        });
        return found;
    };
    searching_->run(read, [this](std::vector<LogEntry> found) {
        searchMilliseconds_ = sinceSearch_.elapsed();
        take(std::move(found));
    });
}

void HistoryPage::take(std::vector<LogEntry> entries)
{
    entries_ = std::move(entries);
    std::vector<ListView::Key> keys;
    keys.reserve(entries_.size());
    for (const LogEntry& entry : entries_)
        keys.push_back(static_cast<ListView::Key>(
            qHash(entry.text, static_cast<std::size_t>(entry.at.time_since_epoch().count()))));
    list_->setRows(std::move(keys));
    list_->setWhenEmpty(tr("Nothing in the log matches."));
    const auto count = static_cast<int>(entries_.size());
    setSummary(count < mostLogRows
                   ? tr("%Ln line(s), the newest first", nullptr, count)
                   : tr("The newest %L1 lines. Search, or give a time, to see earlier ones; an export has them all.")
                         .arg(count));
    refreshActions();
}

void HistoryPage::refreshActions()
{
    export_->setText(exporting_->isBusy() ? tr("Stop exporting the &log") : tr("Export the &log…"));
    export_->setIconText(exporting_->isBusy() ? tr("Stop exporting") : tr("Export…"));
    parts::enableUnless(*export_, desk().present() ? QString() : tr("No site is open."));
    parts::enableUnless(*show_, list_->currentRow() < 0 ? tr("Select a line first.") : QString());
}

void HistoryPage::exportTo(const QString& path)
{
    if (!desk().present())
        return;
    std::function<bool(const LogEntry&)> matches;
    try {
        matches = filter().matcher();
    } catch (const InputError& error) {
        return emit desk().notice(error.message(), true);
    }
    const Snapshot& snapshot = *desk().present();
    const auto write = [path, matches, calendar = snapshot.calendar,
                        inputs = QStringList(snapshot.live ? snapshot.live->database : QString()),
                        log = desk().session()->log()](const std::stop_token& stop) {
        OutputFile file(path, inputs);
        file.write(logCsvHeader());
        int count = 0;
        log.get()([&](const LogEntry& entry) {
            if (matches(entry)) {
                file.write(logCsvRow(entry, calendar));
                ++count;
            }
            return !stop.stop_requested();
        });
        if (!stop.stop_requested())
            file.commit();
        return count;
    };
    exporting_->run(write, [this, path](int count) {
        emit desk().notice(tr("Wrote %Ln line(s) to %1.", nullptr, count).arg(path), false);
        refreshActions();
    });
    emit desk().notice(tr("Exporting the log…"), false);
    refreshActions();
}

} // namespace tapeyard
