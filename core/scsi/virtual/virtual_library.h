#pragma once

#include "scsi/virtual/folder.h"

namespace tapeyard::scsi {

/// `virtual:DIR` or `virtual:DIR#driveN`
struct VirtualAddress {
    QString folder;
    VirtualUnit unit;

    static VirtualAddress parse(const QString& address);
};

struct VirtualSpec {
    int slotCount = 24;
    int driveCount = 2;
    int portCount = 2;
    QStringList barcodes; ///< For the first slots; an empty string leaves one free. `CLN…` makes a cleaner.
    VirtualTiming timing; ///< By default nothing takes any time.
    std::set<Quirk> quirks;
    Bytes capacity = defaultVirtualCapacity; ///< Of each cassette.

    /// What `virtual:DIR` puts into a new folder: 16 data cassettes with barcodes of their own, and a cleaner.
    static VirtualSpec starter();
};

/// The hands on a virtual library: what a person, a wagon or a fault does to it. Programs reach it through address().
/// Holds nothing but the path, so any number of threads and processes may use one library. Throws DeviceError.
class VirtualLibrary {
    Q_DECLARE_TR_FUNCTIONS(VirtualLibrary)

public:
    static constexpr ElementAddress gripper{1};
    /// As in mtx, slots and ports count from 1 and drives from 0.
    static constexpr ElementAddress port(int number) { return {std::uint16_t(9 + number)}; }
    static constexpr ElementAddress drive(int number) { return {std::uint16_t(500 + number)}; }
    static constexpr ElementAddress slot(int number) { return {std::uint16_t(999 + number)}; }

    /// An existing library. Does no I/O.
    explicit VirtualLibrary(const QString& folder) : folder_(VirtualFolder(folder).path()) {}
    /// The folder must be empty or absent.
    static VirtualLibrary create(const QString& folder, const VirtualSpec& spec);
    /// Leaves an existing library as it is, and returns whether it made one.
    static bool createIfEmpty(const QString& folder, const VirtualSpec& spec);

    QString address(VirtualUnit unit = virtualChanger) const;
    VirtualState state() const;
    /// The barcode in an element; nothing if it is empty.
    std::optional<QString> peek(ElementAddress address) const;

    /// An empty barcode makes a cassette without a label. These three raise unit attentions, as doors and ports do.
    /// A cassette that was removed comes back with what its tape held.
    void insert(ElementAddress address, const QString& barcode) const;
    QString remove(ElementAddress address) const;
    void carry(ElementAddress ownPort, const VirtualLibrary& other, ElementAddress otherPort) const;
    /// From now on, a cassette that either robot puts in its port crosses to the other after `delay`, if that is free.
    void link(ElementAddress ownPort, const VirtualLibrary& other, ElementAddress otherPort, Duration delay = {}) const;

    void set(Quirk quirk, bool on = true) const;
    /// A hung unit answers nothing until it is freed.
    void setHung(VirtualUnit unit, bool hung = true) const;
    void inject(const VirtualFault& fault) const;
    void raiseAlert(VirtualUnit drive, int flag) const;
    /// The drive forgets its buffer, goes back to the start of the tape, and raises a unit attention.
    void reset(VirtualUnit drive) const;
    /// Changes the tape of each cassette with this barcode: its capacity, its protection or its flaws.
    void changeMedium(const QString& barcode, const std::function<void(VirtualMedium&)>& edit) const;
    /// For anything else, such as timings and error counters.
    void change(const std::function<void(VirtualState&)>& edit) const;

    /// Oldest first, from all processes; at least the last 30,000.
    std::vector<ReceivedCommand> received() const { return VirtualFolder(folder_).recorded(); }
    void forgetReceived() const { VirtualFolder(folder_).forgetRecorded(); }

private:
    void require(bool condition, const QString& complaint, ElementAddress address) const;
    QString pathTo(const VirtualLibrary& other) const;

    QString folder_;
};

} // namespace tapeyard::scsi
