// round_trip DRIVE FOLDER PATH...
//
// Labels the blank cassette in a drive, archives each path on its own, and recalls everything into the folder, last
// file first. Small enough to start quickly in the guest.

#include "tape/mounted_tape.h"

#include <iostream>

using namespace tapeyard;

int main(int argc, char** argv)
try {
    const QByteArrayList arguments(argv + 1, argv + argc);
    scsi::TapeDrive drive(arguments.value(0), scsi::Access::Control);
    drive.waitUntilReady();
    tape::MountedTape mounted(drive, "010001L8");
    tape::Mark last{mounted.writeLabel({}).volume};
    std::vector<tape::Member> members;
    for (const QByteArray& path : arguments.mid(2)) {
        const tape::AppendResult result =
            mounted.append(last, tape::walk({path}).sources, {}, [&](const tape::Archive& archive, const auto&) {
                members.insert(members.begin(), archive.members.rbegin(), archive.members.rend());
            });
        if (result.ended)
            throw tape::TapeError(*result.ended);
        last = result.last;
    }
    for (const tape::Member& member : members)
        mounted.read(last.volume, member, tape::Destination{arguments.value(1)});
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
