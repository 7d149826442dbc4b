#pragma once

#include "control/history.h"
#include "engine/engine.h"
#include "live/ledger.h"
#include "scsi/elements.h"
#include "words/narrator.h"

#include <optional>

namespace tapeyard::live {

/// What we believe a live site to be like: its shape, the engine with its yard, and what is kept about each cassette.
/// It is built from the database, and keeps the database up to date. Archivers and cassettes keep their ids when the
/// shape changes; slots, drives and wagons do not.
class Picture {
public:
    /// What the yard does not hold about a cassette.
    struct Notes {
        bool loadedByUs = false;
        bool loadedForJob = false; ///< By the engine, and not on an operator's word. The journal remembers it.
        int cleanings = 0;
        SlotId lastHome; ///< Outlasts a spell out of sight.

        bool operator==(const Notes&) const = default;
    };

    /// The trends look back three days.
    static constexpr Duration historyKept = 4 * oneDay;

    explicit Picture(Ledger& ledger);

    /// Starts again from the database, and returns the moves that it has open.
    std::vector<stored::Move> load();
    /// Takes a changer's new number of slots, drives and ports. No move may be under way.
    void reshape(ArchiverId archiver, const scsi::Geometry& geometry);

    /// Real time, which never runs backwards here.
    Time now();
    const HardwareSpec& hardware() const { return ledger_.hardware(); }
    bool isShutOut() const { return ledger_.isShutOut(); }
    const std::shared_ptr<const Site>& sharedSite() const { return site_; }
    const Site& site() const { return *site_; }
    const std::shared_ptr<const Catalogue>& catalogue() const { return catalogue_; }
    const Engine& engine() const { return *engine_; }
    /// Grows whenever the engine is built anew, and so has forgotten its requests and files.
    int generation() const { return generation_; }
    /// Grows whenever a cassette is added, or its barcode changes.
    int labelsChanged() const { return labelsChanged_; }
    const Yard& yard() const { return engine_->yard(); }
    /// With the requests that wait in the program in control, of which a watcher's engine knows nothing.
    Yard shownYard() const;
    void showOthersQueues(stored::Queues queues) { othersQueues_ = std::move(queues); }
    bool showsOthersQueues() const { return !othersQueues_.empty(); }
    const History& history() const { return history_; }
    Moment moment() { return {steps_, now()}; }
    Narrator narrator() const { return {*site_, *catalogue_}; }
    /// The site leaves out a wagon whose ports are not there, so this is its index in the site file.
    int indexInFile(WagonId wagon) const { return wagonIndexes_[wagon]; }
    const WagonHardware& hardwareOf(WagonId wagon) const { return hardware().wagons[indexInFile(wagon)]; }

    // The engine's output gathers until it is taken.
    std::optional<Refusal> perform(const Action& action) { return engine_->perform(now(), action, output_); }
    void handle(const Event& event) { engine_->handle(now(), event, output_); }
    /// Gives the engine the ledger's policy, as far as this program's control allows.
    void heedTuning();
    void hear(const Tidings& tidings);
    void correct(const Correction& correction) { engine_->correct(now(), correction, output_); }
    Output takeOutput() { return std::exchange(output_, {}); }

    QString barcodeOf(CassetteId cassette) const
    {
        return QString::fromStdString(catalogue_->cassettes[cassette].barcode);
    }
    /// An id beyond the last adds a cassette, which the next correction must then place.
    void label(const std::vector<std::pair<CassetteId, QString>>& barcodes);
    /// For the files that the engine is about to be told of.
    void nameFiles(std::vector<std::string> names);
    Notes& notes(CassetteId cassette) { return notes_[cassette]; }
    const Notes& notes(CassetteId cassette) const { return notes_[cassette]; }
    /// True if its cassette was put there by another program.
    bool isForeign(DriveId drive) const;
    /// For a cassette on a wagon, the port that it was last known to be in.
    Place physicalPlace(CassetteId cassette) const;

    /// Why the subject is held, if it is: an archiver, a drive, or one of stored::stopHold and migrationHold.
    std::optional<QString> hold(const QString& subject) const;
    void setHold(const QString& subject, const std::optional<QString>& why);

    /// As the database writes places. Outside is empty, and so is what this shape does not have.
    QString textOf(const Target& target) const;
    QString textOf(Place place) const { return textOf(site_->target(place)); }
    Target targetOf(const QString& text) const;

    void forgetBefore(Time time) { history_.dropBefore(time); }
    /// Adds an ended move to the history.
    void remember(const stored::Move& move);
    /// Adds what the engine reports about data to the history.
    void remember(const Report& report);
    /// For a request that another program served.
    void rememberResponse(Time ended, const RequestFinished& report);
    /// How many files have been recalled and writes begun since the last call.
    int takeAccessesByRequests() { return std::exchange(accessesByRequests_, 0); }

    /// Writes all that has changed, and what `also` writes, at once.
    bool save(const std::function<void(Store&)>& also = {});

private:
    struct Saved {
        Place place;
        HeatScore heat;
        bool pinned = false;
        Notes notes;

        bool operator==(const Saved&) const = default;
    };

    void build(const Table<CassetteId, stored::Cassette>& cassettes);
    void buildSite();
    Yard restore(const Table<CassetteId, stored::Cassette>& cassettes);
    Saved stateOf(CassetteId cassette) const;
    stored::Cassette recordOf(CassetteId cassette);

    Ledger& ledger_;
    Time now_;
    std::vector<ArchiverSpec> shapes_;
    std::shared_ptr<const Site> site_;
    Table<WagonId, int> wagonIndexes_;
    std::shared_ptr<const Catalogue> catalogue_;
    std::optional<Engine> engine_;
    int generation_ = 0;
    int labelsChanged_ = 0;
    Output output_;
    Table<CassetteId, Notes> notes_;
    stored::Holds holds_;
    std::deque<stored::Move> remembered_;
    History history_{1min};
    std::uint64_t steps_ = 0;
    int accessesByRequests_ = 0;
    stored::Queues othersQueues_;

    Table<CassetteId, std::optional<Saved>> saved_;
    bool shapesAndHoldsSaved_ = true;
};

} // namespace tapeyard::live
