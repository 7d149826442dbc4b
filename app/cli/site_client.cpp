#include "site_client.h"

#include "control/player.h"
#include "engine/planning.h"
#include "live/relay.h"
#include "live/status_report.h"

#include <QEventLoop>
#include <QTextStream>
#include <QTimer>

namespace tapeyard::cli {

using live::Answer;

namespace {

void printNotice(const QString& text, bool /*isProblem*/)
{
    QTextStream(stderr) << text << Qt::endl;
}

} // namespace

SiteClient::SiteClient(RunOptions options, Control needed)
    : options_(std::move(options)), site_(readSite(options_)), needed_(needed)
{
}

SiteClient::~SiteClient()
{
    if (!session_)
        return;
    QEventLoop loop;
    QObject::connect(session_.get(), &live::LiveSession::progressed, &loop, &QEventLoop::quit);
    while (session_->isBusy())
        loop.exec();
    QCoreApplication::processEvents();
}

Answer SiteClient::send(const live::Instruction& instruction, const std::function<void()>& meanwhile)
{
    if (!site_.hardware)
        return answerForSimulation(instruction);

    // The program in control may be just starting, or just ending.
    constexpr int attempts = 3;
    for (int attempt = 0; !session_ && attempt < attempts; ++attempt) {
        if (std::optional<Answer> answer =
                live::relayToController(*site_.hardware, instruction, printNotice, meanwhile))
            return *answer;
        auto ledger = std::make_shared<live::Ledger>(site_, needed_);
        if (ledger->isControlledElsewhere())
            continue;
        session_ = std::make_unique<live::LiveSession>(std::move(ledger), false);
        QObject::connect(session_.get(), &Session::notice, printNotice);
    }
    if (!session_) {
        return {Answer::Status::Failed,
                tr("Another program controls this site or one of its changers, and takes commands "
                   "only from its own user and for its own site file.")};
    }
    return runHere(instruction, meanwhile);
}

Answer SiteClient::sendAside(const live::Instruction& instruction)
{
    if (session_)
        return runHere(instruction);
    const auto ignore = [](const QString& /*notice*/, bool /*isProblem*/) {};
    return (site_.hardware ? live::relayToController(*site_.hardware, instruction, ignore) : std::nullopt)
        .value_or(Answer{Answer::Status::Failed});
}

Answer SiteClient::runHere(const live::Instruction& instruction, const std::function<void()>& meanwhile)
{
    QEventLoop loop;
    QTimer timer;
    if (meanwhile) {
        QObject::connect(&timer, &QTimer::timeout, meanwhile);
        timer.start(100ms);
    }
    Answer answer;
    session_->instruct(instruction, [&](const Answer& given) {
        answer = given;
        loop.quit();
    });
    loop.exec();
    return answer;
}

Answer SiteClient::answerForSimulation(const live::Instruction& instruction) const
{
    if (live::interpretForJobs(instruction))
        return {Answer::Status::Failed,
                tr("This site is simulated, and holds no data. Give its archivers a changer such as virtual:DIR.")};
    const SnapshotPtr snapshot = Player(loadRun(options_)).snapshot();
    const std::variant<live::Errand, Answer> meaning = live::interpret(instruction, *snapshot);
    if (const auto* answer = std::get_if<Answer>(&meaning))
        return *answer;
    const auto& errand = std::get<live::Errand>(meaning);
    if (std::holds_alternative<live::ReportStatus>(errand))
        return live::describeStatus(*snapshot);

    const auto* wish = std::get_if<MoveCassette>(std::get_if<Action>(&errand));
    if (!wish || !instruction.dryRun) {
        return {Answer::Status::Failed, tr("This site is simulated, and keeps nothing from one run to the next. Use "
                                           "--dry-run, or give its archivers a changer such as virtual:DIR.")};
    }
    const PlanOrRefusal planned = planMove(*snapshot->site, snapshot->yard, *wish);
    if (const auto* refusal = std::get_if<Refusal>(&planned))
        return {Answer::Status::Failed, snapshot->narrator().refusal(*refusal)};
    return live::describePlan(*snapshot->site, *snapshot->catalogue, snapshot->yard, std::get<MovePlan>(planned), {});
}

QString databaseOf(const SiteFile& site)
{
    if (!site.hardware)
        throw InputError(SiteClient::tr("This site is simulated, and keeps nothing from one run to the next."));
    return site.hardware->state;
}

} // namespace tapeyard::cli
