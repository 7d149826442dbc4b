#pragma once

#include "model/random.h"
#include "scsi/fixtures.h"
#include "store/file_catalogue.h"
#include "support/files.h"
#include "support/programs.h"
#include "tape/disk/descriptor.h"
#include "tape/mounted_tape.h"
#include "tape/sha256.h"

#include <cstring>
#include <fcntl.h>

namespace tapeyard::test {

using namespace tape;

constexpr std::int64_t kibibyte = 1024;
constexpr std::int64_t mebibyte = 1024 * kibibyte;
/// Above what is read whole before it is written.
constexpr std::int64_t large = 5 * mebibyte + 13;
constexpr Time noon(1'700'000'000s);

inline const std::set tgtQuirks{
    Quirk::NoLocate,         Quirk::ConstantPosition,       Quirk::WritesPastEnd, Quirk::ProtectionRefusesSpace,
    Quirk::SpacesBackTooFar, Quirk::SpaceWithoutBlankCheck, Quirk::NoResidual,    Quirk::NoAttentionOnLoad};

inline QByteArray noise(std::int64_t size, std::uint64_t seed)
{
    QByteArray bytes(size + 8, Qt::Uninitialized);
    char* const data = bytes.data();
    Random random(seed);
    for (std::int64_t at = 0; at < size; at += 8) {
        const std::uint64_t word = random.next();
        std::memcpy(data + at, &word, 8);
    }
    return bytes.left(size);
}

/// Qt cannot remove a name that is not UTF-8, or a very long one.
struct AwkwardScratch : Scratch {
    ~AwkwardScratch() { runProgram("rm", {"-rf", path()}); }
};

/// Takes any name, of any length.
inline void writeBytes(const QByteArray& path, const QByteArray& content)
{
    QByteArrayList parts = path.split('/');
    const QByteArray leaf = parts.takeLast();
    Descriptor folder = Descriptor::open("/", O_PATH);
    for (const QByteArray& part : parts.mid(1)) {
        mkdirat(folder.number(), part.constData(), 0755);
        folder = folder.openInside(part, O_PATH);
    }
    const Descriptor file = folder.openInside(leaf, O_WRONLY | O_CREAT | O_TRUNC, 0640);
    if (!file || !file.write(content))
        throw std::runtime_error("cannot write " + path.toStdString());
}

inline std::optional<QByteArray> bytesOf(const QByteArray& path)
{
    const Descriptor file = Descriptor::open(path, O_RDONLY);
    return file ? file.read({file.status()->st_size}) : std::nullopt;
}

inline std::optional<Problem> problemOf(const std::function<void()>& call)
{
    try {
        call();
    } catch (const TapeError& error) {
        return error.problem();
    }
    return std::nullopt;
}

inline std::optional<Problem> problemOf(const AppendResult& result)
{
    return result.ended ? std::optional(result.ended->problem()) : std::nullopt;
}

/// Names and sizes that tar and file systems find hard.
inline std::vector<std::pair<Name, std::int64_t>> awkwardFiles()
{
    return {{"empty", 0},
            {"one", 1},
            {"block", blockSize.count},
            {"large.bin", large},
            {"after large", 700},
            {"観測/データ.txt", 3000},
            {"cafe\xCC\x81", 10},
            {"caf\xC3\xA9", 11},
            {"latin-\xE9\xFF", 12},
            {"line\nbreak\\", 13},
            {Name(250, 'd') + '/' + Name(250, 'e') + '/' + Name(255, 'f'), 14}};
}

/// Files on disk, a catalogue, and the cassette in a drive.
class Bench {
public:
    explicit Bench(TapeDrive& unit) : drive(unit), database(scratch.path("state.sqlite")), catalogue(database)
    {
        database.script("PRAGMA synchronous = OFF");
        remount();
    }

    /// As a program does that has just started.
    void remount() { mounted.emplace(drive, "AAA001L8"); }

    void label()
    {
        const Label written = mounted->writeLabel(noon);
        catalogue.addVolume(written);
        volume = written.volume;
    }

    QByteArray path(const QByteArray& name) const { return scratch.path().toUtf8() + '/' + name; }
    Mark last() { return catalogue.volume(volume).value().last; }

    Source source(const Name& name, std::int64_t size)
    {
        writeBytes(path("in/" + name), noise(size, qHash(name) + size));
        Source made{path("in/" + name), {.name = name, .size = {size}}};
        catalogue.assignVersion(made.file, noon);
        return made;
    }

    std::vector<Source> sources(const std::vector<std::pair<Name, std::int64_t>>& files)
    {
        std::vector<Source> made;
        made.reserve(files.size());
        for (const auto& [name, size] : files)
            made.push_back(source(name, size));
        return made;
    }

    /// Named 0, 1, 2 and so on.
    std::vector<Source> numbered(int count, const std::function<std::int64_t(int)>& sizeOf)
    {
        std::vector<Source> made(count);
        for (int number = 0; number < count; ++number)
            made[number] = source(Name::number(number), sizeOf(number));
        return made;
    }

    Source staged(const Name& name) { return {path("in/" + name), catalogue.newest(name).value().info, true}; }

    AppendResult append(const std::vector<Source>& files, const AppendOptions& options = {},
                        const Observer& observer = {})
    {
        return mounted->append(
            last(), files, options, [&](const Archive& archive, const auto&) { catalogue.record(archive); }, observer);
    }

    /// An append that must work.
    void archive(const std::vector<Source>& files, const AppendOptions& options = {})
    {
        const AppendResult result = append(files, options);
        if (result.ended || !result.rejected.empty())
            throw std::runtime_error(
                (result.ended ? result.ended->message() : result.rejected.front().message).toStdString());
    }

    void close() { catalogue.record(mounted->closeOriginals(last()).value()); }

    ScanReport adopt(FileCatalogue& into, const std::optional<Mark>& after = {})
    {
        ScanReport report = mounted->scan([&](const Archive& found) { into.adopt(found, "AAA001L8"); }, after);
        into.finishScan(report, volume);
        return report;
    }

    /// What a catalogue made from the tape alone holds.
    std::vector<Member> rebuilt(ScanReport* report = nullptr)
    {
        const Scratch elsewhere;
        StateDatabase fresh(elsewhere.path("state.sqlite"));
        FileCatalogue into(fresh);
        const ScanReport ended = adopt(into);
        if (report)
            *report = ended;
        return into.volume(volume) ? membersOf(into) : std::vector<Member>();
    }

    std::vector<Member> members() { return membersOf(catalogue); }

    /// The names of the catalogue's copies that do not come back as they lie on disk.
    QByteArrayList notRecalled()
    {
        QByteArrayList names;
        for (const Member& member : members()) {
            const Name& name = member.file.name;
            const auto failed = problemOf([&] { mounted->read(volume, member, Destination{path("out"), true}); });
            if (failed || bytesOf(path("out/" + name)) != bytesOf(path("in/" + name)).value())
                names << name;
        }
        return names;
    }

    AwkwardScratch scratch;
    TapeDrive& drive;
    StateDatabase database;
    FileCatalogue catalogue;
    std::optional<MountedTape> mounted;
    VolumeId volume;

private:
    std::vector<Member> membersOf(FileCatalogue& known) const
    {
        std::vector<Member> all;
        for (const stored::Copy& copy : known.copiesOn(volume))
            all.push_back(copy.member);
        return all;
    }
};

/// A virtual library with AAA001L8 in its first drive.
struct VirtualBench : OpenLibrary, Bench {
    using OpenLibrary::drive;

    explicit VirtualBench(const std::set<Quirk>& quirks = {}, Bytes capacity = defaultVirtualCapacity,
                          bool labelled = true)
        : OpenLibrary({.barcodes = {"AAA001L8", "AAA002L8"}, .quirks = quirks, .capacity = capacity}), Bench(drive)
    {
        load();
        if (labelled)
            label();
    }

    void spoil(const std::function<void(VirtualMedium&)>& edit) const { library.changeMedium("AAA001L8", edit); }
    int writes() const { return sent(Opcode::Write) + sent(Opcode::WriteFilemarks); }
};

/// For a data-driven test that must hold on a full-featured drive and on one as poor as tgt's.
inline void addDriveRows()
{
    QTest::addColumn<bool>("poor");
    QTest::newRow("modern drive") << false;
    QTest::newRow("poor drive") << true;
}

inline std::set<Quirk> quirksOfRow()
{
    QFETCH(bool, poor);
    return poor ? tgtQuirks : std::set<Quirk>();
}

} // namespace tapeyard::test
