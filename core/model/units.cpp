#include "model/units.h"

#include <algorithm>

namespace tapeyard {

double Span::progress(Time now) const
{
    if (end <= start)
        return 1;
    return std::clamp(toSeconds(now - start) / toSeconds(end - start), 0.0, 1.0);
}

} // namespace tapeyard
