#include "widgets/shared/exports.h"

#include "control/output_file.h"
#include "widgets/shared/parts.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImage>

namespace tapeyard {

void askWhereToExport(QWidget* parent, const QString& title, const QString& name,
                      const std::function<void(const QString&)>& chosen)
{
    const QString suffix = QFileInfo(name).suffix();
    parts::askWhereToSave(parent, title, QObject::tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix), name, chosen);
}

std::pair<QString, bool> saveExport(const QString& path, const QByteArray& contents, const QStringList& inputs)
{
    try {
        OutputFile file(path, inputs);
        file.write(contents);
        file.commit();
        return {QObject::tr("Saved %1.").arg(QFileInfo(path).fileName()), false};
    } catch (const std::runtime_error& error) {
        return {QString::fromUtf8(error.what()), true};
    }
}

QByteArray asPng(const QImage& image)
{
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

} // namespace tapeyard
