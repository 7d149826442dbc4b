#pragma once

#include "model/catalogue.h"
#include "model/request.h"
#include "model/site.h"

#include <functional>
#include <vector>

namespace tapeyard {

/// The x/y rule: the share `requests` of all requests goes to the share `data` of all cassettes, or files.
struct Locality {
    double requests = 0.8;
    double data = 0.2;
};

struct WorkloadSpec {
    enum class Kind { Poisson, Satellite };

    Kind kind = Kind::Poisson;
    double requestsPerHour = 0; ///< With this and `clients` zero, nothing is generated.
    int clients = 0;            ///< Of a closed loop.
    double slowdown = 1;        ///< Stretches the time between requests, also those of a trace.
    int requests = 50'000;
    Locality locality;
    bool filesAreHot = false; ///< The locality is among the files of every cassette, and not among cassettes.
    bool replicated = false;  ///< The hot files have replicas from the start.
    Bytes fileSize = megabytes(100);
    Bytes largestFile = fileSize; ///< Sizes are uniform between the two.
    ByteRate playback;
    double fill = 0.95;            ///< The share of slots that get a cassette, where no inventory says.
    std::vector<int> hotCassettes; ///< How many are hot in each archiver. If empty, they are scattered at random.
};

/// Puts full cassettes with made-up barcodes into slots chosen at random.
void stockArchivers(const Site& site, const WorkloadSpec& spec, std::uint64_t seed, Catalogue& catalogue);

/// Poisson arrivals for the catalogue's data cassettes, of which there must be one. Only files that are requested
/// enter the catalogue, so a large site costs no more than its requests. Where files are hot, this
/// also makes the replicas that the run starts with.
std::vector<Demand> generateDemands(const Site& site, const WorkloadSpec& spec, std::uint64_t seed,
                                    Catalogue& catalogue, const std::function<void(double)>& reportProgress);

} // namespace tapeyard
