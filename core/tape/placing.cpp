#include "tape/placing.h"

#include "tape/disk/checked_copy.h"

#include <fcntl.h>

namespace tapeyard::tape {

void placeFromDisk(const QByteArray& path, const FileInfo& file, const Destination& destination,
                   const Observer& observer)
{
    const auto bad = [&](const QString& cause) {
        return TapeError(Problem::BadCopy, QCoreApplication::translate("Placing", "%1, the cached copy of %2: %3")
                                               .arg(readable(path), readable(file.name), cause));
    };
    PlacedFile output(destination, file);
    const Descriptor input = Descriptor::open(path, O_RDONLY | O_NONBLOCK);
    if (!input)
        throw bad(qt_error_string(errno));
    CheckedCopy copy(file.size, &output);
    for (Bytes left = file.size; left.count > 0;) {
        observer.checkStop();
        std::optional<QByteArray> data = input.read(std::min(left, blockSize));
        if (!data)
            throw bad(qt_error_string(errno));
        if (data->isEmpty())
            break;
        const auto owner = std::make_shared<QByteArray>(std::move(*data));
        copy.add({owner, *owner});
        left = left - Bytes{owner->size()};
        observer.advance(file.name, {owner->size()});
    }
    if (copy.finish() != file.sha256)
        throw bad(QCoreApplication::translate("Placing", "its checksum is wrong"));
    output.commit();
}

} // namespace tapeyard::tape
