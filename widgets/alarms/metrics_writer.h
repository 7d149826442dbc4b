#pragma once

#include "widgets/shared/desk.h"

#include <QTimer>

namespace tapeyard {

class Background;

/// Keeps a Prometheus text file up to date with the open site.
class MetricsWriter : public QObject {
    Q_OBJECT

public:
    MetricsWriter(Desk& desk, QObject* parent);

    /// For a real site. An empty path ends it.
    void setPreferredFile(const QString& path);
    /// For any site, and in place of the other.
    void setFile(const QString& path) { given_ = path; }

private:
    void write();

    Desk& desk_;
    Background* writing_;
    QTimer timer_;
    QString preferred_;
    QString given_;
    QString lastFailure_;
};

} // namespace tapeyard
