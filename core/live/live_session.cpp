#include "live/live_session.h"

#include "live/front_desk.h"
#include "live/oversight/site_log.h"
#include "live/relay.h"

namespace tapeyard::live {

namespace {

/// Just past it, so that a clock shows each second once.
Duration untilNextSecond(Time now)
{
    return 1005ms - now.time_since_epoch() % 1s;
}

} // namespace

LiveSession::LiveSession(std::shared_ptr<Ledger> ledger, bool isConsole) : ledger_(std::move(ledger))
{
    if (!ledger_->socket().isEmpty()) {
        relay_ = new RelayServer(ledger_->socket(), std::bind_front(&LiveSession::instruct, this), this);
        connect(relay_, &RelayServer::clientLeft, this, &LiveSession::progressed);
    }
    connect(this, &Session::snapshotChanged, this, &LiveSession::progressed);
    thread_ = std::jthread([this, isConsole](const std::stop_token& stop) { run(stop, isConsole); });
}

/// The socket goes while the lock is still ours, or it would take the next holder's with it.
LiveSession::~LiveSession()
{
    delete relay_;
}

bool LiveSession::isBusy() const
{
    return busy_ || (relay_ && relay_->hasClients());
}

void LiveSession::postForShownSite(const std::function<void()>& work)
{
    mailbox_.post([this, work, shown = snapshot() ? snapshot()->site : nullptr] {
        if (shown == site_->plant().picture.sharedSite())
            work();
        else
            tell(tr("The site changed shape at that moment, so nothing was done. Please try again."), true);
    });
}

void LiveSession::perform(const Action& action)
{
    ask(action);
}

void LiveSession::inspect(const Subject& subject)
{
    postForShownSite([this, subject] { subject_ = subject; });
}

void LiveSession::follow(const Interest& interest)
{
    mailbox_.post([this, interest] { site_->follow(interest); });
}

void LiveSession::order(const MoveCassette& wish, const MoveEnded& ended)
{
    mailbox_.post([this, wish, ended, shown = snapshot()->site] {
        const auto reply = [this, ended](const Answer& outcome) {
            endedOrders_.emplace_back(ended, outcome.status == Answer::Status::Done ? QString() : outcome.message);
        };
        if (shown == site_->plant().picture.sharedSite())
            desk_->take(Action(wish), {.who = thisUser(), .reply = reply});
        else
            reply({Answer::Status::Failed,
                   tr("The site changed shape at that moment, so nothing was done. Please try again.")});
    });
}

std::shared_future<LogReader> LiveSession::log()
{
    std::promise<LogReader> ready;
    ready.set_value(logOfSite(snapshot()));
    return ready.get_future();
}

void LiveSession::approve(WagonId wagon)
{
    postForShownSite([this, wagon] { site_->plant().carriers.approve(wagon); });
}

void LiveSession::ask(const Errand& errand, const QString& why, bool force)
{
    const auto reply = [this, errand](const Answer& outcome) {
        onOwnThread([this, errand, outcome] {
            if (outcome.status == Answer::Status::NeedsForce)
                emit forceNeeded(errand, outcome.message);
            else
                emit notice(outcome.message, outcome.status != Answer::Status::Done);
        });
    };
    const auto takenOn = [this, errand] {
        if (const auto* action = std::get_if<Action>(&errand))
            answer(*action, {});
    };
    const Asker asker{
        .who = thisUser(), .why = why, .force = force, .waits = true, .accepted = takenOn, .reply = reply};
    const auto work = [this, errand, asker] { desk_->take(errand, asker); };
    if (std::holds_alternative<StopMovement>(errand) || isAboutJobs(errand))
        mailbox_.post(work);
    else
        postForShownSite(work);
}

void LiveSession::instruct(const Instruction& instruction, const Reply& reply)
{
    mailbox_.post([this, instruction, reply] {
        busy_ = true;
        desk_->take(instruction,
                    [this, reply](const Answer& outcome) { onOwnThread([reply, outcome] { reply(outcome); }); });
    });
}

void LiveSession::announce(const QString& text, bool isProblem)
{
    tell(text, isProblem);
    onOwnThread([this, text, isProblem] {
        if (relay_)
            relay_->broadcast(text, isProblem);
    });
}

/// The command line has no panel to show them in.
void LiveSession::announceNewRequests(const LiveState& state)
{
    QStringList requests;
    for (const Concern& concern : state.concerns) {
        if (concern.level != Concern::Level::Request)
            continue;
        requests << concern.text;
        if (!requestsAnnounced_.contains(concern.text))
            announce(concern.text, false);
    }
    requestsAnnounced_ = requests;
}

void LiveSession::run(const std::stop_token& stop, bool isConsole)
{
    LiveSite site(*ledger_, mailbox_, isConsole,
                  [this](const QString& text, bool isProblem) { announce(text, isProblem); });
    FrontDesk desk(site);
    site_ = &site;
    desk_ = &desk;
    if (isConsole && ledger_->control() != Control::Watch) {
        Picture& picture = site.plant().picture;
        picture.save([&](Store& store) {
            store.add(stored::AuditEntry{picture.now(), thisUser(), "control " + keywordOf(ledger_->control())});
        });
    }

    // A command that only moves a cassette does not take on hours of work.
    if (ledger_->control() == Control::Automatic || (isConsole && ledger_->control() == Control::Manual))
        site.jobs().takeUp();

    const Site* inspected = nullptr;
    const auto advance = [&] {
        site.advance();
        desk.advance();
        site.advance();
        if (std::exchange(inspected, &site.plant().picture.site()) != &site.plant().picture.site())
            subject_ = {};
    };
    for (std::chrono::steady_clock::time_point nextFrame; !stop.stop_requested();) {
        advance();
        busy_ = site.isBusy() || desk.isBusy() || site.jobs().isBusy();
        // Small files arrive by the thousand each second, and a snapshot for each would slow them.
        constexpr Duration shortestFrame = 10ms;
        Duration pause = shortestFrame;
        if (std::chrono::steady_clock::now() >= nextFrame) {
            const SnapshotPtr latest = site.snapshot(subject_);
            publish(latest);
            announceNewRequests(*latest->live);
            for (const auto& [ended, failure] : std::exchange(endedOrders_, {}))
                finish(ended, failure);
            nextFrame = std::chrono::steady_clock::now() + shortestFrame;
            // Frames are needed only while something is drawn moving; otherwise the clock and the readings set the
            // pace.
            const HardwareSpec& hardware = ledger_->hardware();
            const Duration rest =
                std::min(untilNextSecond(latest->now), busy_ ? hardware.timeouts.poll : hardware.pollInterval);
            pause = latest->yard.moves.empty() ? rest : 40ms;
        }
        for (const auto& task : mailbox_.take(stop, std::chrono::steady_clock::now() + pause)) {
            task();
            advance();
        }
    }
}

} // namespace tapeyard::live
