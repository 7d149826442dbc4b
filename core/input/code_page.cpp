#include "input/code_page.h"

#include "input/input_error.h"

#include <iconv.h>

#include <algorithm>
#include <array>

namespace tapeyard {

namespace {

bool isHigh(char byte)
{
    return static_cast<unsigned char>(byte) >= 0x80;
}

/// The length of the UTF-8 character that `text` starts with, or 0.
std::size_t characterLength(std::string_view text)
{
    const auto lead = static_cast<unsigned char>(text.front());
    const std::size_t length = lead < 0x80 ? 1 : (lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4));
    return length <= text.size() && QByteArrayView(text.substr(0, length)).isValidUtf8() ? length : 0;
}

} // namespace

CodePage::CodePage(const QString& name)
{
    iconv_t converter = iconv_open("UTF-8", name.toUtf8());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw InputError("--encoding",
                         tr("%1 is not an encoding such as cp1252, cp1251, cp932 or gbk").arg(inQuotes(name)));
    }
    converter_ = {converter, iconv_close};
}

std::optional<std::string> CodePage::toUtf8(std::string_view text) const
{
    std::string input(text);
    std::string output(4 * text.size(), '\0');
    char* from = input.data();
    char* to = output.data();
    std::size_t unread = input.size();
    std::size_t room = output.size();
    iconv(converter_.get(), &from, &unread, &to, &room);
    // Some code pages hold a letter back, in case an accent follows.
    iconv(converter_.get(), nullptr, nullptr, &to, &room);
    output.resize(output.size() - room);
    return unread == 0 ? std::optional(output) : std::nullopt;
}

std::string CodePage::mendAsWestern(std::string_view text)
{
    static const std::array<std::string, 128> letters = [] {
        const CodePage western("CP1252");
        std::array<std::string, 128> all;
        for (int code = 0x80; code <= 0xFF; ++code) {
            all[code - 0x80] =
                western.toUtf8(std::string(1, static_cast<char>(code))).value_or(QString(QChar(code)).toStdString());
        }
        return all;
    }();
    std::string mended;
    while (!text.empty()) {
        const std::size_t length = characterLength(text);
        mended += length > 0 ? text.substr(0, length) : letters[static_cast<unsigned char>(text.front()) - 0x80];
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return mended;
}

bool CodePage::looksWestern(std::string_view text)
{
    int run = 0;
    int strays = 0;
    int letters = 0;
    while (!text.empty()) {
        const std::size_t length = characterLength(text);
        run = isHigh(text.front()) ? run + 1 : 0;
        strays += length == 0 ? 1 : 0;
        letters += (text.front() | 0x20) >= 'a' && (text.front() | 0x20) <= 'z' ? 1 : 0;
        if (run > 2 && length == 0)
            return false;
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return letters >= strays;
}

} // namespace tapeyard
