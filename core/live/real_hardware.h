#pragma once

#include "engine/hardware.h"
#include "live/data/data_path.h"
#include "live/orders.h"

#include <set>

namespace tapeyard::live {

/// Carries out the engine's commands on changers, drives and carriers. Each is journalled before it is sent, and its
/// completion reaches the engine only when the machines have shown it.
class RealHardware final : public Hardware {
    Q_DECLARE_TR_FUNCTIONS(RealHardware)

public:
    RealHardware(const Plant& plant, Orders& orders, DataPath& data)
        : plant_(plant), picture_(plant.picture), orders_(orders), data_(data)
    {
    }

    void start(Time now, const Command& command) override;

private:
    void reserveAndCarry(const CarryCassette& command);
    void carry(const CarryCassette& command);
    void send(const SendWagon& command);
    void fetch(WagonId wagon);
    void operate(const OperateDrive& command);
    void load(DriveId drive);
    void eject(DriveId drive, const Move& move);

    const Move* moveOf(CassetteId cassette) const;
    stored::Step stepBetween(stored::Step::Kind kind, Place from, Place to) const;
    /// Passes a completion on, unless its move has been abandoned since.
    void complete(MoveId move, const Completion& completion);
    void completeSoon(MoveId move, const Completion& completion);
    void takeTrip(MoveId move, ArchiverId archiver, const scsi::MoveResult& result);
    /// Takes the unit out of service if the error is one that calls for a person.
    void heed(const scsi::DeviceError& error, const Target& unit);

    Plant plant_;
    Picture& picture_;
    Orders& orders_;
    DataPath& data_;
    std::set<int> boardedWagons_; ///< By index in the site file, as ids change with the shape of the site.
};

} // namespace tapeyard::live
