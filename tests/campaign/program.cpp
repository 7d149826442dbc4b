#include "campaign/program.h"

#include "campaign/child.h"
#include "campaign/program_body.h"

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace tapeyard::campaign {

namespace {

/// These are asked over and over, and would bury the other steps.
bool isOnlyALook(const QString& words)
{
    return words == "status";
}

} // namespace

Program::Program(QString siteFile, Record& record, Duration patience)
    : siteFile_(std::move(siteFile)), record_(record), patience_(patience)
{
}

void Program::start(bool isConsole)
{
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends.data()) != 0)
        throw std::system_error(errno, std::generic_category(), "socketpair");
    record_.note(isConsole ? "the program starts, as the console" : "the program starts");
    process_ = forkChild([&] {
        close(ends[0]);
        // A killed program leaves its socket behind, which should go with the site.
        qputenv("XDG_RUNTIME_DIR", QFile::encodeName(QFileInfo(siteFile_).path()));
        controlSite(siteFile_, isConsole, {ends[1]});
    });
    close(ends[1]);
    channel_ = {ends[0]};
}

int Program::reap()
{
    int status = 0;
    waitpid(std::exchange(process_, 0), &status, 0);
    close(std::exchange(channel_, {}).descriptor);
    isQuitting_ = hasHadFuse_ = false;
    blown_ = {};
    requests_.clear();
    pleas_.clear();
    return status;
}

void Program::kill()
{
    if (!isRunning())
        return;
    ::kill(process_, SIGKILL);
    // What it said before it died still counts as promised.
    while (const std::optional<QJsonObject> message = channel_.receive())
        take(*message);
    if (const int status = reap(); WIFSIGNALED(status) && WTERMSIG(status) != SIGKILL)
        record_.add({{Check::Crashed, "the program ended with " + describeEnd(status)}});
}

void Program::quit()
{
    if (!isRunning())
        return;
    isQuitting_ = true;
    shutdown(channel_.descriptor, SHUT_WR);
    for (const Duration end = waited_ + patience_; isRunning() && waited_ < end;)
        listen(100ms);
    if (isRunning())
        record_.add({{Check::NeverEnded, "closing the program"}});
    kill();
}

void Program::takeEnd()
{
    const bool mayBeKilled = hasHadFuse_;
    const bool mayExit = isQuitting_;
    const std::function<void()> blown = blown_;
    const int status = reap();
    record_.note("the program has ended, with " + describeEnd(status));
    if (mayBeKilled && WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL) {
        if (blown)
            blown();
    } else if (status != 0 || !mayExit) {
        record_.add({{Check::Crashed, "the program ended with " + describeEnd(status)}});
    }
}

void Program::light(const Fuse& fuse, std::function<void()> blown)
{
    if (!isRunning())
        return;
    hasHadFuse_ = hasHadFuse_ || fuse.point != Fuse::Point::None;
    blown_ = std::move(blown);
    channel_.send({{"fuse", static_cast<int>(fuse.point)}, {"length", fuse.length}});
}

void Program::send(const QString& words, live::Instruction instruction, const live::Reply& reply)
{
    if (!isRunning())
        return;
    instruction.operands = words.split(u' ');
    instruction.verb = instruction.operands.takeFirst();
    instruction.who = "campaign";
    QJsonObject message = instruction.toJson();
    message["id"] = ++lastRequest_;
    requests_[lastRequest_] = {words, reply};
    if (!isOnlyALook(words)) {
        ++record_.requests[instruction.verb].tried;
        record_.note(QString("#%1 %2%3%4")
                         .arg(QString::number(lastRequest_), words, instruction.force ? " --force" : "",
                              instruction.waits ? " --wait" : ""));
    }
    channel_.send(message);
}

std::optional<live::Answer> Program::ask(const QString& words, const live::Instruction& instruction)
{
    const auto answer = std::make_shared<std::optional<live::Answer>>();
    send(words, instruction, [answer](const live::Answer& given) { *answer = given; });
    for (const Duration end = waited_ + patience_; !*answer && isRunning() && waited_ < end;)
        listen(100ms);
    return *answer;
}

void Program::listen(Duration longest)
{
    const auto began = std::chrono::steady_clock::now();
    pollfd watched{channel_.descriptor, POLLIN};
    for (int timeout = int(longest / 1ms); poll(&watched, 1, timeout) > 0; timeout = 0) {
        const std::optional<QJsonObject> message = channel_.receive();
        if (!message)
            return takeEnd();
        take(*message);
    }
    waited_ += std::min(longest, std::chrono::ceil<Duration>(std::chrono::steady_clock::now() - began));
}

void Program::take(const QJsonObject& message)
{
    if (message.contains("notice"))
        return record_.note("  it says: " + message["notice"].toString());
    if (message.contains("pleas")) {
        const QStringList before = std::exchange(pleas_, message["pleas"].toVariant().toStringList());
        for (const QString& plea : pleas_) {
            if (!before.contains(plea))
                record_.note("  it asks: " + plea);
        }
        return;
    }

    // An instruction that starts several jobs is answered for each.
    const auto request = requests_.extract(message["id"].toInt());
    if (!request)
        return;
    const auto& [words, reply] = request.mapped();
    const live::Answer answer{static_cast<live::Answer::Status>(message["status"].toInt()), message["text"].toString(),
                              message["data"].toObject()};
    if (!isOnlyALook(words)) {
        const bool isDone = answer.status == live::Answer::Status::Done;
        record_.requests[words.section(u' ', 0, 0)].hit += isDone ? 1 : 0;
        record_.note(QString("  #%1 %2: %3 %4")
                         .arg(QString::number(request.key()), isDone ? "done" : "failed", answer.message,
                              answer.data["problems"][0]["cause"].toString()));
    }
    if (reply)
        reply(answer);
}

QStringList Program::unanswered() const
{
    QStringList all;
    for (const auto& [id, request] : requests_)
        all << request.words;
    return all;
}

} // namespace tapeyard::campaign
