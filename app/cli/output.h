#pragma once

#include <QElapsedTimer>
#include <QJsonObject>
#include <QList>
#include <QStringList>

#include <future>

namespace tapeyard::cli {

/// Lines up the columns. Those from `firstFigure` on are aligned to the right.
QString formatTable(const QList<QStringList>& rows, qsizetype firstFigure = std::numeric_limits<qsizetype>::max());

void printJson(const QJsonObject& object);

/// A percentage on standard error, shown only on a terminal and only once the work has taken a while.
class ProgressLine {
public:
    explicit ProgressLine(QString label);
    ~ProgressLine();
    Q_DISABLE_COPY_MOVE(ProgressLine)

    void show(double fraction);

private:
    QString label_;
    QElapsedTimer sinceShown_;
    bool shown_ = false;
};

/// Returns what `work` does, and meanwhile shows `progress.fraction()`.
template <typename Watched, typename Work>
auto withProgress(const QString& label, const Watched& progress, Work work)
{
    ProgressLine line(label);
    auto result = std::async(std::launch::async, work);
    while (result.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready)
        line.show(progress.fraction());
    return result.get();
}

} // namespace tapeyard::cli
