#pragma once

#include "model/units.h"

#include <functional>
#include <optional>
#include <variant>
#include <vector>

namespace tapeyard::layout {

struct StripingSpec {
    int disks = 0;
    ByteRate disk;
    ByteRate tape;
    ByteRate playback;
    Bytes fragment{1'512'000}; ///< Two cylinders of the paper's disk.
    Duration exchange = 30s;
    double efficiency = 0.9;   ///< The least share of a slice in which data flows; below 1.
    std::optional<int> stride; ///< Otherwise the one with the shortest start delay.
};

enum class StripingObstacle { TapeTooSlow, TooFewDisks, StrideSharesAFactor, PeriodTooLong };

/// The paper's U(subobject).(part).
struct Fragment {
    std::int64_t subobject = 0;
    int part = 0;
    bool operator==(const Fragment&) const = default;
};

/// A fragment that is written to a disk or read from it. Time counts in units, from the first such transfer.
struct Transfer {
    std::int64_t unit = 0;
    int disk = 0;
    Fragment fragment;
};

/// Lau and Lui's staggered striping of an object that plays from a disk array while it is still coming from tape.
class Striping {
public:
    using Visit = std::function<void(const Transfer&)>;
    static constexpr std::int64_t mostFragmentsInPeriod = 10'000'000;

    static std::variant<Striping, StripingObstacle> plan(const StripingSpec& spec);
    /// How many disks play the object together: the paper's M.
    static int readWidthOf(const StripingSpec& spec);

    /// In the order in which the fragments lie on tape. Places past the object's end are left out.
    void forEachUpload(std::int64_t subobjects, const Visit& visit) const;
    void forEachRetrieval(std::int64_t subobjects, const Visit& visit) const;

    /// After so many units, exactly the object's first fragments have been uploaded.
    std::int64_t periodUnits() const { return periodFragments() / writeWidth; }
    std::int64_t periodFragments() const;
    Duration transfer() const { return unit * sliceUnits; }
    Duration slice() const { return transfer() + spec.exchange; }
    Duration startDelay() const { return unit * delayUnits; }
    /// For one stream: a slice that plays, and the next that arrives.
    Bytes buffer() const { return spec.fragment * (2 * sliceUnits * writeWidth); }
    /// How many disks it takes to play all that one drive uploads.
    int disksForFullRate() const { return writeWidth + (writeWidth + readWidth - 1) / readWidth * readWidth; }

    StripingSpec spec;
    int readWidth = 0;
    int writeWidth = 0; ///< How many fragments the tape gives in a unit: the paper's N.
    int stride = 0;
    int delayUnits = 0;
    Duration unit{}; ///< What one subobject takes to play.
    std::int64_t sliceUnits = 0;

private:
    int diskAt(std::int64_t atUnit, int part) const { return static_cast<int>((atUnit * stride + part) % spec.disks); }
    int delayWith(int candidate) const;
};

} // namespace tapeyard::layout
