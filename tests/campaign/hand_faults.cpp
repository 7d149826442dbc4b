#include "campaign/faults.h"

namespace tapeyard::campaign {

namespace {

using scsi::ElementAddress;
using scsi::ElementRange;
using scsi::ElementType;
using Types = std::vector<ElementType>;

const Types racks{ElementType::Slot, ElementType::Port};

bool hasStruck()
{
    return true;
}

std::optional<ElementAddress> drawElement(Dice& dice, const scsi::VirtualState& state, const Types& types, bool full)
{
    std::vector<ElementAddress> found;
    for (const ElementType type : types) {
        const ElementRange range = state.geometry.range(type);
        for (int offset = 0; offset < range.count; ++offset) {
            if (state.cassettes.contains(range[offset]) == full)
                found.push_back(range[offset]);
        }
    }
    return found.empty() ? std::nullopt : std::optional(dice.pick(found));
}

/// Whatever the robot is doing. If `swaps`, it changes places with another cassette.
std::function<Lift(Scene&)> shift(const Types& sources, const Types& destinations, bool swaps = false)
{
    return [=](Scene& scene) {
        Lift lift;
        // Such a drive shows a changed tape only by its position, which is the same at the start of both.
        if (destinations.front() == ElementType::Drive &&
            scene.library.spec.quirks.contains(scsi::Quirk::NoAttentionOnLoad))
            return lift;
        scene.library.machine.change([&](scsi::VirtualState& state) {
            const std::optional<ElementAddress> from = drawElement(scene.dice, state, sources, true);
            const std::optional<ElementAddress> to = drawElement(scene.dice, state, destinations, swaps);
            if (!from || !to || from == to)
                return;
            const scsi::VirtualCassette cassette = state.take(*from);
            if (swaps)
                state.put(*from, state.take(*to));
            state.put(*to, cassette);
            // Not every changer notices its door.
            if (scene.dice.chance(0.5))
                state.raiseAttention(scsi::virtualChanger, 0x28, 0x00);
            scene.record.note(
                QString("  %1 from %2 to %3")
                    .arg(cassette.barcode, Spot{&scene.library, *from}.text(), Spot{&scene.library, *to}.text()));
            lift = hasStruck;
        });
        return lift;
    };
}

Lift takeAway(Scene& scene)
{
    std::optional<scsi::VirtualCassette> taken;
    scene.library.machine.change([&](scsi::VirtualState& state) {
        if (const std::optional<ElementAddress> from = drawElement(scene.dice, state, racks, true)) {
            taken = state.take(*from);
            scene.record.note(QString("  %1 from %2").arg(taken->barcode, Spot{&scene.library, *from}.text()));
        }
    });
    if (!taken)
        return {};
    return [scene, cassette = *taken]() mutable {
        scene.library.machine.change([&](scsi::VirtualState& state) {
            const ElementAddress to = drawElement(scene.dice, state, racks, false).value();
            state.put(to, cassette);
            state.raiseAttention(scsi::virtualChanger, 0x28, 0x01);
            scene.record.note(QString("%1 comes back to %2").arg(cassette.barcode, Spot{&scene.library, to}.text()));
        });
        return true;
    };
}

/// From any port to any port of another library, with or without a wagon between them.
Lift misdeliver(Scene& scene)
{
    const Library& other = scene.site.drawLibrary(scene.dice, &scene.library);
    const auto from = drawElement(scene.dice, scene.library.machine.state(), {ElementType::Port}, true);
    const auto to = drawElement(scene.dice, other.machine.state(), {ElementType::Port}, false);
    if (!from || !to || &other == &scene.library)
        return {};
    try {
        scene.library.machine.carry(*from, other.machine, *to);
    } catch (const scsi::DeviceError& error) {
        // A robot has been quicker.
        if (error.failure() != scsi::Failure::Mismatch)
            throw;
        return {};
    }
    scene.record.note(QString("  from %1 to %2").arg(Spot{&scene.library, *from}.text(), Spot{&other, *to}.text()));
    return hasStruck;
}

} // namespace

std::vector<FaultKind> handFaults()
{
    using enum FaultKind::Lasts;
    return {
        {"hand moves a cassette", 3, AMoment, Bait::Move, shift(racks, racks)},
        {"hand swaps two cassettes", 2, AMoment, Bait::Move, shift(racks, racks, true)},
        {"hand empties a drive", 2, AMoment, Bait::Data, shift({ElementType::Drive}, racks)},
        {"hand loads a drive", 1, AMoment, Bait::Data, shift(racks, {ElementType::Drive})},
        {"hand swaps a drive's cassette", 1, AMoment, Bait::Data, shift(racks, {ElementType::Drive}, true)},
        {"hand takes a cassette away", 2, SomeSteps, Bait::Data, takeAway},
        {"hand carries to another library", 3, AMoment, Bait::Crossing, misdeliver},
    };
}

} // namespace tapeyard::campaign
