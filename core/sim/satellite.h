#pragma once

#include "model/catalogue.h"
#include "model/request.h"
#include "model/site.h"

#include <vector>

/// A synthetic archive in the shape of Nemoto and Kitsuregawa's satellite images. Their log is not public: the counts
/// here are theirs, and the mix of requests is our guess at their figures 13 to 15.
namespace tapeyard::satellite {

constexpr int cassettes = 664;
constexpr int images = 58'637;
constexpr int usualRequests = 489'000;
/// The images that come in during the run are written by this many of its requests.
constexpr int writes = 28'000;
constexpr Bytes fullestCassette = megabytes(6140);

/// Fills an empty catalogue, and returns `requests` demands, of which there must be more than `writes`. The site must
/// have slots for the cassettes.
std::vector<Demand> generate(const Site& site, int requests, std::uint64_t seed, Catalogue& catalogue);

} // namespace tapeyard::satellite
