#include "live/data/known_files.h"

#include "live/data/ticket.h"

namespace tapeyard::live {

FileId KnownFiles::idOf(const stored::File& file)
{
    const auto [entry, isNew] = ids_.try_emplace(file.key);
    if (isNew)
        entry->second = files_.add(file);
    return entry->second;
}

void KnownFiles::tell(Tidings tidings)
{
    // An engine that was built anew knows none.
    const int told = picture_.engine().holdings().files.size();
    std::vector<FileNews> added;
    std::vector<std::string> names;
    for (const FileId id : IdRange<FileId>(told, files_.size() - told)) {
        const tape::FileInfo& file = files_[id].info;
        FileNews& news = added.emplace_back(FileNews{id, file.size});
        if (const auto accesses = earlier_.find(nameInLog(file)); accesses != earlier_.end())
            news.earlierAccesses = accesses->second;
        names.push_back(tape::readable(file.name).toStdString());
    }
    picture_.nameFiles(std::move(names));
    tidings.files.insert(tidings.files.begin(), added.begin(), added.end());
    picture_.hear(tidings);
}

} // namespace tapeyard::live
