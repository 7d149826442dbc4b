#include "request_log.h"

#include "input/input_error.h"
#include "words/csv.h"
#include "words/place_syntax.h"

namespace tapeyard::cli {

namespace {

std::string seconds(Duration time)
{
    return QByteArray::number(toSeconds(time), 'f', 3).toStdString();
}

} // namespace

RequestLog::RequestLog(const QString& path, const Scenario& scenario)
    : scenario_(scenario), file_(path), outcomes_(scenario.demands.size())
{
    if (!file_.open(QIODevice::WriteOnly))
        throw InputError(path, file_.errorString());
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
    file_.write("time,file,cassette,offset,size,op,drive,first_byte_s,response_s\n");
    for (const RequestId request : outcomes_.ids())
        file_.write(QByteArray::fromStdString(row(request)));
    if (!file_.commit())
        throw std::runtime_error(tr("%1: %2").arg(file_.fileName(), file_.errorString()).toStdString());
}

} // namespace tapeyard::cli
