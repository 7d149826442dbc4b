#include "widgets/shared/save_dialog.h"

#include "control/output_file.h"

#include <QBuffer>
#include <QFileDialog>
#include <QImage>

namespace tapeyard {

void askWhereToSave(QWidget* parent, const QString& title, const QString& name,
                    const std::function<void(const QString&)>& chosen)
{
    const QString suffix = QFileInfo(name).suffix();
    auto* dialog = new QFileDialog(parent, title, {}, QObject::tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(name);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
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
