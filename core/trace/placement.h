#pragma once

#include "input/input_error.h"
#include "model/catalogue.h"
#include "model/site.h"
#include "trace/trace.h"

namespace tapeyard {

/// What had to be assumed to fit a trace to a site.
struct Assumptions {
    int cassettesAdded = 0;
    int sizesAssumed = 0;
};

class TraceDoesNotFit : public InputError {
public:
    using InputError::InputError;
};

/// Adds the trace's files to a catalogue that has none, under the trace's own ids.
///
/// Files with no cassette fill the catalogue's cassettes in order of first request, and then new ones; but one that is
/// first written is left for the engine to place, and blank cassettes are set aside for that. A new cassette goes
/// to the archiver with drives that has the most room. Throws TraceDoesNotFit.
Assumptions placeTrace(const Trace& trace, const Site& site, Bytes assumedSize, Catalogue& catalogue);

} // namespace tapeyard
