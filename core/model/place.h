#pragma once

#include "model/ids.h"

namespace tapeyard {

/// Where a cassette can lie. A default-constructed place is outside the library and tests false.
class Place {
public:
    constexpr Place() = default;
    constexpr Place(SlotId slot) : Place(Kind::Slot, slot) {}
    constexpr Place(DriveId drive) : Place(Kind::Drive, drive) {}
    constexpr Place(WagonId wagon) : Place(Kind::Wagon, wagon) {}

    /// A cassette lies here only when a move has broken down.
    static constexpr Place gripperOf(ArchiverId archiver) { return {Kind::Gripper, archiver}; }

    /// Each of these is a null id if the place is of another kind.
    constexpr SlotId slot() const { return as<SlotId>(Kind::Slot); }
    constexpr DriveId drive() const { return as<DriveId>(Kind::Drive); }
    constexpr WagonId wagon() const { return as<WagonId>(Kind::Wagon); }
    constexpr ArchiverId gripper() const { return as<ArchiverId>(Kind::Gripper); }

    constexpr explicit operator bool() const { return kind_ != Kind::Outside; }
    constexpr auto operator<=>(const Place&) const = default;

private:
    enum class Kind : std::uint8_t { Outside, Slot, Drive, Wagon, Gripper };

    template <typename IdType>
    constexpr Place(Kind kind, IdType id) : kind_(id ? kind : Kind::Outside), index_(id ? id.index() : 0)
    {
    }

    template <typename IdType>
    constexpr IdType as(Kind kind) const
    {
        return kind_ == kind ? IdType(index_) : IdType();
    }

    Kind kind_ = Kind::Outside;
    std::uint32_t index_ = 0;
};

/// Where an operator sends a cassette: one slot or drive or, with no place, any free slot of the archiver.
struct Target {
    ArchiverId archiver;
    Place place;

    bool operator==(const Target&) const = default;
};

} // namespace tapeyard
