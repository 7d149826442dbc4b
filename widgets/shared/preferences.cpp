#include "widgets/shared/preferences.h"

#include <QSettings>

namespace tapeyard::preferences {

QVariant get(const char* key)
{
    return QSettings("tapeyard", "tapeyard").value(key);
}

void set(const char* key, const QVariant& value)
{
    QSettings("tapeyard", "tapeyard").setValue(key, value);
}

} // namespace tapeyard::preferences
