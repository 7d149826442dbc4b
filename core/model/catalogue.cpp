#include "model/catalogue.h"

namespace tapeyard {

CassetteId Catalogue::findCassette(std::string_view barcode) const
{
    for (const CassetteId id : cassettes.ids()) {
        if (cassettes[id].barcode == barcode)
            return id;
    }
    return {};
}

std::string madeUpBarcode(int number)
{
    const std::string digits = std::to_string(number);
    return "N" + std::string(digits.size() < 5 ? 5 - digits.size() : 0, '0') + digits;
}

} // namespace tapeyard
