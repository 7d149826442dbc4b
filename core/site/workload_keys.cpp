#include "site/workload_keys.h"

#include "input/quantities.h"
#include "sim/satellite.h"

namespace tapeyard {

namespace {

class WorkloadKeys {
    Q_DECLARE_TR_FUNCTIONS(WorkloadKeys)

public:
    static Locality readLocality(std::string_view text)
    {
        const std::size_t slash = text.find('/');
        const std::optional<double> requests = Quantity::tryNumber(text.substr(0, slash));
        const std::optional<double> data =
            slash == std::string_view::npos ? std::nullopt : Quantity::tryNumber(text.substr(slash + 1));
        const auto isPercent = [](std::optional<double> value) { return value && *value > 0 && *value <= 100; };
        if (!isPercent(requests) || !isPercent(data))
            throw InputError(tr("%1 is not a rule such as 80/20").arg(inQuotes(text)));
        return {*requests / 100, *data / 100};
    }

    static double readRatio(std::string_view text)
    {
        const std::optional<double> ratio = Quantity::tryNumber(text);
        if (!ratio || *ratio < 1e-6 || *ratio > 1e6)
            throw InputError(tr("%1 is not a number from 0.000001 to 1000000").arg(inQuotes(text)));
        return *ratio;
    }

    static void checkSatellite(const SectionReader& keys, const WorkloadSpec& workload, const SiteSpec& site)
    {
        std::int64_t room = 0;
        for (const ArchiverSpec& archiver : site.archivers)
            room += archiver.storage;
        if (room < satellite::cassettes || site.cassette.capacity < satellite::fullestCassette) {
            keys.fail(
                "workload.kind",
                tr("the satellite archive needs %1 slots, and cassettes of at least 6.14GB").arg(satellite::cassettes));
        }
        if (workload.requests <= satellite::writes)
            keys.fail("workload.requests", tr("the satellite archive needs more than %L1").arg(satellite::writes));
    }
};

} // namespace

WorkloadSpec readWorkloadKeys(SectionReader& keys, const CassetteFormat& cassette)
{
    WorkloadSpec workload;
    keys.choose("workload.kind", workload.kind,
                {{"poisson", WorkloadSpec::Kind::Poisson}, {"satellite", WorkloadSpec::Kind::Satellite}});
    if (workload.kind == WorkloadSpec::Kind::Satellite)
        workload.requests = satellite::usualRequests;
    keys.read("workload.rate", workload.requestsPerHour, Quantity::perHour);
    keys.number("workload.requests", workload.requests, 1, 50'000'000);
    keys.number("workload.clients", workload.clients, 0, 1'000'000);
    keys.read("workload.slowdown", workload.slowdown, WorkloadKeys::readRatio);
    keys.read("workload.locality", workload.locality, WorkloadKeys::readLocality);
    keys.choose("workload.hot", workload.filesAreHot, {{"cassettes", false}, {"files", true}});
    keys.flag("workload.replicated", workload.replicated);
    workload.fileSize = std::min(workload.fileSize, cassette.originals);
    keys.read("workload.file_size", workload.fileSize, Quantity::size);
    workload.largestFile = workload.fileSize;
    keys.read("workload.largest_file", workload.largestFile, Quantity::size);
    keys.read("workload.playback", workload.playback, Quantity::rate);
    keys.read("workload.fill", workload.fill, Quantity::share);
    for (const std::string& count : keys.list("workload.hot_cassettes").value_or(std::vector<std::string>())) {
        workload.hotCassettes.push_back(located(keys.placeOf("workload.hot_cassettes"), [&] {
            return static_cast<int>(Quantity::wholeNumber(count, 0, mostSlots));
        }));
    }
    return workload;
}

void checkWorkload(const SectionReader& keys, const WorkloadSpec& workload, const SiteSpec& site)
{
    if (workload.fileSize == Bytes{} || workload.fileSize > site.cassette.originals)
        keys.fail("workload.file_size", WorkloadKeys::tr("it must be above zero, and fit a cassette"));
    if (workload.largestFile < workload.fileSize || workload.largestFile > site.cassette.originals)
        keys.fail("workload.largest_file",
                  WorkloadKeys::tr("it must be at least workload.file_size, and fit a cassette"));
    if (workload.fill <= 0 || workload.fill > 1)
        keys.fail("workload.fill", WorkloadKeys::tr("it must be above 0% and at most 100%"));
    if (workload.requestsPerHour > 0 &&
        workload.requests / workload.requestsPerHour * 3600 > toSeconds(Quantity::longestDuration))
        keys.fail("workload.rate", WorkloadKeys::tr("at this rate, the requests take more than 100 years"));
    if (!workload.hotCassettes.empty() && workload.hotCassettes.size() != site.archivers.size()) {
        keys.fail("workload.hot_cassettes", WorkloadKeys::tr("give one number for each of the %1 archivers, not %2")
                                                .arg(site.archivers.size())
                                                .arg(workload.hotCassettes.size()));
    }
    if (workload.kind == WorkloadSpec::Kind::Satellite)
        WorkloadKeys::checkSatellite(keys, workload, site);
}

} // namespace tapeyard
