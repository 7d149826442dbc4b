#include "widgets/shared/desk.h"

namespace tapeyard {

void Desk::attach(Session* session)
{
    if (session_)
        session_->disconnect(this);
    session_ = session;
    // The old site's ids mean nothing to the new session, so it is no longer shown or acted on.
    snapshot_.reset();
    present_.reset();
    marked_.clear();
    interest_.file = {};
    subject_ = {};
    draft_.reset();
    if (!session) {
        emit subjectChanged();
        emit draftChanged();
        return;
    }
    connect(session, &Session::snapshotChanged, this, &Desk::takeSnapshot);
    connect(session, &Session::accepted, this, &Desk::acknowledge);
    connect(session, &Session::refused, this, [this](const QString& reason) { emit notice(reason, true); });
    connect(session, &Session::notice, this, &Desk::notice);
    if (interest_ != Interest())
        session->follow(interest_);
    if (session->snapshot())
        takeSnapshot();
}

void Desk::takeSnapshot()
{
    const bool isNewSite = !snapshot_ || snapshot_->site != session_->snapshot()->site;
    const bool wasPaused = snapshot_ && snapshot_->playback && !snapshot_->playback->playing;
    present_ = session_->snapshot();
    if (!isNewSite && snapshot_->isPast)
        return emit presentChanged();
    snapshot_ = present_;
    // What was said may have been to press Space.
    if (!isNewSite && wasPaused && snapshot_->playback->playing)
        emit notice({}, false);
    if (isNewSite || !isIn(subject_, snapshot_->yard) || (!marked_.empty() && !isIn(marked_.back(), snapshot_->yard)) ||
        (draft_ && !isIn(draft_->cassette, snapshot_->yard))) {
        subject_ = {};
        marked_.clear();
        draft_.reset();
        emit siteChanged();
        emit subjectChanged();
        emit draftChanged();
    }
    if (idOf<SlotId>(subject_))
        select(subject_);
    emit snapshotChanged();
    emit presentChanged();
}

void Desk::review(const SnapshotPtr& past)
{
    if (!snapshot_ || (past ? past->site != present_->site : !snapshot_->isPast))
        return;
    setDraft({});
    snapshot_ = past ? past : present_;
    if (!isIn(subject_, snapshot_->yard) || (!marked_.empty() && !isIn(marked_.back(), snapshot_->yard)))
        select({});
    emit snapshotChanged();
    emit presentChanged();
}

void Desk::follow(const Interest& interest)
{
    if (std::exchange(interest_, interest) != interest && session_)
        session_->follow(interest);
}

void Desk::setColouring(Colouring colouring)
{
    if (std::exchange(colouring_, colouring) != colouring)
        emit colouringChanged();
}

void Desk::mark(std::vector<CassetteId> cassettes, CassetteId current)
{
    if (!snapshot_)
        return;
    std::ranges::sort(cassettes);
    marked_ = std::move(cassettes);
    subject_ = current ? Subject(current) : Subject();
    session_->inspect(subject_);
    emit subjectChanged();
}

void Desk::select(Subject subject)
{
    // The present can have a cassette that the past lacks.
    if (!snapshot_ || !isIn(subject, snapshot_->yard))
        return;
    if (const CassetteId cassette = snapshot_->yard.cassetteAt(idOf<SlotId>(subject)))
        subject = cassette;
    if (subject == subject_ && marked_.size() <= 1)
        return;
    subject_ = subject;
    marked_.assign(idOf<CassetteId>(subject) ? 1 : 0, idOf<CassetteId>(subject));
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
    const QString wish = tr("%1 → %2").arg(from, narrator.name(*draft_->target));
    if (!obstacle().isEmpty())
        return Preview{false, {}, wish, obstacle()};
    if (snapshot_->live && snapshot_->live->stopped)
        return Preview{false, {}, wish, tr("All movement is stopped. Resume it first.")};
    if (const auto* refusal = std::get_if<Refusal>(&planned)) {
        if (refusal->kind == Refusal::Kind::NotInLibrary)
            return Preview{true, {}, wish, tr("The move waits until the cassette is put in a port.")};
        return Preview{false, {}, wish, narrator.refusal(*refusal)};
    }

    const auto& plan = std::get<MovePlan>(planned);
    const QString time = Figure::duration(estimateMove(site, yard, plan, snapshot_->now));
    Preview preview{true, plan, tr("%1 → %2").arg(from, narrator.name(plan.to)),
                    tr("%1, about %2").arg(Narrator::means(plan.route), time)};
    if (plan.route.size() > 1)
        preview.notes << narrator.stops(plan.route);
    if (plan.displaced)
        preview.notes << tr("%1 goes back to its slot first.").arg(narrator.name(plan.displaced));
    if (site.archiverOf(plan.home) != site.archiverOf(plan.to))
        preview.notes << tr("It will return to %1.").arg(narrator.name(Place(plan.home)));
    else if (plan.to.drive() && plan.home != yard.cassettes[plan.cassette].home)
        preview.notes << tr("Its slot will then be %1.").arg(narrator.name(Place(plan.home)));
    const auto isByHand = [&](const Hop& hop) {
        return snapshot_->live->wagons[hop.wagon].carrier == Carrier::Operator;
    };
    if (snapshot_->live && std::ranges::any_of(plan.route, isByHand))
        preview.notes << tr("You will be asked to carry it from one port to another.");
    if (!plan.route.empty() && !isWayClear(site, yard, plan.route.front().from, plan.route.back().to))
        preview.notes << tr("A wagon on the way is in use, so it may take longer.");
    return preview;
}

void Desk::confirm()
{
    const std::optional<Preview> outcome = preview();
    if (!outcome)
        return;
    if (!outcome->possible) {
        emit notice(outcome->verdict, true);
        return;
    }
    // Nothing is displaced unless the preview said so.
    perform(MoveCassette{draft_->cassette, *draft_->target, outcome->plan && outcome->plan->displaced});
    setDraft({});
}

void Desk::perform(const Action& action)
{
    if (snapshot_ && !snapshot_->isPast)
        session_->perform(action);
}

QString Desk::obstacle() const
{
    if (!snapshot_)
        return tr("No site is open.");
    if (snapshot_->isPast)
        return tr("This is the past. Return to now first.");
    return snapshot_->live ? snapshot_->live->watchingBecause : QString();
}

void Desk::acknowledge(const Action& action)
{
    const Narrator narrator = snapshot_->narrator();
    QString text = narrator.done(action);
    if (snapshot_->playback && !snapshot_->playback->playing &&
        (!snapshot_->yard.moves.empty() || snapshot_->yard.copiesUnderWay > 0))
        text = tr("%1 The clock is paused; press Space to play.").arg(text);
    emit notice(text, false);
}

} // namespace tapeyard
