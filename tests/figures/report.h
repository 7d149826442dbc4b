#pragma once

#include "control/comparison.h"

#include <QStringList>

namespace tapeyard::figures {

/// The page that sets the papers' figures beside ours, as it is being written.
class Report {
public:
    void heading(const QString& title, const QString& text);
    void paragraph(const QString& text);
    void table(const QStringList& columns);
    void row(const QStringList& cells);

    /// `shown`, marked and counted as a miss unless `met`.
    QString judge(const QString& shown, bool met);
    /// Ours and the reference, which it should be within `tolerance` of.
    QString near(const Estimate& ours, double reference, double tolerance);
    /// Ours, and the bound that it should not pass.
    QString atMost(const Estimate& ours, double bound);

    QString text() const;
    int judged() const { return judged_; }
    int misses() const { return misses_; }

private:
    QString text_;
    int judged_ = 0;
    int misses_ = 0;
};

QString number(double value);
QString number(const Estimate& estimate);
/// "+4.2 %"
QString change(double ours, double reference);

/// An example site with `settings`, which spaces part, under one policy and over several seeds.
ComparisonRow simulate(const QString& example, const QString& policy, const QString& settings, int seeds);
ComparisonRow simulate(const RunOptions& options, int seeds);
Estimate measure(const ComparisonRow& row, const char* key);
QString outsidePath(const QString& relative);

void reportNemoto(Report& report);
void reportLau(Report& report);
/// These two need the outside data.
void reportEcmwf(Report& report);
void reportCaches(Report& report);
void reportReadOrder(Report& report);

} // namespace tapeyard::figures
