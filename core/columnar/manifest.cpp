#include "columnar/manifest.h"

#include "columnar/parquet_file.h"
#include "input/input_error.h"

namespace tapeyard::columnar {

namespace {

constexpr QByteArrayView manifestLeaf = "manifest-";

/// As `printf %b` reads it back, and with nothing that a shell would split.
QByteArray escaped(const QByteArray& text)
{
    QByteArray result;
    for (const char byte : text) {
        const bool isPlain = byte > ' ' && byte < 0x7F && byte != '\\';
        result +=
            isPlain ? QByteArray(1, byte) : "\\0" + QByteArray::number(std::uint8_t(byte), 8).rightJustified(3, '0');
    }
    return result;
}

QByteArray unescaped(const QByteArray& text)
{
    QByteArray result;
    for (qsizetype at = 0; at < text.size(); at += text[at] == '\\' ? 5 : 1)
        result += text[at] == '\\' ? char(text.mid(at + 2, 3).toInt(nullptr, 8)) : text[at];
    return result;
}

QByteArray decimal(std::int64_t number)
{
    return QByteArray::number(qlonglong(number));
}

QByteArray leafOf(PieceId piece)
{
    return decimal(piece.index()).rightJustified(5, '0');
}

QByteArray lineOf(const QByteArrayList& words)
{
    return words.join(' ') + '\n';
}

tape::Name folderOf(const Wrap& wrap)
{
    return piecesFolder.toByteArray() + wrap.dataset.toUtf8() + '/' + wrap.token.toLatin1() + '/';
}

} // namespace

tape::Name Wrap::nameOf(PieceId piece) const
{
    return folderOf(*this) + leafOf(piece);
}

tape::Name Wrap::manifestName(int copy) const
{
    return folderOf(*this) + manifestLeaf.toByteArray() + decimal(copy);
}

bool Wrap::isManifest(const tape::Name& name)
{
    return name.startsWith(piecesFolder) && name.count('/') == 3 && name.chopped(1).endsWith(manifestLeaf);
}

QString Wrap::tokenIn(const tape::Name& name)
{
    return QString::fromLatin1(name.split('/').value(2));
}

QByteArray Manifest::opening(const Wrap& wrap)
{
    QByteArray text = lineOf({"tapeyard-columnar", decimal(manifestVersion)}) +
                      lineOf({"wrap", wrap.token.toLatin1(), decimal(wrap.written.time_since_epoch().count()),
                              decimal(wrap.wrapSize.count), decimal(wrap.start.count), decimal(wrap.drift.count),
                              escaped(wrap.dataset.toUtf8())});
    for (const PieceId id : wrap.pieces.ids())
        text += lineOf(
            {"piece", leafOf(id), decimal(wrap.pieces[id].size.count), escaped(wrap.pieces[id].column.toUtf8())});
    return text;
}

QByteArray Manifest::entry(const WrappedFile& file)
{
    const tape::FileInfo& info = file.info;
    return lineOf({"file", escaped(info.name), info.sha256.hex(), decimal(info.size.count),
                   decimal(info.modified.time_since_epoch().count()), decimal(info.mode)}) +
           linesOf(file.extents) + "tail " + file.tail.toBase64() + '\n';
}

Bytes Manifest::roomForEntry(const tape::Name& name, std::size_t extents, Bytes tail)
{
    return {160 + 5 * name.size() + 40 * std::int64_t(extents) + tail.count * 4 / 3};
}

QByteArray Manifest::linesOf(const std::vector<Extent>& extents)
{
    QByteArray lines;
    for (const Extent& extent : extents)
        lines += lineOf({"part", leafOf(extent.piece), decimal(extent.offset.count), decimal(extent.size.count)});
    return lines;
}

std::vector<Extent> Manifest::extentsFrom(const QByteArray& lines)
{
    std::vector<Extent> extents;
    for (qsizetype at = 0, end = 0; (end = lines.indexOf('\n', at)) >= 0; at = end + 1) {
        const QByteArrayList words = lines.sliced(at, end - at).split(' ');
        extents.push_back(
            {PieceId(words.value(1).toUInt()), {words.value(2).toLongLong()}, {words.value(3).toLongLong()}});
    }
    return extents;
}

Manifest::Manifest(QIODevice& input) : input_(input)
{
    advance();
    expect("tapeyard-columnar", 1);
    if (number(1) > manifestVersion)
        throw InputError(tr("the manifest is in format %1, and this Tapeyard reads up to format %2; upgrade Tapeyard")
                             .arg(number(1))
                             .arg(manifestVersion));
    advance();
    expect("wrap", 6);
    wrap_ = {QString::fromUtf8(unescaped(words_[6])),
             QString::fromLatin1(words_[1]),
             Time(Duration(number(2))),
             {number(3)},
             {number(4)},
             {number(5)}};
    for (advance(); words_.front() == "piece"; advance()) {
        expect("piece", 3);
        require(number(1) == wrap_.pieces.size() && number(2) >= 0);
        wrap_.pieces.add({QString::fromUtf8(unescaped(words_[3])), {number(2)}});
    }
}

std::optional<WrappedFile> Manifest::next()
{
    if (words_.front() == "end")
        return std::nullopt;
    expect("file", 5);
    const std::optional<tape::Digest> digest = tape::Digest::fromHex(words_[2]);
    require(digest && number(3) >= 0);
    WrappedFile file{{.name = unescaped(words_[1]),
                      .size = {number(3)},
                      .sha256 = *digest,
                      .modified = Time(Duration(number(4))),
                      .mode = std::uint32_t(number(5))}};
    Bytes left = file.info.size;
    for (advance(); words_.front() == "part"; advance()) {
        expect("part", 3);
        require(number(1) >= 0 && number(1) < wrap_.pieces.size());
        const Extent extent{PieceId(number(1)), {number(2)}, {number(3)}};
        require(extent.offset >= Bytes{} && extent.size >= Bytes{} && extent.size <= left &&
                extent.size <= wrap_.pieces[extent.piece].size - extent.offset);
        left = left - extent.size;
        file.extents.push_back(extent);
    }
    expect("tail", 1);
    file.tail = QByteArray::fromBase64(words_[1]);
    require(left == Bytes{} && file.tail.size() >= 8 && file.tail.size() <= file.info.size.count &&
            footerSizeOf(file.tail).count <= file.tail.size());
    advance();
    return file;
}

void Manifest::advance()
{
    ++line_;
    QByteArray line = input_.readLine();
    require(line.endsWith('\n'));
    line.chop(1);
    words_ = line.split(' ');
}

void Manifest::require(bool holds) const
{
    if (!holds)
        throw InputError(tr("line %1 of the manifest is damaged").arg(line_));
}

void Manifest::expect(const char* word, int fields) const
{
    require(words_.front() == word && words_.size() > fields);
}

std::int64_t Manifest::number(int field) const
{
    bool isNumber = false;
    const std::int64_t value = words_[field].toLongLong(&isNumber);
    require(isNumber);
    return value;
}

} // namespace tapeyard::columnar
