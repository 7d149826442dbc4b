#include "columnar/fuse_mount.h"

#include <QFile>

#define FUSE_USE_VERSION 312
#include <fuse.h>
#include <unistd.h>

#include <csignal>

namespace tapeyard::columnar {

namespace {

ReadProxy& servedProxy()
{
    return *static_cast<ReadProxy*>(fuse_get_context()->private_data);
}

const ListedFile* fileAt(const char* path)
{
    const auto& files = servedProxy().dataset().files;
    const auto found = files.find(path + 1);
    return found == files.end() ? nullptr : &found->second;
}

/// What the names in this folder start with.
tape::Name prefixOf(const char* path)
{
    return path[1] == '\0' ? tape::Name() : tape::Name(path + 1) + '/';
}

int onGetattr(const char* path, struct stat* status, fuse_file_info* /*handle*/)
{
    const auto& files = servedProxy().dataset().files;
    const ListedFile* file = fileAt(path);
    const auto inside = files.lower_bound(prefixOf(path));
    if (!file && (inside == files.end() || !inside->first.startsWith(prefixOf(path))))
        return -ENOENT;
    const tape::FileInfo& info = file ? file->info : inside->second.info;
    *status = {};
    status->st_mode = file ? S_IFREG | 0444 : S_IFDIR | 0555;
    status->st_nlink = 1;
    status->st_uid = getuid();
    status->st_gid = getgid();
    status->st_size = file ? info.size.count : 0;
    status->st_blocks = (status->st_size + 511) / 512;
    status->st_mtim.tv_sec = info.modified.time_since_epoch() / 1s;
    status->st_ctim = status->st_atim = status->st_mtim;
    return 0;
}

int onReaddir(const char* path, void* listing, fuse_fill_dir_t fill, off_t /*offset*/, fuse_file_info* /*handle*/,
              fuse_readdir_flags /*flags*/)
{
    const auto& files = servedProxy().dataset().files;
    const tape::Name prefix = prefixOf(path);
    std::set<QByteArray> names{".", ".."};
    for (auto file = files.lower_bound(prefix); file != files.end() && file->first.startsWith(prefix); ++file)
        names.insert(file->first.sliced(prefix.size()).split('/').front());
    for (const QByteArray& name : names)
        fill(listing, name.constData(), nullptr, 0, fuse_fill_dir_flags{}); // NOLINT(bugprone-invalid-enum-*)
    return 0;
}

Assembly* assemblyOf(const fuse_file_info* handle)
{
    return std::bit_cast<Assembly*>(std::uintptr_t(handle->fh));
}

int onOpen(const char* path, fuse_file_info* handle)
try {
    const ListedFile* file = fileAt(path);
    if (!file)
        return -ENOENT;
    handle->fh = std::bit_cast<std::uintptr_t>(servedProxy().open(*file).release());
    // The kernel would otherwise read whole pages, and ahead, and so ask for columns that nobody wants.
    handle->direct_io = 1;
    return 0;
} catch (const std::exception& failed) {
    qWarning("%s", failed.what());
    return -EIO;
}

int onRead(const char* /*path*/, char* buffer, std::size_t length, off_t offset, fuse_file_info* handle)
try {
    const auto isInterrupted = [] { return fuse_interrupted() != 0; };
    const std::optional<QByteArray> bytes =
        servedProxy().read(*assemblyOf(handle), {offset}, {std::int64_t(length)}, isInterrupted);
    if (!bytes)
        return isInterrupted() ? -EINTR : -EIO;
    std::ranges::copy(*bytes, buffer);
    return int(bytes->size());
} catch (const std::exception& failed) {
    qWarning("%s", failed.what());
    return -EIO;
}

int onRelease(const char* /*path*/, fuse_file_info* handle)
{
    delete assemblyOf(handle);
    return 0;
}

constexpr int wakingSignal = SIGUSR2;

} // namespace

FuseMount::FuseMount(ReadProxy& proxy, const QString& folder) : proxy_(proxy)
{
    static const fuse_operations operations{
        .getattr = onGetattr, .open = onOpen, .read = onRead, .release = onRelease, .readdir = onReaddir};
    fuse_args arguments{};
    fuse_opt_add_arg(&arguments, "tapeyard");
    fuse_opt_add_arg(&arguments, "-oro,fsname=tapeyard,subtype=tapeyard");
    fuse_ = fuse_new(&arguments, &operations, sizeof operations, &proxy);
    fuse_opt_free_args(&arguments);
    // libfuse has then printed the cause.
    if (!fuse_ || fuse_mount(fuse_, QFile::encodeName(folder).constData()) != 0) {
        if (fuse_)
            fuse_destroy(fuse_);
        throw tape::TapeError(
            tape::Problem::Disk,
            tr("%1 could not be mounted. That needs /dev/fuse, and Debian's fuse3 package.").arg(folder));
    }

    // The loop sees that it is to end only when a signal wakes it.
    struct sigaction action {};
    action.sa_handler = [](int /*signal*/) {};
    sigaction(wakingSignal, &action, nullptr);

    std::packaged_task<void()> serve([this] {
        // Each reader that waits for the tape holds a thread, and footers must still be served.
        constexpr unsigned mostThreads = 1024;
        fuse_loop_config* config = fuse_loop_cfg_create();
        fuse_loop_cfg_set_max_threads(config, mostThreads);
        fuse_loop_cfg_set_idle_threads(config, 16);
        fuse_loop_mt(fuse_, config);
        fuse_loop_cfg_destroy(config);
    });
    ended_ = serve.get_future();
    thread_ = std::thread(std::move(serve));
}

FuseMount::~FuseMount()
{
    proxy_.close();
    fuse_exit(fuse_);
    while (ended_.wait_for(10ms) != std::future_status::ready)
        pthread_kill(thread_.native_handle(), wakingSignal);
    thread_.join();
    fuse_unmount(fuse_);
    fuse_destroy(fuse_);
}

} // namespace tapeyard::columnar
