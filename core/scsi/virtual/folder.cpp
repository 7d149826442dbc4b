#include "scsi/virtual/folder.h"

#include "scsi/transport/transport.h"
#include "scsi/virtual/address.h"
#include "scsi/virtual/state_format.h"

#include <QDir>
#include <QScopeGuard>

#include <cstdio>
#include <fcntl.h>
#include <sys/file.h>
#include <thread>
#include <unistd.h>

namespace tapeyard::scsi {

namespace {

constexpr auto stateFile = "library.json";
constexpr auto nextStateFile = "library.json.new";
constexpr auto logFile = "commands.log";
constexpr auto olderLogFile = "commands.log.1";
constexpr qint64 longestLog = 1 << 20;

bool replaceFile(const QString& from, const QString& to)
{
    return std::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) == 0;
}

// Every command reads the state and adds to the log, for which QFile would make twice the system calls.

std::optional<QByteArray> readWhole(const QString& path, qsizetype likelySize)
{
    const int file = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return {};
    const auto closing = qScopeGuard([file] { ::close(file); });
    for (qsizetype room = likelySize + 4096;; room *= 4) {
        QByteArray bytes(room, Qt::Uninitialized);
        const ssize_t size = pread(file, bytes.data(), room, 0);
        if (size < 0)
            return {};
        if (size < room) {
            bytes.truncate(size);
            return bytes;
        }
    }
}

/// Returns the file's new size.
std::optional<qint64> appendTo(const QString& path, const QByteArray& bytes)
{
    const int file = ::open(QFile::encodeName(path).constData(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (file < 0)
        return {};
    const auto closing = qScopeGuard([file] { ::close(file); });
    errno = ENOSPC; // What a short write means.
    if (::write(file, bytes.constData(), bytes.size()) != bytes.size())
        return {};
    return lseek(file, 0, SEEK_CUR);
}

} // namespace

/// The kernel frees this lock when its holder dies, however it dies.
class VirtualFolder::Lock {
public:
    explicit Lock(const VirtualFolder& folder)
        : descriptor_(::open(QFile::encodeName(folder.path()).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC))
    {
        if (descriptor_ < 0)
            throw folder.error(qt_error_string(errno));
        // Bounded, because the holder may have been suspended.
        for (const Deadline patience(10s); flock(descriptor_, LOCK_EX | LOCK_NB) != 0;) {
            if (patience.passed()) {
                ::close(descriptor_);
                throw folder.error(tr("another program keeps the folder locked"));
            }
            std::this_thread::sleep_for(200us);
        }
    }
    ~Lock()
    {
        // A child that another thread has just forked shares the descriptor, so closing is not enough.
        flock(descriptor_, LOCK_UN);
        ::close(descriptor_);
    }
    Q_DISABLE_COPY_MOVE(Lock)

private:
    int descriptor_;
};

VirtualFolder::VirtualFolder(const QString& path) : path_(QDir::cleanPath(QDir(path).absolutePath())) {}

DeviceError VirtualFolder::error(const QString& cause, Failure failure) const
{
    return {failure, virtualAddressOf(path_), cause};
}

bool VirtualFolder::createIfEmpty(const VirtualState& state)
{
    if (!QDir().mkpath(path_))
        throw error(tr("the folder cannot be created; copy the site file to where you may write"));
    const Lock lock(*this);
    QStringList names = QDir(path_).entryList(QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot);
    if (names.contains(stateFile))
        return false;
    names.removeAll(nextStateFile);
    if (!names.isEmpty())
        throw error(tr("the folder is neither empty nor a virtual library"));
    save(state);
    return true;
}

void VirtualFolder::save(const VirtualState& state)
{
    // Unlike QSaveFile, a fixed name leaves no litter after a kill; the lock makes it safe.
    const QByteArray json = StateFormat::write(state);
    QFile next(file(nextStateFile));
    if (!next.open(QFile::WriteOnly) || next.write(json) != json.size() || !next.flush())
        throw error(tr("cannot write %1: %2").arg(stateFile, next.errorString()));
    if (fdatasync(next.handle()) != 0 || !replaceFile(next.fileName(), file(stateFile)))
        throw error(tr("cannot write %1: %2").arg(stateFile, qt_error_string(errno)));
    knownJson_ = json;
    known_ = state;
}

void VirtualFolder::change(const std::function<void(VirtualState&)>& edit)
{
    const Lock lock(*this);
    const std::optional<QByteArray> json = readWhole(file(stateFile), knownJson_.size());
    if (!json)
        throw error(tr("cannot read %1: %2").arg(stateFile, qt_error_string(errno)));
    if (*json != knownJson_ || json->isEmpty()) {
        known_ = StateFormat::read(*json, virtualAddressOf(path_));
        knownJson_ = *json;
    }
    VirtualState state = known_;
    state.advance();
    edit(state);
    if (state != known_)
        save(state);
}

void VirtualFolder::record(const ReceivedCommand& received) const
{
    const Buffer& cdb = received.command.cdb;
    const QByteArray hex = QByteArray(reinterpret_cast<const char*>(cdb.data()), qsizetype(cdb.size())).toHex();
    const QByteArray line = QByteArray::number(received.unit.drive) + ' ' + hex + '\n';
    // One appending write is atomic, and needs no lock.
    const std::optional<qint64> size = appendTo(file(logFile), line);
    if (!size)
        throw error(tr("cannot write %1: %2").arg(logFile, qt_error_string(errno)));
    if (*size <= longestLog)
        return;
    const Lock lock(*this);
    if (QFileInfo(file(logFile)).size() > longestLog)
        replaceFile(file(logFile), file(olderLogFile));
}

std::vector<ReceivedCommand> VirtualFolder::recorded() const
{
    const Lock lock(*this);
    std::vector<ReceivedCommand> all;
    for (const char* name : {olderLogFile, logFile}) {
        QFile log(file(name));
        if (!log.open(QFile::ReadOnly))
            continue;
        while (!log.atEnd()) {
            const QByteArrayList fields = log.readLine().split(' ');
            const QByteArray cdb = QByteArray::fromHex(fields.value(1));
            all.push_back({{fields.front().toInt()}, {Buffer(cdb.begin(), cdb.end())}});
        }
    }
    return all;
}

void VirtualFolder::forgetRecorded() const
{
    const Lock lock(*this);
    QFile::remove(file(logFile));
    QFile::remove(file(olderLogFile));
}

} // namespace tapeyard::scsi
