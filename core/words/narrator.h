#pragma once

#include "engine/actions.h"
#include "engine/reports.h"

#include <QCoreApplication>

namespace tapeyard {

/// Puts a site's things, and the engine's reasons and refusals, into words. All of it is plain text.
class Narrator {
    Q_DECLARE_TR_FUNCTIONS(Narrator)

public:
    Narrator(const Site& site, const Catalogue& catalogue) : site_(site), catalogue_(catalogue) {}

    QString name(CassetteId cassette) const;
    QString name(ArchiverId archiver) const;
    /// Its name or, where the workload names no files, its number.
    QString name(FileId file) const;
    /// "A06 slot 65", "A06 drive 0", "wagon A06–A07"
    QString name(Place place) const;
    QString name(const Target& target) const;

    /// One of ten words; a drive that is out of use says so only once its work has ended.
    static QString state(const DriveState& drive);
    /// "3 robots, 2 wagons"
    static QString means(const Route& route);
    /// "A06 → A07 → A08"
    QString stops(const Route& route) const;

    /// "balanced from A07 to A06"
    QString what(Place from, Place to, const Reason& reason) const;
    /// "A07 was 96 % hotter per working drive"
    QString why(Place from, Place to, const Reason& reason) const;
    /// What a move under way is doing, or waiting for.
    QString progress(const Yard& yard, const Move& move) const;
    /// "a drive in A07; all 2 are busy"
    QString wait(const Yard& yard, const WaitingRequest& waiting) const;
    /// "the robot of A07 failed"; `unit` is a wagon, or an archiver's gripper.
    QString change(SiteChanged::Kind kind, Place unit) const;
    /// These two are whole sentences.
    QString done(const Action& action) const;
    QString refusal(const Refusal& refusal) const;

private:
    static QString whyDestination(const Reason& reason, const QString& from, const QString& to);

    const Site& site_;
    const Catalogue& catalogue_;
};

} // namespace tapeyard
