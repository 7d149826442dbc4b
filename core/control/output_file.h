#pragma once

#include <QCoreApplication>
#include <QFileDevice>

#include <memory>

namespace tapeyard {

/// A file that a person asked for. One that exists stays as it is until the new one is complete.
class OutputFile {
    Q_DECLARE_TR_FUNCTIONS(OutputFile)

public:
    /// Opens it at once, so that a bad path is found before the work. Throws an InputError, also if it is one of
    /// `inputs`.
    explicit OutputFile(const QString& path, const QStringList& inputs = {});

    void write(QByteArrayView data);
    /// Throws a std::runtime_error that names the file, if anything could not be written.
    void commit();

private:
    std::unique_ptr<QFileDevice> file_;
    bool whole_ = true;
};

} // namespace tapeyard
