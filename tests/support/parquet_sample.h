#pragma once

#include <QByteArray>
#include <QStringList>
#include <QtEndian>

namespace tapeyard::test {

/// Writes Thrift's compact encoding by hand, so that it shares nothing with what reads it.
struct Thrift {
    enum Type { Int32 = 5, Int64 = 6, Text = 8, List = 9, Struct = 12 };

    static QByteArray varint(quint64 value)
    {
        QByteArray result;
        for (; value > 0x7F; value >>= 7)
            result += char(value | 0x80);
        return result + char(value);
    }
    static QByteArray zigzag(qint64 value) { return varint(quint64(value) << 1 ^ quint64(value >> 63)); }
    static QByteArray text(const QByteArray& value) { return varint(value.size()) + value; }

    Thrift& field(int id, Type type, const QByteArray& value)
    {
        bytes += char((id - std::exchange(last, id)) << 4 | type) + value;
        return *this;
    }
    Thrift& int32(int id, qint64 value) { return field(id, Int32, zigzag(value)); }
    Thrift& int64(int id, qint64 value) { return field(id, Int64, zigzag(value)); }
    Thrift& list(int id, Type type, const QByteArrayList& items)
    {
        return field(id, List, char(0xF0 | type) + varint(items.size()) + items.join());
    }
    QByteArray end() const { return bytes + '\0'; }

    QByteArray bytes;
    int last = 0;
};

/// A Parquet file of plain 32-bit columns, each with an offset index behind the data.
struct ParquetSample {
    struct Range {
        int column = 0;
        qsizetype offset = 0;
        qsizetype size = 0;
    };

    int valueAt(int column, int row) const { return seed * 10'000'019 + column * 1'000'003 + row * 7; }

    QByteArray build()
    {
        ranges.clear();
        QByteArray file = "PAR1";
        for (int group = 0; group < groups; ++group) {
            for (int column = 0; column < columns.size(); ++column)
                add(file, column, page(column, group * rowsInGroup));
        }
        for (const Range& chunk : QList(ranges)) {
            const QByteArray location = Thrift().int64(1, chunk.offset).int32(2, chunk.size).int64(3, 0).end();
            add(file, chunk.column, Thrift().list(1, Thrift::Struct, {location}).end());
        }
        const QByteArray metadata = footer();
        QByteArray length(4, 0);
        qToLittleEndian(quint32(metadata.size()), length.data());
        footerStart = file.size();
        return file + metadata + length + "PAR1";
    }

    /// What a sparse file with these columns holds.
    QByteArray only(const QStringList& selected)
    {
        QByteArray file = build();
        for (const Range& range : ranges) {
            if (!selected.contains(columns[range.column]))
                std::fill_n(file.begin() + range.offset, range.size, 0);
        }
        return file;
    }

    int seed = 0;
    int rowsInGroup = 100;
    int groups = 2;
    QStringList columns{"time", "speed", "north", "east"};
    /// May change a chunk's place as the footer gives it.
    std::function<void(Range&)> misreport;
    bool isEncrypted = false;

    QList<Range> ranges; ///< The chunks, and then their indexes.
    qsizetype footerStart = 0;

private:
    void add(QByteArray& file, int column, const QByteArray& bytes)
    {
        ranges << Range{column, file.size(), bytes.size()};
        file += bytes;
    }

    QByteArray page(int column, int firstRow) const
    {
        QByteArray values(qsizetype(4) * rowsInGroup, 0);
        for (int row = 0; row < rowsInGroup; ++row)
            qToLittleEndian(valueAt(column, firstRow + row), values.data() + 4 * row);
        const QByteArray header = Thrift().int32(1, rowsInGroup).int32(2, 0).int32(3, 3).int32(4, 3).end();
        return Thrift()
                   .int32(1, 0)
                   .int32(2, values.size())
                   .int32(3, values.size())
                   .field(5, Thrift::Struct, header)
                   .end() +
               values;
    }

    QByteArray chunkAt(qsizetype index) const
    {
        Range chunk = ranges[index];
        if (misreport)
            misreport(chunk);
        const Range& annex = ranges[ranges.size() / 2 + index];
        Thrift metadata;
        metadata.int32(1, 1).list(2, Thrift::Int32, {Thrift::zigzag(0)});
        metadata.list(3, Thrift::Text, {Thrift::text(columns[chunk.column].toUtf8())})
            .int32(4, 0)
            .int64(5, rowsInGroup);
        metadata.int64(6, chunk.size).int64(7, chunk.size).int64(9, chunk.offset);
        return Thrift()
            .int64(2, 0)
            .field(3, Thrift::Struct, metadata.end())
            .int64(4, annex.offset)
            .int32(5, annex.size)
            .end();
    }

    QByteArray footer() const
    {
        QByteArrayList schema{Thrift().field(4, Thrift::Text, Thrift::text("root")).int32(5, columns.size()).end()};
        for (const QString& name : columns)
            schema << Thrift().int32(1, 1).int32(3, 0).field(4, Thrift::Text, Thrift::text(name.toUtf8())).end();
        QByteArrayList rowGroups;
        for (int group = 0; group < groups; ++group) {
            QByteArrayList chunks;
            for (int column = 0; column < columns.size(); ++column)
                chunks << chunkAt(group * columns.size() + column);
            rowGroups << Thrift().list(1, Thrift::Struct, chunks).int64(2, 0).int64(3, rowsInGroup).end();
        }
        Thrift all;
        all.int32(1, 1)
            .list(2, Thrift::Struct, schema)
            .int64(3, groups * rowsInGroup)
            .list(4, Thrift::Struct, rowGroups);
        return isEncrypted ? all.field(8, Thrift::Struct, Thrift().end()).end() : all.end();
    }
};

} // namespace tapeyard::test
