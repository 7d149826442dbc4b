#include "request_log.h"

#include "words/csv.h"
#include "words/place_syntax.h"

namespace tapeyard::cli {

namespace {

std::string seconds(Duration time)
{
    return QByteArray::number(toSeconds(time), 'f', 3).toStdString();
}

} // namespace

RequestLog::RequestLog(OutputFile file, const Scenario& scenario)
    : scenario_(scenario), site_(*scenario.site), file_(std::move(file)), rows_(scenario.demands.size())
{
    for (const TimedEvent& event : scenario.events) {
        if (event.verb == TimedEvent::Verb::Add)
            site_ = site_.with(event.added, site_.findArchiver(event.archiver));
    }
}

void RequestLog::record(Time now, const Output& output)
{
    for (const Report& report : output.reports) {
        if (const auto* finished = std::get_if<RequestFinished>(&report)) {
            const Request& request = finished->request;
            rows_[request.id] = {request.demand.arrival, request.data, finished->drive, finished->firstByte, now};
        }
    }
}

std::string RequestLog::textOf(RequestId request) const
{
    const Demand& demand = scenario_.demands[request.index()];
    const Catalogue& catalogue = scenario_.catalogue;
    const Row& row = rows_[request];
    const FileRecord& data = row.arrival ? row.data : catalogue.files[demand.file];
    const std::string text = seconds(row.arrival.value_or(demand.arrival).time_since_epoch()) + ',' +
                             (catalogue.fileNames.empty() ? "" : csvText(catalogue.fileNames[demand.file])) + ',' +
                             (data.cassette ? csvText(catalogue.cassettes[data.cassette].barcode) : "") + ',' +
                             std::to_string(data.offset.count) + ',' + std::to_string(data.size.count) + ',' +
                             (demand.operation == Operation::Write ? "write," : "read,");
    if (!row.arrival)
        return text + ",,\n";
    return text + (row.drive ? csvText(PlaceSyntax::write(site_, site_.target(row.drive)).toStdString()) : "cache") +
           ',' + seconds(row.firstByte - *row.arrival) + ',' + seconds(row.finished - *row.arrival) + '\n';
}

void RequestLog::save()
{
    file_.write("time,file,cassette,offset,size,op,drive,first_byte_s,response_s\n");
    for (const RequestId request : rows_.ids())
        file_.write(textOf(request));
    file_.commit();
}

} // namespace tapeyard::cli
