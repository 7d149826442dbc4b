#pragma once

#include <QStringList>

namespace tapeyard {

/// The codes of the languages that are built in.
QStringList languages();

/// An empty code means the system's language, or English if that is not built in. Throws an InputError for a code
/// that is not.
void installLanguage(const QString& code);

} // namespace tapeyard
