#include "columnar/footer.h"

#include "input/input_error.h"

#include <thrift/protocol/TCompactProtocol.h>
#include <thrift/transport/TBufferTransports.h>

namespace tapeyard::columnar {

namespace {

namespace thrift = apache::thrift;
using thrift::protocol::TType;

/// Walks a footer's structures. The field numbers are those of parquet.thrift. A field of an unexpected type is passed
/// over, as some writers have given the same numbers other meanings.
class FooterDecoder {
    Q_DECLARE_TR_FUNCTIONS(FooterDecoder)

public:
    explicit FooterDecoder(QByteArrayView bytes)
        : protocol_(std::make_shared<thrift::transport::TMemoryBuffer>(
                        reinterpret_cast<std::uint8_t*>(const_cast<char*>(bytes.data())), std::uint32_t(bytes.size())),
                    std::int32_t(bytes.size()), std::int32_t(bytes.size()))
    {
    }

    Footer run()
    {
        forEachField([this](int field) {
            switch (field) {
            case 2: return forEachStruct([this] { readSchemaElement(); });
            case 3: return readNumber(footer_.rows);
            case 4: return forEachStruct([this] { readRowGroup(); });
            case 8: throw InputError(tr("it is encrypted"));
            default: return false;
            }
        });
        if (!hasRoot_ || !groups_.empty() ||
            std::ranges::count(chunksInGroups_, footer_.columns.size()) != std::ssize(chunksInGroups_))
            throw InputError(tr("its footer is damaged: the columns do not match the schema"));
        return std::move(footer_);
    }

private:
    struct Group {
        QString prefix;
        std::int64_t childrenLeft = 0;
    };

    /// `take` returns false for a field that it has not read.
    template <typename Take>
    void forEachField(const Take& take)
    {
        std::string unused;
        protocol_.readStructBegin(unused);
        for (std::int16_t field = 0; protocol_.readFieldBegin(unused, type_, field), type_ != TType::T_STOP;) {
            if (!take(field))
                protocol_.skip(type_);
        }
        protocol_.readStructEnd();
    }

    template <typename Take>
    bool forEachStruct(const Take& take)
    {
        if (type_ != TType::T_LIST)
            return false;
        TType element{};
        std::uint32_t count = 0;
        protocol_.readListBegin(element, count);
        for (; count > 0; --count) {
            if (element == TType::T_STRUCT)
                take();
            else
                protocol_.skip(element);
        }
        return true;
    }

    /// The compact protocol writes both widths alike.
    bool readNumber(std::int64_t& number)
    {
        return (type_ == TType::T_I32 || type_ == TType::T_I64) && protocol_.readI64(number) > 0;
    }

    bool readText(std::string& text) { return type_ == TType::T_STRING && protocol_.readString(text) > 0; }

    void readSchemaElement()
    {
        std::string name;
        std::int64_t type = -1;
        std::int64_t children = 0;
        forEachField([&](int field) {
            return (field == 1 && readNumber(type)) || (field == 4 && readText(name)) ||
                   (field == 5 && readNumber(children));
        });
        constexpr qsizetype longestPath = 4096;
        constexpr int mostColumns = 50'000;
        const bool isRoot = !std::exchange(hasRoot_, true);
        if (!isRoot && groups_.empty())
            throw InputError(tr("its footer is damaged: the columns do not match the schema"));
        const QString path = isRoot ? QString() : groups_.back().prefix + QString::fromStdString(name);
        if (path.size() > longestPath || footer_.columns.size() >= mostColumns)
            throw InputError(tr("it has more than %L1 columns, or a column's name is longer than %L2 characters")
                                 .arg(mostColumns)
                                 .arg(longestPath));
        if (!isRoot)
            --groups_.back().childrenLeft;
        if (children > 0)
            groups_.push_back({isRoot ? path : path + u'.', children});
        else if (!isRoot && type >= 0)
            footer_.columns.add(path);
        while (!groups_.empty() && groups_.back().childrenLeft == 0)
            groups_.pop_back();
    }

    void readRowGroup()
    {
        chunksInGroups_.push_back(0);
        forEachField([this](int field) { return field == 1 && forEachStruct([this] { readColumnChunk(); }); });
    }

    void readColumnChunk()
    {
        constexpr std::size_t mostChunks = 2'000'000;
        if (footer_.chunks.size() + footer_.annexes.size() >= mostChunks)
            throw InputError(tr("it has more than %L1 chunks and indexes").arg(mostChunks));
        Chunk chunk{int(chunksInGroups_.size() - 1), ColumnId(chunksInGroups_.back()++), {}, {-1}};
        std::string elsewhere;
        forEachField([&](int field) {
            switch (field) {
            case 1: return readText(elsewhere);
            case 3: return readColumnMetaData(chunk);
            case 4:
            case 6: return readAnnex(chunk.column);
            case 8:
            case 9: throw InputError(tr("it is encrypted"));
            default: return false;
            }
        });
        if (!elsewhere.empty())
            throw InputError(tr("its data lies in other files, such as %1").arg(inQuotes(elsewhere)));
        footer_.chunks.push_back(chunk);
    }

    bool readColumnMetaData(Chunk& chunk)
    {
        if (type_ != TType::T_STRUCT)
            return false;
        std::int64_t data = 0;
        std::int64_t dictionary = 0;
        forEachField([&](int field) {
            return (field == 7 && readNumber(chunk.size.count)) || (field == 9 && readNumber(data)) ||
                   (field == 11 && readNumber(dictionary)) || (field == 14 && readAnnex(chunk.column));
        });
        // Some writers give 0 for a page that is absent.
        chunk.offset = {dictionary > 0 && (data <= 0 || dictionary < data) ? dictionary : data};
        return true;
    }

    bool readAnnex(ColumnId column)
    {
        Bytes offset;
        if (!readNumber(offset.count))
            return false;
        footer_.annexes.push_back({offset, column});
        return true;
    }

    thrift::protocol::TCompactProtocolT<thrift::transport::TMemoryBuffer> protocol_;
    TType type_{}; ///< Of the field that is about to be read.
    Footer footer_;
    bool hasRoot_ = false;
    std::vector<Group> groups_;
    std::vector<int> chunksInGroups_;
};

} // namespace

Footer Footer::decode(QByteArrayView bytes)
{
    try {
        return FooterDecoder(bytes).run();
    } catch (const thrift::TException& failed) {
        throw InputError(tr("its footer is damaged: %1").arg(QString::fromUtf8(failed.what())));
    }
}

} // namespace tapeyard::columnar
