#include "sim/data_checker.h"

#include <algorithm>

namespace tapeyard {

DataChecker::DataChecker(const Catalogue& catalogue)
{
    for (const CassetteRecord& cassette : catalogue.cassettes)
        tapes_.add({cassette.used});
    for (const FileId id : catalogue.files.ids()) {
        if (const FileRecord& file = catalogue.files[id]; file.cassette)
            tapes_[file.cassette].originals.emplace(file.offset, id);
    }
    for (const ReplicaRecord& replica : catalogue.replicas)
        tapes_[replica.data.cassette].replicas[replica.data.offset] = {replica.file};
}

const char* DataChecker::beginWrite(CassetteId cassette, Bytes offset)
{
    Tape& tape = tapes_[cassette];
    // A trace may say that a file is written where it lies, which stands only for the time that this takes.
    if (offset < tape.endOfOriginals)
        return nullptr;
    const auto lost = tape.replicas.lower_bound(offset);
    const bool losesLasting =
        std::any_of(lost, tape.replicas.end(), [](const auto& one) { return one.second.lasting; });
    tape.replicas.erase(lost, tape.replicas.end());
    return losesLasting ? "overwrites a lasting copy: cassette" : nullptr;
}

const char* DataChecker::check(const ReplicaWritten& written)
{
    Tape& tape = tapes_[written.data.cassette];
    tape.replicas[written.data.offset] = {written.file, written.lasting};
    const bool coversOriginal = written.data.offset < tape.endOfOriginals ||
                                (!tape.originals.empty() && written.data.offset <= tape.originals.rbegin()->first);
    return coversOriginal ? "overwrites an original: cassette" : nullptr;
}

const char* DataChecker::check(const RequestFinished& finished)
{
    const Request& request = finished.request;
    Tape& tape = tapes_[request.data.cassette];
    if (request.demand.operation == Operation::Write) {
        tape.originals.emplace(request.data.offset, request.demand.file);
        tape.endOfOriginals = std::max(tape.endOfOriginals, request.data.end());
        return nullptr;
    }
    const auto replica = tape.replicas.find(request.data.offset);
    const bool isThere = tape.originals.contains({request.data.offset, request.demand.file}) ||
                         (replica != tape.replicas.end() && replica->second.file == request.demand.file);
    return isThere ? nullptr : "read where the file is not: cassette";
}

} // namespace tapeyard
