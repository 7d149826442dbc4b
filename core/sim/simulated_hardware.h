#pragma once

#include "engine/hardware.h"

#include <optional>
#include <vector>

namespace tapeyard {

/// Robots, wagons and drives that take exactly the site's timings, in virtual time.
class SimulatedHardware final : public Hardware {
public:
    /// The site must outlive this and its copies.
    explicit SimulatedHardware(const Site& site) : site_(&site) {}

    void start(Time now, const Command& command) override;

    std::optional<Time> nextCompletionTime() const
    {
        return heap_.empty() ? std::nullopt : std::optional(heap_.front().due);
    }
    Completion takeNextCompletion();

    bool operator==(const SimulatedHardware&) const = default;

private:
    struct Pending {
        Time due;
        std::uint64_t sequence = 0; ///< Orders completions that fall on the same instant.
        Completion completion;

        bool operator==(const Pending&) const = default;
    };

    /// A lambda, as the heap's algorithms would call a function through its pointer.
    static constexpr auto isLater = [](const Pending& one, const Pending& other) {
        return one.due != other.due ? one.due > other.due : one.sequence > other.sequence;
    };

    const Site* site_;
    std::vector<Pending> heap_;
    std::uint64_t started_ = 0;
};

} // namespace tapeyard
