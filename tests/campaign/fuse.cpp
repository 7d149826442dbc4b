// The linker sends the product's calls of these three functions here, so the product needs no hooks.

#include "campaign/fuse.h"

#include <sys/types.h>

#include <atomic>
#include <csignal>
#include <string_view>

namespace tapeyard::campaign {

namespace {

std::atomic<Fuse::Point> burningAt = Fuse::Point::None;
std::atomic<int> lengthLeft = 0;

void burn(Fuse::Point point)
{
    if (burningAt == point && --lengthLeft == 0)
        std::raise(SIGKILL);
}

} // namespace

void Fuse::light() const
{
    lengthLeft = length;
    burningAt = point;
}

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

int __real_sqlite3_exec(void* database, const char* sql, void* callback, void* context, char** error);
ssize_t __real_pwrite(int file, const void* bytes, size_t size, off_t offset);
int __real_fdatasync(int file);

int __wrap_sqlite3_exec(void* database, const char* sql, void* callback, void* context, char** error)
{
    const bool commits = std::string_view(sql) == "COMMIT";
    if (commits)
        burn(Fuse::Point::Commit);
    const int status = __real_sqlite3_exec(database, sql, callback, context, error);
    if (commits)
        burn(Fuse::Point::Commit);
    return status;
}

ssize_t __wrap_pwrite(int file, const void* bytes, size_t size, off_t offset)
{
    burn(Fuse::Point::TapeWrite);
    return __real_pwrite(file, bytes, size, offset);
}

int __wrap_fdatasync(int file)
{
    burn(Fuse::Point::Flush);
    return __real_fdatasync(file);
}
}
// NOLINTEND(readability-identifier-naming)

} // namespace tapeyard::campaign
