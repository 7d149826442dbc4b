#pragma once

#include <QStringList>

#include <functional>

class QImage;
class QWidget;

namespace tapeyard {

/// Asks where to save a file, under the name suggested and with its suffix. Returns at once.
void askWhereToExport(QWidget* parent, const QString& title, const QString& name,
                      const std::function<void(const QString& path)>& chosen);

/// Saves a file that is not one of `inputs`. Returns what to tell the operator, and whether that is a problem.
std::pair<QString, bool> saveExport(const QString& path, const QByteArray& contents, const QStringList& inputs);

QByteArray asPng(const QImage& image);

} // namespace tapeyard
