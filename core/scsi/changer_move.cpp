#include "scsi/changer.h"

#include "scsi/barcode.h"

namespace tapeyard::scsi {

namespace {

/// How well an element's content fits a cassette; a later value is a better fit.
enum class Fit { No, Possible, Certain };

Fit fit(const Element& element, const QString& barcode)
{
    if (!element.full)
        return Fit::No;
    if (barcode.isEmpty() || element.barcode.isEmpty())
        return Fit::Possible;
    return sameBarcode(element.barcode, barcode) ? Fit::Certain : Fit::No;
}

bool neverStarted(Failure failure)
{
    return failure == Failure::Unreachable || failure == Failure::Forbidden || failure == Failure::Reserved ||
           failure == Failure::Busy;
}

} // namespace

/// The places that a move touches.
struct Changer::Scene {
    Geometry layout;
    Element source;
    Element destination;
    std::vector<Element> grippers;

    /// The one to move with; none if all are full.
    std::optional<ElementAddress> usableGripper() const
    {
        if (source.type == ElementType::Gripper)
            return source.address;
        // Address 0 asks a changer that lists no gripper for its default one.
        if (grippers.empty())
            return layout.grippers.count > 0 ? layout.grippers.first : ElementAddress{};
        const auto free = std::ranges::find(grippers, false, &Element::full);
        return free == grippers.end() ? std::nullopt : std::optional(free->address);
    }
};

Changer::Scene Changer::look(const Move& move)
{
    // In the order of travel, so that a cassette on its way is not missed.
    Scene scene{geometry()};
    scene.source = readElement(scene.layout, move.from);
    scene.grippers = readElements(ElementType::Gripper, scene.layout.grippers);
    scene.destination = readElement(scene.layout, move.to);
    return scene;
}

void Changer::checkEnds(const Move& move, const Scene& scene) const
{
    if (!scene.source.full)
        throw error(Failure::Mismatch, tr("the source, element %1, is empty").arg(move.from.value));
    if (fit(scene.source, move.barcode) == Fit::No)
        throw error(Failure::Mismatch, tr("the source, element %1, holds %2 and not %3")
                                           .arg(QString::number(move.from.value), scene.source.barcode, move.barcode));
    if (scene.destination.full)
        throw error(Failure::Mismatch, tr("the destination, element %1, is full").arg(move.to.value));
    if (!scene.usableGripper())
        throw error(Failure::Mismatch, tr("the gripper holds another cassette"));
}

Changer::Scene Changer::prepare(const Move& move, SourceDrive source)
{
    Scene scene = look(move);
    checkEnds(move, scene);
    if (source != SourceDrive::Ejected || scene.source.type != ElementType::Drive)
        return scene;

    const Deadline reachable(timeouts().access);
    while (!readElement(scene.layout, move.from).accessible) {
        if (reachable.passed())
            throw error(Failure::TimedOut, tr("the robot still cannot reach element %1, %2 s after the drive ejected")
                                               .arg(move.from.value)
                                               .arg(toSeconds(timeouts().access)));
        pause();
    }
    // Anything may have been moved during the wait.
    scene = look(move);
    checkEnds(move, scene);
    return scene;
}

MoveResult Changer::locate(const Move& move)
{
    try {
        const Scene scene = look(move);
        const Fit atSource = fit(scene.source, move.barcode);
        const Fit atDestination = fit(scene.destination, move.barcode);
        for (const Element& gripper : scene.grippers) {
            const bool isAnEnd = gripper.address == move.from || gripper.address == move.to;
            if (!isAnEnd && fit(gripper, move.barcode) > std::max(atSource, atDestination))
                return {MoveOutcome::InGripper, std::nullopt, gripper.address};
        }
        if (atSource != atDestination)
            return {atDestination > atSource ? MoveOutcome::Done : MoveOutcome::NotDone};
        if (atSource == Fit::No && move.passesOn)
            return {MoveOutcome::Done};
        const QString cause = atSource == Fit::No
                                  ? tr("the cassette is neither in element %1, nor in %2, nor in the gripper")
                                  : tr("elements %1 and %2 both hold what could be the cassette");
        return {MoveOutcome::Unknown, error(Failure::Mismatch, cause.arg(move.from.value).arg(move.to.value))};
    } catch (const DeviceError& failed) {
        return {MoveOutcome::Unknown, failed};
    }
}

MoveResult Changer::settle(const Move& move)
{
    const Deadline end(timeouts().settle);
    Deadline still(timeouts().quiet);
    MoveOutcome before = MoveOutcome::Unknown;
    for (;;) {
        MoveResult seen = locate(move);
        if (seen.outcome == MoveOutcome::Done)
            return seen;
        if (seen.outcome != std::exchange(before, seen.outcome))
            still = Deadline(timeouts().quiet);
        if (seen.outcome != MoveOutcome::Unknown && still.passed())
            return seen;
        if (end.passed())
            return {MoveOutcome::Unknown,
                    seen.error.value_or(error(Failure::TimedOut, tr("the robot may still be moving")))};
        try {
            pause();
        } catch (const DeviceError& interrupted) {
            return {MoveOutcome::Unknown, interrupted};
        }
    }
}

MoveResult Changer::send(const Move& move, ElementAddress gripper)
{
    try {
        sendOnce(commands::moveMedium(gripper, move.from, move.to), timeouts().move);
    } catch (const DeviceError& failed) {
        if (neverStarted(failed.failure()))
            return {MoveOutcome::NotDone, failed};
        // A refusal ends the move. An abort or a reset says no more about the robot than silence does.
        const bool over =
            failed.sense() && failed.sense()->key != SenseKey::Aborted && failed.action() != Action::ReadGeometry;
        MoveResult result = over ? locate(move) : settle(move);
        // An illegal request moves nothing, even if somebody else has since.
        if (result.outcome != MoveOutcome::Done && failed.illegalRequest())
            result = {MoveOutcome::NotDone};
        result.error = failed;
        return result;
    }
    // The changer's word stands unless its elements contradict it: a pass-through may already have emptied the port.
    const MoveOutcome seen = locate(move).outcome;
    if (seen == MoveOutcome::Done || seen == MoveOutcome::Unknown)
        return {MoveOutcome::Done};
    MoveResult result = settle(move);
    if (result.outcome != MoveOutcome::Done)
        result.error = error(Failure::BadReply, tr("it reported a move as done, but the cassette has not arrived"));
    return result;
}

MoveResult Changer::move(const Move& move, SourceDrive source, const std::atomic<bool>* calledOff)
{
    try {
        const Scene scene = prepare(move, source);
        if (calledOff && *calledOff)
            throw error(Failure::Forbidden, tr("the move was called off before it was sent"));
        const QString& barcode = scene.source.barcode.isEmpty() ? move.barcode : scene.source.barcode;
        return send({move.from, move.to, barcode, move.passesOn}, *scene.usableGripper());
    } catch (const DeviceError& failed) {
        return {MoveOutcome::NotDone, failed};
    }
}

} // namespace tapeyard::scsi
