#pragma once

#include <string>
#include <string_view>

namespace tapeyard {

/// A person's text as a CSV field. Text that a spreadsheet would run as a formula gets an apostrophe in front.
std::string csvText(std::string_view text);

} // namespace tapeyard
