#pragma once

#include "control/session.h"
#include "engine/planning.h"
#include "live/live_session.h"

#include <QObject>
#include <QPointer>

#include <optional>

namespace tapeyard {

/// A move that the operator is putting together, and has not yet confirmed.
struct Draft {
    CassetteId cassette;
    std::optional<Target> target;
    bool dragging = false;

    bool operator==(const Draft&) const = default;
};

/// A draft as it would turn out now: how, or why not.
struct Preview {
    bool possible = false;
    std::optional<MovePlan> plan; ///< A cassette that is outside the library has none yet.
    QString headline;             ///< "A06 slot 65 → A08 slot 191"
    QString verdict;              ///< "3 robots, 2 wagons, about 1m 06s", or the refusal.
    QStringList notes;
};

/// What the floor's colours show.
enum class Colouring { Heat, Fill, LastUse, Health };

/// What the operator has in front of them: the session, the selection and the move being drafted. Every part of the
/// window reads it and changes it here, and none knows the others.
class Desk : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// The session, which may be null, stays the caller's.
    void attach(Session* session);
    /// Null until the session's first snapshot.
    const Snapshot* snapshot() const { return snapshot_.get(); }

    /// The same, unless the past is being looked at.
    const Snapshot* present() const { return present_.get(); }
    /// For work on another thread.
    SnapshotPtr sharedSnapshot() const { return snapshot_; }
    SnapshotPtr sharedPresent() const { return present_; }
    /// Shows a live site's past in place of its present. Null returns to that.
    void review(const SnapshotPtr& past);
    Session* session() const { return session_; }

    const Interest& interest() const { return interest_; }
    void follow(const Interest& interest);

    Colouring colouring() const { return colouring_; }
    void setColouring(Colouring colouring);

    /// The selected cassettes, however many, in the order of their ids.
    const std::vector<CassetteId>& marked() const { return marked_; }
    /// `current`, which is one of them, becomes the subject.
    void mark(std::vector<CassetteId> cassettes, CassetteId current);

    const Subject& subject() const { return subject_; }
    /// A slot that holds a cassette selects the cassette.
    void select(Subject subject);
    /// The selected cassette, or the one in the selected drive or wagon.
    CassetteId cassette() const;

    const std::optional<Draft>& draft() const { return draft_; }
    void setDraft(const std::optional<Draft>& draft);
    /// Empty while the draft has no target.
    std::optional<Preview> preview() const;
    /// Orders the drafted move, or says why it cannot be done.
    void confirm();

    void perform(const Action& action);
    /// Null unless the site is real.
    live::LiveSession* liveSession() const { return qobject_cast<live::LiveSession*>(session_); }
    /// Why nothing can be done to the site; empty if something can.
    QString obstacle() const;

signals:
    /// Comes before the snapshotChanged() that shows a different site.
    void siteChanged();
    void snapshotChanged();
    void presentChanged();
    void colouringChanged();
    /// Asks for the Floor, with the subject in view; with a time, as it was then.
    void floorWanted(const tapeyard::Subject& subject, std::optional<tapeyard::Time> time = {});
    void subjectChanged();
    void draftChanged();
    /// Something to tell the operator in passing.
    void notice(const QString& text, bool isProblem);

private:
    void takeSnapshot();
    void acknowledge(const Action& action);

    QPointer<Session> session_;
    SnapshotPtr snapshot_;
    SnapshotPtr present_;
    Interest interest_;
    Colouring colouring_ = Colouring::Heat;
    std::vector<CassetteId> marked_;
    Subject subject_;
    std::optional<Draft> draft_;
};

} // namespace tapeyard
