#include "live/carriers.h"

#include "live/reconciler.h"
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
        wagon, Concern::Remedy::Approve};
}

void Carriers::begin(const SendWagon& command, MoveId move, Done done)
{
    const Wagon& wagon = picture_.site().wagon(command.wagon);
    Crossing& crossing = crossings_[command.wagon];
    if (crossing.process)
        orphans_.push_back(std::move(crossing.process));
    crossing = {move,           command.cassette, wagon.portAt(wagon.otherEnd(command.to)), wagon.portAt(command.to),
                picture_.now(), std::move(done)};
    changers_.readSoon(command.to);
    if (picture_.hardwareOf(command.wagon).carrier == Carrier::Operator)
        tell_(request(crossing));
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
            changers_.readSoon(picture_.site().archiverOf(crossing.to), picture_.hardware().timeouts.poll);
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

const scsi::Element* Carriers::farPort(const Crossing& crossing, Time since) const
{
    const Changers::Status& far = changers_.status(picture_.site().archiverOf(crossing.to));
    return far.readAt >= since ? far.inventory->find(changers_.addressOf(crossing.to)) : nullptr;
}

std::optional<QString> Carriers::check(WagonId wagon, Crossing& crossing)
{
    const Carrier carrier = picture_.hardwareOf(wagon).carrier;
    if (needsApproval(wagon)) {
        crossing.begun = picture_.now();
        return {};
    }
    if (carrier == Carrier::Program) {
        if (std::optional<QString> failure = checkCommand(wagon, crossing))
            return failure;
    }
    // While its command runs, the carrier's arm may still be in the port.
    const bool isRunning = crossing.process && !crossing.commandEnded;
    const scsi::Element* port = isRunning ? nullptr : farPort(crossing, crossing.commandEnded.value_or(crossing.begun));
    if (port && couldBe(*port, picture_.barcodeOf(crossing.cassette)))
        return QString();

    const Duration patience = picture_.hardware().wagonTimeout;
    if (carrier == Carrier::Operator || picture_.now() < crossing.begun + patience)
        return {};
    return tr("it has not reached %1 after %2")
        .arg(picture_.narrator().name(Place(crossing.to)), Figure::duration(patience));
}

/// Starts the command once the far port is seen to be empty. Returns its failure, if it has failed.
std::optional<QString> Carriers::checkCommand(WagonId wagon, Crossing& crossing)
{
    if (!crossing.process) {
        const scsi::Element* port = farPort(crossing, crossing.begun);
        const bool earlierOneRuns = !orphans_.empty();
        if (!port || port->full || earlierOneRuns)
            return {};
        const QStringList command = commandFor(wagon, crossing);
        tell_(tr("Running: %1").arg(CarrierProcess::display(command)));
        crossing.process = std::make_unique<CarrierProcess>(command, picture_.hardware().folder);
    }
    std::optional<QString> outcome = crossing.process->outcome();
    if (outcome && !outcome->isEmpty())
        return outcome;
    if (outcome && !crossing.commandEnded) {
        crossing.commandEnded = picture_.now();
        changers_.readSoon(picture_.site().archiverOf(crossing.to));
    }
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

QString Carriers::request(const Crossing& crossing) const
{
    const Narrator narrator = picture_.narrator();
    return tr("Please carry %1 from %2 to %3.")
        .arg(narrator.name(crossing.cassette), narrator.name(Place(crossing.from)), narrator.name(Place(crossing.to)));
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
            concerns.push_back(
                {Concern::Level::Request, request(crossing), crossing.cassette, Concern::Remedy::GiveUp});
    }
}

} // namespace tapeyard::live
