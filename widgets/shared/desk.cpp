#include "widgets/shared/desk.h"

namespace tapeyard {

void Desk::attach(Session* session)
{
    if (session_)
        session_->disconnect(this);
    session_ = session;
    // The old site's ids mean nothing to the new session, so it is no longer shown or acted on.
    snapshot_.reset();
    subject_ = {};
    draft_.reset();
    connect(session, &Session::snapshotChanged, this, &Desk::takeSnapshot);
    connect(session, &Session::accepted, this, &Desk::acknowledge);
    connect(session, &Session::refused, this, [this](const QString& reason) { emit notice(reason, true); });
    if (session->snapshot())
        takeSnapshot();
}

void Desk::takeSnapshot()
{
    const bool isNewSite = !snapshot_ || snapshot_->site != session_->snapshot()->site;
    snapshot_ = session_->snapshot();
    if (isNewSite) {
        subject_ = {};
        draft_.reset();
        emit siteChanged();
        emit subjectChanged();
        emit draftChanged();
    }
    if (idOf<SlotId>(subject_))
        select(subject_);
    emit snapshotChanged();
}

void Desk::select(Subject subject)
{
    if (!snapshot_)
        return;
    if (const CassetteId cassette = snapshot_->yard.cassetteAt(idOf<SlotId>(subject)))
        subject = cassette;
    if (subject == subject_)
        return;
    subject_ = subject;
    session_->inspect(subject);
    emit subjectChanged();
}

CassetteId Desk::cassette() const
{
    return snapshot_ ? cassetteOf(subject_, snapshot_->yard) : CassetteId();
}

void Desk::setDraft(const std::optional<Draft>& draft)
{
    if (draft == draft_ || !snapshot_)
        return;
    draft_ = draft;
    emit draftChanged();
}

std::optional<Preview> Desk::preview() const
{
    if (!draft_ || !draft_->target)
        return {};
    const Site& site = *snapshot_->site;
    const Yard& yard = snapshot_->yard;
    const Narrator narrator = snapshot_->narrator();
    const QString from = narrator.name(yard.cassettes[draft_->cassette].place);

    const PlanOrRefusal planned = planMove(site, yard, {draft_->cassette, *draft_->target, true});
    if (const auto* refusal = std::get_if<Refusal>(&planned))
        return Preview{{}, tr("%1 → %2").arg(from, narrator.name(*draft_->target)), narrator.refusal(*refusal)};

    const auto& plan = std::get<MovePlan>(planned);
    const QString time = Figure::duration(estimateMove(site, yard, plan, snapshot_->now));
    Preview preview{plan, tr("%1 → %2").arg(from, narrator.name(plan.to)),
                    tr("%1, about %2").arg(Narrator::means(plan.route), time)};
    if (plan.route.size() > 1)
        preview.notes << narrator.stops(plan.route);
    if (plan.displaced)
        preview.notes << tr("%1 goes back to its slot first.").arg(narrator.name(plan.displaced));
    if (site.archiverOf(plan.home) != site.archiverOf(plan.to))
        preview.notes << tr("It will return to %1.").arg(narrator.name(Place(plan.home)));
    if (!isClear(yard, plan.route))
        preview.notes << tr("A wagon on the way is in use, so it may take longer.");
    return preview;
}

void Desk::confirm()
{
    const std::optional<Preview> outcome = preview();
    if (!outcome)
        return;
    if (!outcome->plan) {
        emit notice(outcome->verdict, true);
        return;
    }
    // Only a cassette that the preview named may be displaced, not one that has come since.
    perform(MoveCassette{draft_->cassette, *draft_->target, static_cast<bool>(outcome->plan->displaced)});
    setDraft({});
}

void Desk::perform(const Action& action)
{
    if (snapshot_)
        session_->perform(action);
}

void Desk::acknowledge(const Action& action)
{
    const Narrator narrator = snapshot_->narrator();
    QString text = narrator.done(action);
    if (snapshot_->playback && !snapshot_->playback->playing && !snapshot_->yard.moves.empty())
        text = tr("%1 The clock is paused; press Space to play.").arg(text);
    emit notice(text, false);
}

} // namespace tapeyard
