#include "translations/language.h"

#include "input/input_error.h"

#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace tapeyard {

QStringList languages()
{
    QStringList codes;
    for (const QFileInfo& file : QDir(":/translations").entryInfoList({"tapeyard_*.qm"}))
        codes << file.baseName().section(u'_', 1);
    return codes;
}

void installLanguage(const QString& code)
{
    const QStringList known = languages();
    const QString wanted = code.isEmpty() ? QLocale().name().section(u'_', 0, 0) : code;
    const QString chosen = known.contains(wanted) ? wanted : "en";
    if (!code.isEmpty() && chosen != code) {
        throw InputError(
            "--lang",
            QCoreApplication::translate("Language", "%1 is not one of: %2").arg(inQuotes(code), known.join(", ")));
    }
    // The C locale groups no digits, which makes large figures hard to read.
    if (!code.isEmpty() || QLocale().language() == QLocale::C)
        QLocale::setDefault(QLocale(chosen));

    for (QTranslator* former : QCoreApplication::instance()->findChildren<QTranslator*>())
        delete former;
    // Qt's own catalogue has the standard buttons and dialogs.
    for (const QString& path :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_", QString(":/translations/tapeyard_")}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(path + chosen))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace tapeyard
