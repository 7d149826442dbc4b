// Preloaded into a program, this kills it as kill -9 would, at the point that KILL_AT_COMMIT numbers: 1 is just before
// its first database commit, 2 just after, 3 before the second, and so on.

#include <dlfcn.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <string_view>

namespace {

void passPoint()
{
    static const char* const wanted = std::getenv("KILL_AT_COMMIT"); // NOLINT(concurrency-mt-unsafe)
    static std::atomic<long> passed = 0;
    if (wanted && ++passed == std::strtol(wanted, nullptr, 10))
        std::raise(SIGKILL);
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int sqlite3_exec(void* database, const char* sql, void* callback, void* context, char** error)
{
    static const auto real = reinterpret_cast<decltype(&sqlite3_exec)>(dlsym(RTLD_NEXT, "sqlite3_exec"));
    const bool commits = std::string_view(sql) == "COMMIT";
    if (commits)
        passPoint();
    const int status = real(database, sql, callback, context, error);
    if (commits)
        passPoint();
    return status;
}
