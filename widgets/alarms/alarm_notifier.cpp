#include "widgets/alarms/alarm_notifier.h"

#include "widgets/shared/preferences.h"

#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QRegularExpression>

namespace tapeyard {

namespace {

/// The command is split first and filled in once, so an alarm's text is never taken for anything else.
QStringList commandFor(const QString& command, const Alarm& alarm, const QString& site)
{
    static const QRegularExpression field(R"(\{(priority|key|text|site)\})");
    const std::map<QString, QString> values{{"priority", CauseRule::keywordOf(alarm.rule().priority)},
                                            {"key", alarm.key},
                                            {"text", alarm.text},
                                            {"site", site}};
    QStringList words = QProcess::splitCommand(command);
    for (QString& word : words) {
        for (QRegularExpressionMatch match = field.match(word); match.hasMatch();) {
            const QString& value = values.at(match.captured(1));
            const qsizetype start = match.capturedStart();
            word.replace(start, match.capturedLength(), value);
            match = field.match(word, start + value.size());
        }
    }
    return words;
}

} // namespace

AlarmNotifier::AlarmNotifier(Desk& desk, QObject* parent) : QObject(parent), desk_(desk)
{
    process_.setStandardInputFile(QProcess::nullDevice());
    process_.setStandardOutputFile(QProcess::nullDevice());
    patience_.setSingleShot(true);
    patience_.setInterval(30s);
    connect(&patience_, &QTimer::timeout, &process_, &QProcess::kill);
    connect(&process_, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
        const QString said = QString::fromLocal8Bit(process_.readAllStandardError().right(200)).simplified();
        if (status != QProcess::NormalExit)
            endRun(tr("it crashed, or took over 30 seconds"));
        else
            endRun(code == 0 ? QString() : tr("it ended with status %1. %2").arg(QString::number(code), said));
    });
    connect(
        &process_, &QProcess::errorOccurred, this,
        [this](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart)
                endRun(process_.errorString());
        },
        Qt::QueuedConnection);
    connect(&desk, &Desk::presentChanged, this, &AlarmNotifier::takeSnapshot);
    connect(this, &AlarmNotifier::outcome, this, [this](const QString& text, bool isProblem) {
        if (isProblem)
            emit desk_.notice(text, true);
    });
}

AlarmNotifier::~AlarmNotifier()
{
    process_.disconnect(this);
    process_.kill();
    process_.waitForFinished();
}

QString AlarmNotifier::siteName() const
{
    return desk_.present() ? QString::fromStdString(desk_.present()->site->name()) : QString("Tapeyard");
}

void AlarmNotifier::takeSnapshot()
{
    const Snapshot& snapshot = *desk_.present();
    if (!snapshot.live)
        return;
    Alarms news;
    std::map<QString, bool> listed;
    for (const Alarm& alarm : *snapshot.alarms) {
        // One that comes off the shelf is news again; one that flaps is not.
        if (alarm.isShelved(snapshot.now))
            continue;
        listed[alarm.key] = alarm.clearedAt.has_value();
        const auto former = listed_.find(alarm.key);
        if (!alarm.clearedAt && !alarm.acknowledgedBy &&
            (former == listed_.end() || (former->second && alarm.times == 1)))
            news.push_back(alarm);
    }
    listed_ = std::move(listed);
    if (!news.empty())
        announce(news, preferences::get(preferences::notifiesDesktop).toBool(),
                 preferences::get(preferences::alarmCommand).toString());
}

void AlarmNotifier::tryOut(bool notifiesDesktop, const QString& command)
{
    announce({{.key = "test", .text = tr("This is a test. Nothing is wrong.")}}, notifiesDesktop, command);
}

void AlarmNotifier::announce(const Alarms& alarms, bool notifiesDesktop, const QString& command)
{
    constexpr int mostLines = 4;
    constexpr int mostWaiting = 200;
    QStringList lines;
    for (const Alarm& alarm : alarms) {
        lines << alarm.text;
        if (!command.trimmed().isEmpty() && waiting_.size() < mostWaiting)
            waiting_ << commandFor(command, alarm, siteName());
    }
    if (notifiesDesktop)
        notifyDesktop(tr("%1: %Ln new alarm(s)", nullptr, static_cast<int>(alarms.size())).arg(siteName()),
                      lines.mid(0, mostLines).join(u'\n'), alarms.front().rule().priority == Priority::High);
    runNext();
}

void AlarmNotifier::notifyDesktop(const QString& title, const QString& text, bool isUrgent)
{
    const QString service = "org.freedesktop.Notifications";
    QDBusMessage call = QDBusMessage::createMethodCall(service, "/org/freedesktop/Notifications", service, "Notify");
    // The body is markup.
    call << "Tapeyard" << 0U << "dialog-warning" << title << text.toHtmlEscaped() << QStringList()
         << QVariantMap{{"urgency", QVariant::fromValue<uchar>(isUrgent ? 2 : 1)}} << -1;
    if (!QDBusConnection::sessionBus().isConnected())
        return emit outcome(tr("The desktop cannot be notified: there is no session bus."), true);
    auto* watcher = new QDBusPendingCallWatcher(QDBusConnection::sessionBus().asyncCall(call), this);
    connect(watcher, &QDBusPendingCallWatcher::finished, this, [this, watcher] {
        emit outcome(watcher->isError() ? tr("The desktop cannot be notified: %1").arg(watcher->error().message())
                                        : tr("The desktop was notified."),
                     watcher->isError());
        watcher->deleteLater();
    });
}

void AlarmNotifier::runNext()
{
    if (waiting_.isEmpty() || patience_.isActive())
        return;
    const QStringList words = waiting_.takeFirst();
    patience_.start();
    process_.start(words.value(0), words.mid(1));
}

void AlarmNotifier::endRun(const QString& failure)
{
    patience_.stop();
    emit outcome(failure.isEmpty() ? tr("The alarm command ran.")
                                   : tr("The alarm command %1 failed: %2").arg(process_.program(), failure),
                 !failure.isEmpty());
    runNext();
}

} // namespace tapeyard
