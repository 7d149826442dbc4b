#include "live/carriers.h"

#include "live/reconciler.h"
#include "live/virtual_wagons.h"
#include "words/figures.h"

#include <QRegularExpression>

namespace tapeyard::live {

Carriers::Carriers(Picture& picture, Changers& changers, bool asksFirst, std::function<void(const QString&)> tell)
    : picture_(picture), changers_(changers), asksFirst_(asksFirst), tell_(std::move(tell))
{
}

bool Carriers::needsApproval(WagonId wagon) const
{
    return asksFirst_ && picture_.hardwareOf(wagon).carrier == Carrier::Program &&
           !approved_.contains(picture_.indexInFile(wagon));
}

Concern Carriers::approvalRequest(WagonId wagon) const
{
    return {
        Concern::Level::Request,
        tr("The site file wants to run this for %1: %2")
            .arg(picture_.narrator().name(Place(wagon)), CarrierProcess::display(picture_.hardwareOf(wagon).command)),
        wagon, Concern::Remedy::Approve, Cause::WaitsForOperator};
}

void Carriers::begin(const SendWagon& command, MoveId move, Done done)
{
    const Wagon& wagon = picture_.site().wagon(command.wagon);
    Crossing& crossing = crossings_[command.wagon];
    if (crossing.process)
        orphans_.push_back(std::move(crossing.process));
    crossing = {move,           command.cassette, wagon.portAt(wagon.otherEnd(command.to)), wagon.portAt(command.to),
                picture_.now(), std::move(done)};
    crossing.stillSince = crossing.begun;
    changers_.readSoon(command.to);
    changers_.readSoon(wagon.otherEnd(command.to));
}

void Carriers::advance()
{
    std::erase_if(orphans_, [](const auto& process) { return process->outcome().has_value(); });
    std::vector<std::function<void()>> endings;
    for (auto entry = crossings_.begin(); entry != crossings_.end();) {
        Crossing& crossing = entry->second;
        const bool isWanted = picture_.yard().findMove(crossing.move) != nullptr;
        const std::optional<QString> outcome = isWanted ? check(entry->first, crossing) : std::nullopt;
        if (isWanted && !outcome) {
            for (const SlotId port : {crossing.from, crossing.to})
                changers_.readSoon(picture_.site().archiverOf(port), picture_.hardware().timeouts.poll);
            ++entry;
            continue;
        }
        if (outcome)
            endings.emplace_back([done = crossing.done, failure = *outcome] { done(failure); });
        if (crossing.process)
            orphans_.push_back(std::move(crossing.process));
        entry = crossings_.erase(entry);
    }
    for (const auto& ending : endings)
        ending();
}

const scsi::Element* Carriers::portOf(const Crossing& crossing, SlotId port) const
{
    const Changers::Status& status = changers_.status(picture_.site().archiverOf(port));
    return status.readAt >= crossing.stillSince ? status.inventory->find(changers_.addressOf(port)) : nullptr;
}

/// Something in the far port is not enough: its barcode may be unreadable or a duplicate, with ours still waiting.
bool Carriers::hasArrived(const Crossing& crossing) const
{
    const QString barcode = picture_.barcodeOf(crossing.cassette);
    const scsi::Element* near = portOf(crossing, crossing.from);
    const scsi::Element* far = portOf(crossing, crossing.to);
    return near && far && !couldBe(*near, barcode) && couldBe(*far, barcode);
}

std::optional<QString> Carriers::check(WagonId wagon, Crossing& crossing)
{
    const Carrier carrier = picture_.hardwareOf(wagon).carrier;
    if (needsApproval(wagon)) {
        crossing.begun = crossing.stillSince = picture_.now();
        return {};
    }
    if (carrier == Carrier::Program) {
        if (std::optional<QString> failure = checkCommand(wagon, crossing))
            return failure;
    }
    // While its command runs, the carrier's arm may still be in the port.
    if (!crossing.commandRuns && hasArrived(crossing))
        return QString();

    const Duration patience = picture_.hardware().wagonTimeout;
    if (carrier == Carrier::Operator || picture_.now() < crossing.begun + patience)
        return {};
    return tr("it has not reached %1 after %2")
        .arg(picture_.narrator().name(Place(crossing.to)), Figure::duration(patience));
}

/// Runs the command once, when no earlier run is still going and the ports are seen to be ready. Returns its failure.
std::optional<QString> Carriers::checkCommand(WagonId wagon, Crossing& crossing)
{
    const QString lockPath = picture_.hardware().state + ".wagon" + QString::number(picture_.indexInFile(wagon) + 1);
    std::optional<QString> outcome = crossing.process ? crossing.process->outcome() : std::nullopt;
    if (outcome && !outcome->isEmpty())
        return outcome;
    const bool runs = crossing.process ? !outcome : CarrierProcess::isRunning(lockPath);
    if (runs && !crossing.process && !crossing.commandRuns)
        tell_(
            tr("Waiting for the command that was started earlier for %1.").arg(picture_.narrator().name(Place(wagon))));
    if (std::exchange(crossing.commandRuns, runs) && !runs) {
        crossing.stillSince = picture_.now();
        for (const SlotId port : {crossing.from, crossing.to})
            changers_.readSoon(picture_.site().archiverOf(port));
    }

    const scsi::Element* near = portOf(crossing, crossing.from);
    const scsi::Element* far = portOf(crossing, crossing.to);
    if (runs || crossing.process || !near || !far || far->full ||
        !couldBe(*near, picture_.barcodeOf(crossing.cassette)))
        return {};
    const QStringList command = commandFor(wagon, crossing);
    tell_(tr("Running: %1").arg(CarrierProcess::display(command)));
    crossing.process = std::make_unique<CarrierProcess>(command, picture_.hardware().folder, lockPath);
    crossing.commandRuns = true;
    return {};
}

QStringList Carriers::commandFor(WagonId wagon, const Crossing& crossing) const
{
    const Narrator narrator = picture_.narrator();
    const std::map<QString, QString> values{{"from", narrator.name(picture_.site().archiverOf(crossing.from))},
                                            {"to", narrator.name(picture_.site().archiverOf(crossing.to))},
                                            {"from_address", QString::number(changers_.addressOf(crossing.from).value)},
                                            {"to_address", QString::number(changers_.addressOf(crossing.to).value)},
                                            {"barcode", picture_.barcodeOf(crossing.cassette)}};
    // In one pass, so that a barcode that looks like a placeholder stays what it is.
    static const QRegularExpression placeholder(R"(\{(from|to|from_address|to_address|barcode)\})");
    QStringList command;
    for (const QString& pattern : picture_.hardwareOf(wagon).command) {
        QString argument;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : placeholder.globalMatch(pattern)) {
            argument += pattern.mid(done, match.capturedStart() - done) + values.at(match.captured(1));
            done = match.capturedEnd();
        }
        command << argument + pattern.mid(done);
    }
    return command;
}

QString Carriers::request(WagonId wagon, const Crossing& crossing) const
{
    const Narrator narrator = picture_.narrator();
    QString text = tr("Please carry %1 from %2 to %3.")
                       .arg(narrator.name(crossing.cassette), narrator.name(Place(crossing.from)),
                            narrator.name(Place(crossing.to)));
    if (joinsVirtualLibraries(picture_, wagon))
        text += u' ' + tr("Between virtual libraries, give the move up and set the wagon's carrier to “automatic” in "
                          "the site file.");
    return text;
}

bool Carriers::isBusy() const
{
    return std::ranges::any_of(
        crossings_, [&](const auto& entry) { return picture_.hardwareOf(entry.first).carrier != Carrier::Operator; });
}

void Carriers::addConcerns(std::vector<Concern>& concerns) const
{
    for (const auto& [wagon, crossing] : crossings_) {
        if (needsApproval(wagon))
            concerns.push_back(approvalRequest(wagon));
        else if (picture_.hardwareOf(wagon).carrier == Carrier::Operator)
            concerns.push_back({Concern::Level::Request, request(wagon, crossing), crossing.cassette,
                                Concern::Remedy::GiveUp, Cause::WaitsForOperator});
    }
}

} // namespace tapeyard::live
