#pragma once

#include "control/run.h"
#include "live/live_session.h"

namespace tapeyard::cli {

/// Gets instructions carried out on a site: by the program that is in control of it or, if there is none, by this one.
class SiteClient {
    Q_DECLARE_TR_FUNCTIONS(SiteClient)

public:
    /// Takes no more than `needed` control, and none until it has to. Throws an InputError for a bad site file.
    SiteClient(RunOptions options, Control needed);
    /// Waits until no machine is half-way through a move.
    ~SiteClient();
    Q_DISABLE_COPY_MOVE(SiteClient)

    const SiteFile& site() const { return site_; }

    /// `meanwhile` is called several times a second, until the answer has come.
    live::Answer send(const live::Instruction& instruction, const std::function<void()>& meanwhile = {});
    /// Only to a program that is in control already, which may be this one. Fails if there is none.
    live::Answer sendAside(const live::Instruction& instruction);

private:
    live::Answer answerForSimulation(const live::Instruction& instruction) const;
    live::Answer runHere(const live::Instruction& instruction, const std::function<void()>& meanwhile = {});

    RunOptions options_;
    SiteFile site_;
    Control needed_;
    std::unique_ptr<live::LiveSession> session_;
};

/// The path of a live site's database. Throws an InputError for a simulated site.
QString databaseOf(const SiteFile& site);

} // namespace tapeyard::cli
