#include "words/csv.h"

namespace tapeyard {

std::string csvText(std::string_view text)
{
    const bool isFormula = !text.empty() && std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos;
    if (!isFormula && text.find_first_of("\",;\t\r\n") == std::string_view::npos)
        return std::string(text);

    std::string field = isFormula ? "\"'" : "\"";
    for (const char letter : text)
        field.append(letter == '"' ? 2 : 1, letter);
    return field + '"';
}

} // namespace tapeyard
