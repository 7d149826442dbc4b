#pragma once

#include "widgets/shared/desk.h"

#include <QProcess>
#include <QTimer>

namespace tapeyard {

/// Tells the desktop of a real site's new alarms, and runs a command for each, as the preferences say.
class AlarmNotifier : public QObject {
    Q_OBJECT

public:
    explicit AlarmNotifier(Desk& desk, QObject* parent = nullptr);
    ~AlarmNotifier() override;
    Q_DISABLE_COPY_MOVE(AlarmNotifier)

    /// Sends a made-up alarm, so that the operator can see that it gets through.
    void tryOut(bool notifiesDesktop, const QString& command);

signals:
    /// How a notification or a command went.
    void outcome(const QString& text, bool isProblem);

private:
    void takeSnapshot();
    void announce(const Alarms& alarms, bool notifiesDesktop, const QString& command);
    void notifyDesktop(const QString& title, const QString& text, bool isUrgent);
    void runNext();
    void endRun(const QString& failure);
    QString siteName() const;

    Desk& desk_;
    std::map<QString, bool> listed_; ///< Whether each had cleared.
    QList<QStringList> waiting_;
    QProcess process_;
    QTimer patience_;
};

} // namespace tapeyard
