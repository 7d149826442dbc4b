#include "input/quantities.h"
#include "scsi/codec/replies.h"
#include "scsi/codec/sense.h"
#include "scsi/codec/stream.h"
#include "site/mtx_status.h"
#include "trace/trace_preview.h"
#include "trace/trace_reader.h"

#include <sys/mman.h>
#include <unistd.h>

#include <map>

namespace tapeyard {

namespace {

void expect(bool holds)
{
    if (!holds)
        std::abort();
}

/// Any text may be refused, but with nothing other than an InputError.
template <typename Parse>
void attempt(Parse parse)
{
    try {
        parse();
    } catch (const InputError& error) {
        expect(!error.message().isEmpty());
    }
}

/// The first byte chooses the options.
void fuzzTraces(std::string_view bytes)
{
    static const int file = memfd_create("trace", 0);
    const unsigned choice = bytes.empty() ? 0 : static_cast<unsigned char>(bytes.front());
    bytes.remove_prefix(bytes.empty() ? 0 : 1);
    expect(ftruncate(file, 0) == 0 && pwrite(file, bytes.data(), bytes.size(), 0) == std::ssize(bytes));
    const TraceInput input{{QString("/proc/self/fd/%1").arg(file)},
                           choice & 2 ? "cassette,time,busy" : "",
                           {.encoding = choice & 4 ? "cp932" : "",
                            .dates = QStringList{"", "mdy", "ymd", "spreadsheet"}[choice >> 3 & 3],
                            .timeZone = choice & 64 ? "Europe/Berlin" : "",
                            .skipBadRows = (choice & 1) != 0}};
    if (choice >= 0xF0)
        previewTrace(input);
    attempt([&] {
        const Trace trace = readTrace(input);
        expect(trace.demands.front().arrival == Time() && std::ranges::is_sorted(trace.demands, {}, &Demand::arrival));
        for (const Demand& demand : trace.demands) {
            const TraceFile& named = trace.files[demand.file];
            expect(demand.busy.value_or(0s) >= 0s && named.size.value_or(Bytes{}) >= Bytes{});
            expect(!(named.name + named.cassette).empty() && QByteArrayView(named.name).isValidUtf8());
        }
    });
}

void fuzzQuantities(std::string_view text)
{
    attempt([&] { expect(Quantity::seconds(text) >= 0s && Quantity::seconds(text) <= Quantity::longestDuration); });
    attempt([&] { expect(Quantity::bytes(text) >= Bytes{}); });
    attempt([&] { expect(std::isfinite(Quantity::bytesPerSecond(text).bytesPerSecond)); });
    attempt([&] { expect(Quantity::perHour(text) >= 0); });
    attempt([&] { expect(Quantity::share(text) >= 0); });
    attempt([&] { expect(Quantity::wholeNumber(text, 1, 100) <= 100); });
    parseTimestamp(text);
    scanSpelledTime(text, DateOrder::Unknown);
    static RowReader rows(TextInMemory{"cell", {}});
    attempt([&] { expect(NumberReader(rows).bytes(text) >= Bytes{}); });
    attempt([&] { expect(NumberReader(rows).seconds(text, "ms") >= 0s); });
    attempt([&] { expect(NumberReader(rows).wholeNumber(text, 1, 5000) >= 1); });
}

void fuzzMtx(std::string_view text)
{
    attempt([&] {
        LineReader lines(TextInMemory{"status", QByteArrayView(text).toByteArray()});
        const MtxStatus status = readMtxStatus(lines).value_or(MtxStatus());
        expect(status.drives >= 0 && status.storage >= 0 && status.ports >= 0);
        for (const MtxStatus::Cassette& cassette : status.cassettes) {
            expect(cassette.element >= (cassette.drive ? 0 : 1) && cassette.element <= status.storage + status.ports);
            expect(cassette.drive.value_or(-1) < status.drives);
        }
    });
}

void fuzzScsi(std::string_view bytes)
{
    using namespace scsi;
    const Buffer reply(bytes.begin(), bytes.end());
    replies::identity(reply);
    replies::serialNumber(reply);
    replies::luns(reply);
    const Geometry geometry = replies::geometry(reply).value_or(Geometry());
    expect(geometry.storage.first.value + geometry.storage.count <= 0x10000);
    for (const replies::Descriptor& descriptor : replies::elementStatus(reply))
        expect(descriptor.element.barcode.size() <= 32 && (descriptor.element.full || !descriptor.element.source));
    for (const LogPage page : {LogPage::AlertResponse, LogPage::TapeAlert}) {
        for (const TapeAlert& alert : replies::tapeAlerts(reply, page).value_or(std::vector<TapeAlert>()))
            expect(!alert.describe().isEmpty());
    }
    expect(replies::errorCounters(reply, LogPage::ReadErrors).value_or(ErrorCounters()).processed >= Bytes{});
    replies::streamFlags(reply);
    replies::position(reply);
    if (const std::optional<Compression> compression = replies::compression(reply))
        commands::selectCompression(replies::driveMode(reply).value_or(DriveMode()), *compression, true);
    if (const std::optional<Sense> sense = Sense::decode(reply)) {
        sense->action();
        expect(!sense->describe().isEmpty());
    }
}

} // namespace

} // namespace tapeyard

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace tapeyard;
    static const auto fuzz = std::map<QString, void (*)(std::string_view)>{
        {"traces", fuzzTraces},
        {"quantities", fuzzQuantities},
        {"mtx", fuzzMtx},
        {"scsi", fuzzScsi}}.at(qEnvironmentVariable("TAPEYARD_FUZZ"));
    fuzz({reinterpret_cast<const char*>(data), size});
    return 0;
}
