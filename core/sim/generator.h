#pragma once

#include "model/catalogue.h"
#include "model/request.h"
#include "model/site.h"

#include <functional>
#include <vector>

namespace tapeyard {

/// The x/y rule: the share `requests` of all requests goes to the share `cassettes` of all cassettes.
struct Locality {
    double requests = 0.8;
    double cassettes = 0.2;
};

struct WorkloadSpec {
    double requestsPerHour = 0; ///< Zero generates nothing.
    int requests = 50'000;
    Locality locality;
    Bytes fileSize = megabytes(100);
    double fill = 0.95;            ///< The share of slots that get a cassette, where no inventory says.
    std::vector<int> hotCassettes; ///< How many are hot in each archiver. If empty, they are scattered at random.
};

/// Puts full cassettes with made-up barcodes into slots chosen at random.
void stockArchivers(const Site& site, const WorkloadSpec& spec, std::uint64_t seed, Catalogue& catalogue);

/// Poisson arrivals for the catalogue's data cassettes, of which there must be one. Only files that are requested
/// enter the catalogue, so a large site costs no more than its requests.
std::vector<Demand> generateDemands(const Site& site, const WorkloadSpec& spec, std::uint64_t seed,
                                    Catalogue& catalogue, const std::function<void(double)>& reportProgress);

} // namespace tapeyard
