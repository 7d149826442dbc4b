#include "live/carrier_process.h"

#include <QFile>
#include <QRegularExpression>

#include <fcntl.h>
#include <spawn.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <vector>

namespace tapeyard::live {

namespace {

int openLock(const QString& path)
{
    return open(QFile::encodeName(path), O_RDONLY | O_CREAT | O_CLOEXEC, 0666);
}

} // namespace

bool CarrierProcess::isRunning(const QString& lockPath)
{
    const int lock = openLock(lockPath);
    const bool isHeld = lock >= 0 && flock(lock, LOCK_EX | LOCK_NB) != 0;
    close(lock);
    return isHeld;
}

CarrierProcess::CarrierProcess(const QStringList& command, const QString& folder, const QString& lockPath)
    : program_(command.front()), output_(memfd_create("carrier", MFD_CLOEXEC)), lock_(openLock(lockPath))
{
    flock(lock_, LOCK_EX | LOCK_NB);
    std::vector<QByteArray> words;
    for (const QString& word : command)
        words.push_back(word.toLocal8Bit());
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (QByteArray& word : words)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);

    const QByteArray directory = QFile::encodeName(folder);
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addchdir_np(&files, directory);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&files, output_, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&files, output_, STDERR_FILENO);
    // Above the numbers that shell scripts use for themselves.
    constexpr int lockInChild = 10;
    posix_spawn_file_actions_adddup2(&files, lock_, lockInChild);
    // Otherwise it would keep our connections to the devices open after we have gone.
    for (int other = STDERR_FILENO + 1; other < lockInChild; ++other)
        posix_spawn_file_actions_addclose(&files, other);
    posix_spawn_file_actions_addclosefrom_np(&files, lockInChild + 1);
    // In a session of its own, Ctrl+C does not stop it half-way.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);

    if (const int error = posix_spawnp(&process_, arguments.front(), &files, &attributes, arguments.data(), environ))
        outcome_ = tr("%1 cannot be run: %2").arg(program_, qt_error_string(error));
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
}

CarrierProcess::~CarrierProcess()
{
    close(output_);
    close(lock_);
}

std::optional<QString> CarrierProcess::outcome()
{
    int status = 0;
    if (outcome_ || waitpid(process_, &status, WNOHANG) == 0)
        return outcome_;
    // A process that it left behind must not keep the lock.
    flock(lock_, LOCK_UN);
    if (WIFEXITED(status) && WEXITSTATUS(status) == 0)
        return outcome_ = QString();
    const QString ending = WIFEXITED(status)
                               ? tr("%1 exited with status %2").arg(program_, QString::number(WEXITSTATUS(status)))
                               : tr("%1 was ended by signal %2").arg(program_, QString::number(WTERMSIG(status)));
    const QString printed = lastOutput();
    return outcome_ = printed.isEmpty() ? ending : tr("%1: %2").arg(ending, printed);
}

QString CarrierProcess::lastOutput() const
{
    QByteArray text(300, '\0');
    const off_t start = std::max<off_t>(0, lseek(output_, 0, SEEK_END) - text.size());
    text.resize(std::max<ssize_t>(0, pread(output_, text.data(), text.size(), start)));
    return QString::fromLocal8Bit(text).simplified();
}

QString CarrierProcess::display(const QStringList& command)
{
    static const QRegularExpression plain(R"(^[\w@%+=:,./{}-]+$)");
    QStringList words;
    for (QString word : command)
        words << (plain.match(word).hasMatch() ? word : u'\'' + word.replace(u'\'', R"('\'')") + u'\'');
    return words.join(u' ');
}

} // namespace tapeyard::live
