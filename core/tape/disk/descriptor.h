#pragma once

#include "model/units.h"

#include <QByteArray>

#include <optional>
#include <utility>

#include <sys/stat.h>

namespace tapeyard::tape {

/// An open file or folder. Qt's classes cannot take a name that is not UTF-8. Failures leave their cause in errno.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept
    {
        std::swap(number_, other.number_);
        return *this;
    }
    ~Descriptor();

    /// The path may be longer than PATH_MAX.
    static Descriptor open(const QByteArray& path, int flags);
    Descriptor openInside(const QByteArray& name, int flags, mode_t mode = 0) const;

    explicit operator bool() const { return number_ >= 0; }
    int number() const { return number_; }

    std::optional<struct stat> status() const;
    /// Shorter only at the end of the file.
    std::optional<QByteArray> read(Bytes most) const;
    std::optional<QByteArray> readAt(Bytes offset, Bytes most) const;
    bool write(QByteArrayView bytes) const;

private:
    int number_;
};

Time timeOf(const timespec& moment);

} // namespace tapeyard::tape
