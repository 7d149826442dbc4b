#pragma once

#include "campaign/dice.h"
#include "scsi/virtual/virtual_library.h"
#include "site/hardware_spec.h"

namespace tapeyard::campaign {

struct Library {
    QString name;
    QString folder;
    scsi::VirtualLibrary machine;
    scsi::VirtualSpec spec;
};

/// An element of one of a site's libraries.
struct Spot {
    const Library* library = nullptr;
    scsi::ElementAddress address;

    /// As the command line writes it.
    QString text() const;
    bool operator==(const Spot&) const = default;
};

struct TrialWagon {
    std::array<Spot, 2> ends;
    Carrier carrier = Carrier::Operator;
    QString callFile; ///< Its command writes here from which library it is to carry.
    QString jamFile;  ///< While this exists the wagon is stuck, and its command fails.
};

/// Virtual libraries, their cassettes and a site file, all drawn from a seed.
/// Cassettes are named by their volume serials, as some changers leave out the rest of a barcode.
class TrialSite {
public:
    TrialSite(QString ownFolder, Dice dice);
    Q_DISABLE_COPY_MOVE(TrialSite)

    QString path(const QString& name) const { return folder + u'/' + name; }
    QString siteFile() const { return path("site.toml"); }
    QString database() const { return path("state.sqlite"); }
    QString cacheFolder() const { return path("cache"); }
    QString describe() const;

    /// Not `except`, if there is another.
    const Library& drawLibrary(Dice& dice, const Library* except = nullptr) const;
    /// Where the cassettes really are, but for those that are outside or between two libraries.
    std::map<QString, Spot> whereabouts() const;

    QString folder;
    std::vector<Library> libraries;
    std::vector<TrialWagon> wagons;
    QStringList blanks;    ///< The cassettes that start blank.
    QStringList cassettes; ///< Also the cleaner, and any that holds another program's data.
    bool makesHeatReplicas = false;

private:
    void buildLibraries(Dice dice);
    QString buildWagons(Dice dice);
    QString drawKeys(Dice dice);

    QStringList keys_;
};

} // namespace tapeyard::campaign
