// QProcess starts a program with a clone() that shares memory. ThreadSanitizer takes that for a fork(), and then ends
// the parent when it next starts a thread. This definition comes before the sanitizer's, and goes past it.
#ifdef __SANITIZE_THREAD__

#include <cstdarg>

extern "C" int __clone(int (*start)(void*), void* stack, int flags, void* argument, ...);

extern "C" int clone(int (*start)(void*), void* stack, int flags, void* argument, ...) noexcept
{
    va_list rest;
    va_start(rest, argument);
    void* const parentId = va_arg(rest, void*);
    void* const storage = va_arg(rest, void*);
    void* const childId = va_arg(rest, void*);
    va_end(rest);
    return __clone(start, stack, flags, argument, parentId, storage, childId);
}

#endif
