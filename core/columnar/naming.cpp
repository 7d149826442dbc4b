#include "columnar/naming.h"

#include <filesystem>

namespace tapeyard::columnar {

namespace {

namespace fs = std::filesystem;

fs::path sharedFolder(const std::vector<fs::path>& files)
{
    fs::path folder = files.empty() ? fs::path() : files.front().parent_path();
    for (const fs::path& file : files) {
        while (std::ranges::mismatch(folder, file.parent_path()).in1 != folder.end())
            folder = folder.parent_path();
    }
    return folder;
}

bool isHidden(const tape::Name& name)
{
    return std::ranges::any_of(name.split('/'), [](const QByteArray& part) {
        return part.startsWith('.') || (part.startsWith('_') && !part.contains('='));
    });
}

void addFolder(tape::Walk& all, const QByteArray& folder, const std::stop_token& stop)
{
    const tape::Walk found = tape::walk({"."}, folder, stop);
    for (const tape::Source& source : found.sources) {
        if (isHidden(source.file.name))
            all.passedOver.push_back({source.file.name, QCoreApplication::translate("Naming", "it is hidden")});
        else
            all.sources.push_back({folder + '/' + source.file.name, source.file});
    }
    for (const tape::PassedOver& other : found.passedOver)
        all.passedOver.push_back({folder + other.path.mid(1), other.reason, other.isError});
}

} // namespace

tape::Walk nameFiles(const QByteArrayList& paths, const QByteArray& base, const std::stop_token& stop)
{
    tape::Walk all;
    std::vector<fs::path> files;
    for (const QByteArray& path : paths) {
        const fs::path whole = fs::path(base.constData()) / path.constData();
        if (std::error_code missing; fs::is_directory(whole, missing))
            addFolder(all, whole.c_str(), stop);
        else
            files.push_back(whole);
    }
    std::vector<fs::path> plain(files.size());
    std::ranges::transform(files, plain.begin(), &fs::path::lexically_normal);
    const fs::path folder = sharedFolder(plain);
    for (std::size_t index = 0; index < files.size(); ++index)
        all.sources.push_back({files[index].c_str(), {.name = plain[index].lexically_relative(folder).c_str()}});
    return all;
}

} // namespace tapeyard::columnar
