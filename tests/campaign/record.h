#pragma once

#include <QElapsedTimer>
#include <QJsonObject>
#include <QStringList>

#include <map>
#include <vector>

namespace tapeyard::campaign {

enum class Check { CassetteLost, FileLost, Overwritten, WrongRecall, MoveResent, NeverEnded, Crashed };

struct Finding {
    Check check;
    QString text;
};

using Findings = std::vector<Finding>;

/// How often something was tried, and how often it took effect.
struct Count {
    qint64 tried = 0;
    qint64 hit = 0;
};

using Counts = std::map<QString, Count>;

/// What happened in one trial.
struct Record {
    Record() { clock.start(); }

    void note(const QString& step);
    void add(const Findings& more);

    /// For the way from a trial's process to the runner's.
    QJsonObject toJson() const;
    static Record fromJson(const QJsonObject& json);

    QStringList steps;
    Findings findings;
    Counts faults;
    Counts requests;
    QElapsedTimer clock;
};

QString describe(const Finding& finding);

} // namespace tapeyard::campaign
