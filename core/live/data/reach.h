#pragma once

#include "live/orders.h"

namespace tapeyard::live {

/// Why a cassette cannot be mounted now.
struct Obstacle {
    QString text;
    bool passes = false;  ///< It will go, or turn into another, without a person's help.
    bool isFinal = false; ///< Nobody can lift it, so nothing waits for that.
};

/// Knows which drives the engine may use for jobs, and which cassettes it can bring to them.
class Reach {
    Q_DECLARE_TR_FUNCTIONS(Reach)

public:
    Reach(const Plant& plant, const Orders& orders) : plant_(plant), picture_(plant.picture), orders_(orders) {}

    DriveUse useOf(DriveId drive) const;

    /// Those in the library that have this barcode.
    std::vector<CassetteId> cassettesOf(const QString& barcode);
    /// Also those that have left it.
    std::vector<CassetteId> everKnownAs(const QString& barcode);
    std::optional<Obstacle> obstacleTo(const QString& barcode);
    std::optional<Obstacle> obstacleTo(CassetteId cassette) const;
    /// Whether a changer's latest word has yet to be taken in.
    bool isUnread() const;

    /// The engine orders a failed move again at once, so what keeps failing is left alone for a while.
    void noteEnd(const stored::Move& move, const QString& message);

private:
    struct Failures {
        int count = 0;
        Time last;
        QString text;
    };

    std::optional<QString> keepsFailing(const QString& subject, int often) const;
    std::optional<Obstacle> obstacleIn(ArchiverId archiver) const;
    std::optional<Obstacle> obstacleIn(DriveId drive) const;
    std::optional<Obstacle> lackOfDrive(CassetteId cassette) const;

    Plant plant_;
    Picture& picture_;
    const Orders& orders_;
    std::map<QString, Failures> failures_; ///< By a cassette's barcode, or a drive's place.
    std::shared_ptr<const Catalogue> indexed_;
    std::multimap<QString, CassetteId> bySerial_;
};

} // namespace tapeyard::live
