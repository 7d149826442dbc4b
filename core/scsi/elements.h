#pragma once

#include <QString>

#include <array>
#include <compare>
#include <cstdint>
#include <optional>
#include <vector>

namespace tapeyard::scsi {

/// A changer's own number for a place that can hold a cassette.
struct ElementAddress {
    std::uint16_t value = 0;

    constexpr auto operator<=>(const ElementAddress&) const = default;
};

/// The values are SMC's element type codes.
enum class ElementType : std::uint8_t { Gripper = 1, Slot = 2, Port = 3, Drive = 4 };

constexpr std::array elementTypes{ElementType::Gripper, ElementType::Slot, ElementType::Port, ElementType::Drive};

/// The consecutive addresses of one type of element. Offsets count from 0.
struct ElementRange {
    ElementAddress first;
    int count = 0;

    ElementAddress operator[](int offset) const { return {std::uint16_t(first.value + offset)}; }
    int offsetOf(ElementAddress address) const { return address.value - first.value; }
    bool contains(ElementAddress address) const { return address >= first && offsetOf(address) < count; }
    bool operator==(const ElementRange&) const = default;
};

struct Geometry {
    ElementRange grippers;
    ElementRange storage; ///< The slots; Qt has taken that word.
    ElementRange ports;
    ElementRange drives;

    ElementRange range(ElementType type) const { return std::array{grippers, storage, ports, drives}[int(type) - 1]; }

    std::optional<ElementType> typeOf(ElementAddress address) const
    {
        for (const ElementType type : elementTypes) {
            if (range(type).contains(address))
                return type;
        }
        return std::nullopt;
    }
    bool operator==(const Geometry&) const = default;
};

struct Element {
    ElementAddress address;
    ElementType type = ElementType::Slot;
    bool full = false;                    ///< The only word on whether a cassette is here.
    QString barcode;                      ///< Empty if unreadable. Not unique; compare with sameBarcode().
    bool cleaner = false;                 ///< By medium type or by barcode.
    bool accessible = true;               ///< Whether the robot can reach it now.
    bool abnormal = false;                ///< The changer doubts this element, so `full` may be wrong.
    bool placedByHand = false;            ///< Ports only: the cassette came from outside.
    std::optional<ElementAddress> source; ///< Where the cassette last was. A hint: may be wrong, or refilled.

    bool operator==(const Element&) const = default;
};

struct Inventory {
    Geometry geometry;
    std::vector<Element> elements; ///< Grippers, slots, ports, drives; each by address.
    int unreported = 0;            ///< Elements left out by the changer, as when a magazine is out. Not empty ones.

    /// Searches the whole list. Null if the element was not reported.
    const Element* find(ElementAddress address) const
    {
        for (const Element& element : elements) {
            if (element.address == address)
                return &element;
        }
        return nullptr;
    }
};

/// What a changer says about the drive in one of its elements.
struct DriveIdentifier {
    ElementAddress address;
    QString text; ///< A serial number, often after vendor and product. Empty if the changer gives none.
};

enum class DeviceKind { Changer, Drive, Other };

struct Identity {
    DeviceKind kind = DeviceKind::Other;
    QString vendor;
    QString product;
    QString revision;
    QString serial; ///< Empty if the device has none.
};

} // namespace tapeyard::scsi
