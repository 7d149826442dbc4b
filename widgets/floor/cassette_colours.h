#pragma once

#include "widgets/shared/desk.h"
#include "widgets/shared/heat_scale.h"

namespace tapeyard {

/// What is known against a cassette.
struct CassetteTrouble {
    Q_DECLARE_TR_FUNCTIONS(CassetteTrouble)

public:
    bool threatensData = false;
    QString text;

    static std::map<CassetteId, CassetteTrouble> findAll(const Snapshot& snapshot);
};

/// The colour of each cassette in one snapshot.
class CassetteColours {
public:
    /// The scale of last use is logarithmic, between these.
    static constexpr Duration newest = 1min;
    static constexpr Duration oldest = 30 * oneDay;

    CassetteColours(const Snapshot& snapshot, Colouring colouring);

    QRgb rgb(CassetteId cassette) const
    {
        return colouring_ == Colouring::Heat ? heat_.rgb(snapshot_.yard.cassettes[cassette].heat) : otherRgb(cassette);
    }

private:
    QRgb otherRgb(CassetteId cassette) const;

    const Snapshot& snapshot_;
    Colouring colouring_;
    HeatScale heat_;
    std::map<CassetteId, CassetteTrouble> troubles_;
};

/// The share of the cassette that originals take up; empty if that is not known.
std::optional<double> fillOf(const Snapshot& snapshot, CassetteId cassette);

} // namespace tapeyard
