#include "widgets/workload/pdf_report.h"

#include "widgets/shared/plot.h"
#include "widgets/shared/theme.h"
#include "widgets/workload/chart_plot.h"

namespace tapeyard {

PdfReport::PdfReport(analysis::Analysis analysis, const QString& source) : analysis_(std::move(analysis))
{
    buffer_.open(QIODevice::WriteOnly);
    writer_.setTitle(tr("Workload of %1").arg(source));
    writer_.setCreator("Tapeyard");
    writer_.setResolution(110);
    writer_.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {18, 16, 18, 16}, QPageLayout::Millimeter});
    painter_.begin(&writer_);

    write(writer_.title(), 24, QFont::DemiBold, 16);
    for (const QStringList& row : analysis_.overview()) {
        painter_.setFont(theme::font(13));
        painter_.drawText(QRect(0, top_, 320, 20), Qt::AlignRight, row.back());
        write(row.front(), 13, QFont::Normal, 4);
    }
    top_ += 8;
    for (const QString& note : analysis_.notes)
        write(note, 12);
    top_ += 12;
    write(tr("Advice"), 18, QFont::DemiBold, 10);
    if (analysis_.advice.isEmpty())
        write(tr("Nothing in these numbers speaks for a change."), 13, QFont::Normal, 12);
    for (const analysis::Advice& advice : analysis_.advice) {
        write(advice.headline, 13, QFont::DemiBold, 2);
        write(advice.evidence, 13, QFont::Normal, 12);
    }
    top_ += 12;
}

void PdfReport::makeRoom(int height)
{
    if (top_ + height <= writer_.height())
        return;
    writer_.newPage();
    top_ = 0;
}

void PdfReport::write(const QString& text, int pixels, QFont::Weight weight, int gapAfter)
{
    painter_.setFont(theme::font(pixels, weight));
    painter_.setPen(Qt::black);
    const QRect page(0, 0, writer_.width(), writer_.height());
    const int height = painter_.boundingRect(page, Qt::TextWordWrap, text).height();
    makeRoom(height);
    painter_.drawText(page.translated(0, top_), Qt::TextWordWrap, text);
    top_ += height + gapAfter;
}

bool PdfReport::addNextChart()
{
    if (next_ == analysis_.charts.size())
        return false;
    const analysis::Chart& chart = analysis_.charts.at(next_++);
    constexpr int chartHeight = 320;
    constexpr int textHeight = 44;
    if (chart.rowCount() == 0) {
        makeRoom(textHeight);
        write(chart.title, 14, QFont::DemiBold, 2);
    } else {
        makeRoom(chartHeight + textHeight);
        Plot plot(Plot::Setting::Paper);
        plot.setData(plotOf(chart));
        plot.print(painter_, {0, top_, writer_.width(), chartHeight});
        top_ += chartHeight;
    }
    write(chart.reading, 12, QFont::Normal, 24);
    return true;
}

QByteArray PdfReport::finish()
{
    painter_.end();
    return buffer_.data();
}

} // namespace tapeyard
