#include "model/units.h"

#include <algorithm>
#include <cmath>

namespace tapeyard {

Duration fromSeconds(double seconds)
{
    return Duration(std::llround(seconds * 1e6));
}

double Span::progress(Time now) const
{
    if (end <= start)
        return 1;
    return std::clamp(toSeconds(now - start) / toSeconds(end - start), 0.0, 1.0);
}

Duration operator/(Bytes amount, ByteRate rate)
{
    return fromSeconds(static_cast<double>(amount.count) / rate.bytesPerSecond);
}

} // namespace tapeyard
