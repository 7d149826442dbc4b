#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>

namespace tapeyard {

/// Looks at eight bytes at a time, as every byte of a trace passes through here.
inline bool isAscii(std::string_view text)
{
    std::uint64_t bits = 0;
    std::size_t done = 0;
    for (std::uint64_t word = 0; done + sizeof word <= text.size(); done += sizeof word) {
        std::memcpy(&word, &text[done], sizeof word);
        bits |= word;
    }
    for (const char byte : text.substr(done))
        bits |= static_cast<unsigned char>(byte);
    return (bits & 0x8080'8080'8080'8080) == 0;
}

} // namespace tapeyard
