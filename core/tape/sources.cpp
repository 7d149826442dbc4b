#include "tape/sources.h"

#include "tape/disk/descriptor.h"
#include "tape/observer.h"

#include <dirent.h>
#include <fcntl.h>
#include <filesystem>
#include <map>

namespace tapeyard::tape {

namespace {

QByteArray joined(const QByteArray& folder, const QByteArray& name)
{
    return folder.endsWith('/') ? folder + name : folder + '/' + name;
}

std::optional<QByteArrayList> entriesOf(const Descriptor& folder)
{
    dirent** found = nullptr;
    const int count = scandirat(folder.number(), ".", &found, nullptr, nullptr);
    if (count < 0)
        return std::nullopt;
    QByteArrayList names;
    for (dirent* entry : std::span(found, count)) {
        if (const QByteArray name(entry->d_name); name != "." && name != "..")
            names << name;
        std::free(entry);
    }
    std::free(static_cast<void*>(found));
    std::ranges::sort(names);
    return names;
}

class Walker {
    Q_DECLARE_TR_FUNCTIONS(Walker)

public:
    Walker(QByteArray base, const std::stop_token& stop) : base_(std::move(base)), observer_{.stop = stop} {}

    Walk run(const QByteArrayList& paths)
    {
        waiting_.assign(paths.rbegin(), paths.rend());
        while (!waiting_.empty()) {
            observer_.checkStop();
            const QByteArray path = std::move(waiting_.back());
            waiting_.pop_back();
            visit(path);
        }
        return std::move(walk_);
    }

private:
    void pass(const QByteArray& path, const QString& reason, bool isError = false)
    {
        walk_.passedOver.push_back({path, reason, isError});
    }

    void visit(const QByteArray& path)
    {
        const QByteArray absolute = path.startsWith('/') || path.isEmpty() ? path : joined(base_, path);
        const Descriptor place = Descriptor::open(absolute, O_PATH | O_NOFOLLOW);
        const std::optional<struct stat> status = place.status();
        if (!status)
            return pass(path, qt_error_string(errno), true);
        switch (status->st_mode & S_IFMT) {
        case S_IFREG: return addFile(path, absolute, *status);
        case S_IFDIR: return addFolder(path, place);
        case S_IFLNK: return pass(path, tr("it is a symbolic link"));
        case S_IFSOCK: return pass(path, tr("it is a socket"));
        case S_IFIFO: return pass(path, tr("it is a named pipe"));
        default: return pass(path, tr("it is a device"));
        }
    }

    void addFolder(const QByteArray& path, const Descriptor& folder)
    {
        const std::optional<QByteArrayList> names = entriesOf(folder);
        if (!names)
            return pass(path, qt_error_string(errno), true);
        if (names->isEmpty())
            return pass(path, tr("it is an empty folder"));
        std::transform(names->rbegin(), names->rend(), std::back_inserter(waiting_),
                       [&](const QByteArray& name) { return joined(path, name); });
    }

    void addFile(const QByteArray& path, const QByteArray& absolute, const struct stat& status)
    {
        const Name name = nameOf(path);
        const std::pair identity(status.st_dev, status.st_ino);
        const auto [known, isNew] = named_.try_emplace(name, identity);
        if (isNew)
            walk_.sources.push_back({absolute, {.name = name, .size = {status.st_size}}});
        else if (known->second != identity)
            pass(path, tr("another file is already being archived as %1").arg(readable(name)), true);
    }

    QByteArray base_;
    Observer observer_;
    std::vector<QByteArray> waiting_; ///< The next is last.
    std::map<Name, std::pair<dev_t, ino_t>> named_;
    Walk walk_;
};

} // namespace

Name nameOf(const QByteArray& path)
{
    QByteArrayList kept;
    for (const QByteArray& part : path.split('/')) {
        if (part == "..")
            kept.clear();
        else if (!part.isEmpty() && part != ".")
            kept << part;
    }
    return kept.join('/');
}

Walk walk(const QByteArrayList& paths, const QByteArray& base, const std::stop_token& stop)
{
    // If the current folder is gone, each path is then reported as missing.
    std::error_code gone;
    const std::filesystem::path start = std::filesystem::absolute(base.isEmpty() ? "." : base.constData(), gone);
    return Walker(gone ? "." : start.c_str(), stop).run(paths);
}

} // namespace tapeyard::tape
