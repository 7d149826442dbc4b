#pragma once

#include "input/line_reader.h"

#include <optional>
#include <string>
#include <vector>

namespace tapeyard {

/// Saved output of `mtx status`.
struct MtxStatus {
    struct Cassette {
        std::string barcode; ///< Empty if it has none that could be read.
        std::optional<int> drive;
        /// mtx numbers the ports on from the last slot. For a loaded cassette, this is where it came from, or 0.
        int element = 0;
        std::int64_t line = 0;
    };

    int drives = 0;
    int storage = 0;
    int ports = 0;
    std::vector<Cassette> cassettes;
};

/// Empty if the file does not start as such output does. Throws an InputError if it does, and then goes wrong.
std::optional<MtxStatus> readMtxStatus(const QString& path, Progress* progress = nullptr);
std::optional<MtxStatus> readMtxStatus(LineReader& lines);

} // namespace tapeyard
