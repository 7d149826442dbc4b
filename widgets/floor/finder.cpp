#include "widgets/floor/finder.h"

#include "control/barcode_index.h"
#include "input/input_error.h"
#include "store/file_catalogue.h"
#include "widgets/shared/background.h"
#include "words/place_syntax.h"

namespace tapeyard {

namespace {

Subject placeCalled(const Site& site, const QString& text)
{
    try {
        return subjectOf(PlaceSyntax::parse(site, text));
    } catch (const InputError&) {
        return {};
    }
}

/// The one that is called so or, failing that, the first whose name holds the text.
template <typename IdType, typename Row, typename Name>
IdType bestNamed(const Table<IdType, Row>& rows, Name nameOf, const QString& text)
{
    IdType partial;
    for (const IdType id : rows.ids()) {
        const QString name = QString::fromStdString(std::invoke(nameOf, rows[id]));
        if (name.compare(text, Qt::CaseInsensitive) == 0)
            return id;
        if (!partial && name.contains(text, Qt::CaseInsensitive))
            partial = id;
    }
    return partial;
}

} // namespace

Finder::Finder(Desk& desk, QWidget* parent) : QLineEdit(parent), desk_(desk), searching_(new Background(this))
{
    setObjectName("search");
    setPlaceholderText(tr("Find barcode, place or file"));
    setAccessibleName(placeholderText());
    connect(this, &QLineEdit::returnPressed, this, &Finder::find);
    connect(&desk, &Desk::siteChanged, this, &QLineEdit::clear);
    connect(&desk, &Desk::siteChanged, searching_, &Background::cancel);
    connect(&desk, &Desk::snapshotChanged, this, &Finder::takeDigest);
    connect(searching_, &Background::failed, this,
            [this](const QString& message) { emit desk_.notice(message, true); });
}

void Finder::find()
{
    const QString wanted = text().trimmed();
    const Snapshot* snapshot = desk_.snapshot();
    if (!snapshot || wanted.isEmpty())
        return;
    // The next scan replaces it.
    selectAll();
    if (const std::vector<CassetteId> cassettes = BarcodeIndex(*snapshot).find(wanted); !cassettes.empty())
        return emit found(cassettes.front());
    if (const Subject place = placeCalled(*snapshot->site, wanted); place != Subject())
        return emit found(place);
    if (const CassetteId cassette = bestNamed(snapshot->catalogue->cassettes, &CassetteRecord::barcode, wanted);
        snapshot->yard.cassettes.contains(cassette))
        return emit found(cassette);
    if (snapshot->live)
        findArchivedFile(wanted);
    else if (!findSimulatedFile(wanted))
        sayNothingMatches(wanted);
}

bool Finder::findSimulatedFile(const QString& wanted)
{
    // Only the engine knows where it has put a file that the run writes.
    Interest interest = desk_.interest();
    interest.file = bestNamed(desk_.snapshot()->catalogue->fileNames, std::identity(), wanted);
    desk_.follow(interest);
    return static_cast<bool>(interest.file);
}

void Finder::takeDigest()
{
    Interest interest = desk_.interest();
    const Digest& digest = *desk_.snapshot()->digest;
    if (!interest.file || std::exchange(interest.file, {}) != digest.file)
        return;
    desk_.follow(interest);
    showFile(desk_.snapshot()->narrator().name(digest.file), digest.fileIsOn);
}

void Finder::findArchivedFile(const QString& wanted)
{
    const auto search = [wanted, path = desk_.snapshot()->live->database](const std::stop_token& stop) {
        StateDatabase database(path, StateDatabase::Damage::Disregarded);
        FileCatalogue catalogue(database);
        std::vector<stored::File> files = catalogue.versions(wanted.toUtf8());
        for (std::optional<qlonglong> from = 0; files.empty() && from && !stop.stop_requested();) {
            stored::SearchPage page = catalogue.search(wanted, 1, *from);
            files = std::move(page.files);
            from = page.next;
        }
        return files.empty() ? std::vector<stored::Copy>() : catalogue.copiesOf(files.front().key);
    };
    searching_->run(search, [this, wanted](const std::vector<stored::Copy>& copies) {
        if (copies.empty() || !desk_.snapshot())
            return sayNothingMatches(wanted);
        const std::vector<CassetteId> cassettes = BarcodeIndex(*desk_.snapshot()).find(copies.front().barcode);
        showFile(tape::readable(copies.front().member.file.name), cassettes.empty() ? CassetteId() : cassettes.front());
    });
}

void Finder::showFile(const QString& name, CassetteId cassette)
{
    if (!cassette)
        return emit desk_.notice(tr("%1 is on no cassette here at this moment.").arg(name), false);
    emit found(cassette);
    emit desk_.notice(tr("%1 is on %2.").arg(name, desk_.snapshot()->narrator().name(cassette)), false);
}

void Finder::sayNothingMatches(const QString& wanted)
{
    emit desk_.notice(tr("No barcode, place or file matches %1.").arg(inQuotes(wanted)), true);
}

} // namespace tapeyard
