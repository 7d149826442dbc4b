#pragma once

#include "campaign/channel.h"
#include "campaign/fuse.h"
#include "campaign/record.h"
#include "live/instruction.h"

namespace tapeyard::campaign {

/// The product in control of a site. It is a child process, so that it can really be killed.
class Program {
public:
    Program(QString siteFile, Record& record, Duration patience);
    ~Program() { kill(); }
    Q_DISABLE_COPY_MOVE(Program)

    bool isRunning() const { return process_ != 0; }
    pid_t process() const { return process_; }
    void start(bool isConsole);
    void kill();
    /// As when the window is closed.
    void quit();
    /// `blown` is called if the program dies of it.
    void light(const Fuse& fuse, std::function<void()> blown = {});
    bool hasBurningFuse() const { return static_cast<bool>(blown_); }

    /// `words` are a verb and its operands. The reply comes during listen(), unless the program ends first.
    void send(const QString& words, live::Instruction instruction = {}, const live::Reply& reply = {});
    /// Waits for the answer. There is none if the program ends, or patience does.
    std::optional<live::Answer> ask(const QString& words, const live::Instruction& instruction = {});
    /// Takes in what the program says, and returns as soon as it has said something.
    void listen(Duration longest);

    QStringList unanswered() const;
    /// What it now asks of a person.
    const QStringList& pleas() const { return pleas_; }
    /// The time spent in listen(), without that for which a busy machine has held this process up.
    Duration waited() const { return waited_; }
    Duration patience() const { return patience_; }

private:
    struct Request {
        QString words;
        live::Reply reply;
    };

    void take(const QJsonObject& message);
    /// Returns what wait() gives.
    int reap();
    void takeEnd();

    QString siteFile_;
    Record& record_;
    Duration patience_;
    Duration waited_{};
    pid_t process_ = 0;
    Channel channel_;
    bool isQuitting_ = false;
    bool hasHadFuse_ = false;
    std::function<void()> blown_;
    int lastRequest_ = 0;
    std::map<int, Request> requests_;
    QStringList pleas_;
};

} // namespace tapeyard::campaign
