#include "request_log.h"

#include "input/input_error.h"
#include "words/csv.h"
#include "words/place_syntax.h"

#include <QFileInfo>
#include <QSaveFile>

namespace tapeyard::cli {

namespace {

std::string seconds(Duration time)
{
    return QByteArray::number(toSeconds(time), 'f', 3).toStdString();
}

/// A file is replaced whole once it is complete. A pipe or a device must be written to, and not replaced.
std::unique_ptr<QFileDevice> fileAt(const QString& path)
{
    if (const QFileInfo existing(path); existing.exists() && !existing.isFile())
        return std::make_unique<QFile>(path);
    return std::make_unique<QSaveFile>(path);
}

} // namespace

RequestLog::RequestLog(const QString& path, const Scenario& scenario)
    : scenario_(scenario), file_(fileAt(path)), outcomes_(scenario.demands.size())
{
    if (!file_->open(QIODevice::WriteOnly))
        throw InputError(path, file_->errorString());
}

void RequestLog::record(Time now, const Output& output)
{
    for (const Report& report : output.reports) {
        if (const auto* finished = std::get_if<RequestFinished>(&report))
            outcomes_[finished->request.id] = {finished->drive, finished->firstByte, now};
    }
}

std::string RequestLog::row(RequestId request) const
{
    const Demand& demand = scenario_.demands[request.index()];
    const Catalogue& catalogue = scenario_.catalogue;
    const FileRecord& file = catalogue.files[demand.file];
    std::string row = seconds(demand.arrival.time_since_epoch()) + ',' +
                      (catalogue.fileNames.empty() ? "" : csvText(catalogue.fileNames[demand.file])) + ',' +
                      csvText(catalogue.cassettes[file.cassette].barcode) + ',' + std::to_string(file.offset.count) +
                      ',' + std::to_string(file.size.count) + ',' +
                      (demand.operation == Operation::Write ? "write," : "read,");
    const Outcome& outcome = outcomes_[request];
    if (!outcome.drive)
        return row + ",,\n";
    const Site& site = *scenario_.site;
    return row + csvText(PlaceSyntax::write(site, site.target(outcome.drive)).toStdString()) + ',' +
           seconds(outcome.firstByte - demand.arrival) + ',' + seconds(outcome.finished - demand.arrival) + '\n';
}

void RequestLog::save()
{
    bool written = file_->write("time,file,cassette,offset,size,op,drive,first_byte_s,response_s\n") >= 0;
    for (const RequestId request : outcomes_.ids())
        written = written && file_->write(QByteArray::fromStdString(row(request))) >= 0;
    auto* replacement = qobject_cast<QSaveFile*>(file_.get());
    if (!written || !(replacement ? replacement->commit() : file_->flush()))
        throw std::runtime_error(tr("%1: %2").arg(file_->fileName(), file_->errorString()).toStdString());
}

} // namespace tapeyard::cli
