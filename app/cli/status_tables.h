#pragma once

#include <QCoreApplication>
#include <QJsonObject>

namespace tapeyard::cli {

/// The JSON of a status, for people.
class StatusTables {
    Q_DECLARE_TR_FUNCTIONS(StatusTables)

public:
    static QString inventory(const QJsonObject& status);
    static QString health(const QJsonObject& status);

private:
    static QString concerns(const QJsonObject& status);
    static QString remarks(const QJsonObject& cassette);
};

} // namespace tapeyard::cli
