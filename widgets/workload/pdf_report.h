#pragma once

#include "analysis/analysis.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace tapeyard {

/// A whole analysis as a PDF. Charts can be drawn only on the window's thread, so it is written one at a time.
class PdfReport {
    Q_DECLARE_TR_FUNCTIONS(PdfReport)

public:
    /// Writes the summary and the advice.
    PdfReport(analysis::Analysis analysis, const QString& source);

    /// False once all are done.
    bool addNextChart();
    double fraction() const { return static_cast<double>(next_) / static_cast<double>(analysis_.charts.size()); }
    QByteArray finish();

private:
    void makeRoom(int height);
    void write(const QString& text, int pixels, QFont::Weight weight = QFont::Normal, int gapAfter = 6);

    analysis::Analysis analysis_;
    QBuffer buffer_;
    QPdfWriter writer_{&buffer_};
    QPainter painter_;
    int top_ = 0;
    qsizetype next_ = 0;
};

} // namespace tapeyard
