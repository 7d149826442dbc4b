#pragma once

#include "scsi/virtual/state.h"

#include <QFile>

namespace tapeyard::scsi {

/// What is recorded on one virtual cassette, and where its drive has got to. It is opened, and locked, for one command.
/// Throws DeviceError.
///
/// `tapes/NAME.data` holds the blocks end to end. `tapes/NAME.index` holds little-endian 64-bit numbers: a header, then
/// for each block or filemark the offset at which it ends, doubled, plus one for a filemark.
class TapeImage {
    Q_DECLARE_TR_FUNCTIONS(TapeImage)

public:
    static constexpr std::int64_t version = 1;

    /// Another `mount` than last time finds the tape at its start. That, or another `client`, finds the buffer lost.
    TapeImage(const QString& folder, const QString& name, std::int64_t mount, std::int64_t client);

    /// Takes a cassette's files to another library's folder. Can be repeated after a kill.
    static void transfer(const QString& name, const QString& fromFolder, const QString& toFolder);

    std::int64_t position() const { return header_.position; }
    /// The number of blocks and filemarks.
    std::int64_t end() const { return header_.written; }
    /// How many of them are on the tape, and not just in the drive's buffer.
    std::int64_t flushed() const { return header_.flushed; }
    bool isFilemark(std::int64_t address) { return (entry(address) & 1) != 0; }
    Bytes bytesBefore(std::int64_t address) { return {address > 0 ? entry(address - 1) / 2 : 0}; }

    void moveTo(std::int64_t address);
    Buffer block(std::int64_t address);
    /// Into the buffer; an empty block is a filemark. Whatever lay at and beyond the position is gone at once.
    void write(const Buffer& block);
    /// `durably` is against the host's own power failing.
    void flush(bool durably);
    /// Ends the recorded data at `address`.
    void cut(std::int64_t address);

private:
    struct Header {
        std::int64_t magic = 0;
        std::int64_t version = 0;
        std::int64_t mount = 0;
        std::int64_t client = 0;
        std::int64_t position = 0;
        std::int64_t written = 0;
        std::int64_t flushed = 0;
    };

    std::int64_t entry(std::int64_t address);
    void saveHeader();
    void require(bool done, const QFile& file) const;

    QFile index_;
    QFile data_;
    Header header_;
};

} // namespace tapeyard::scsi
