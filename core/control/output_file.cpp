#include "control/output_file.h"

#include "input/input_error.h"

#include <QFileInfo>
#include <QSaveFile>

namespace tapeyard {

OutputFile::OutputFile(const QString& path, const QStringList& inputs)
{
    const QFileInfo existing(path);
    for (const QString& input : inputs) {
        if (existing.exists() && existing == QFileInfo(input))
            throw InputError(tr("%1 is an input of this run, and would be overwritten").arg(path));
    }
    // A pipe or a device must be written to, and not replaced.
    if (existing.exists() && !existing.isFile())
        file_ = std::make_unique<QFile>(path);
    else
        file_ = std::make_unique<QSaveFile>(path);
    if (!file_->open(QIODevice::WriteOnly))
        throw InputError(path, file_->errorString());
}

void OutputFile::write(QByteArrayView data)
{
    whole_ = whole_ && file_->write(data.data(), data.size()) >= 0;
}

void OutputFile::commit()
{
    auto* replacement = qobject_cast<QSaveFile*>(file_.get());
    if (!whole_ || !(replacement ? replacement->commit() : file_->flush()))
        throw std::runtime_error(tr("%1: %2").arg(file_->fileName(), file_->errorString()).toStdString());
}

} // namespace tapeyard
