#include "widgets/live/command_approvals.h"

#include <QCryptographicHash>
#include <QSettings>

namespace tapeyard::approvals {

namespace {

QString keyOf(const QStringList& command, const QString& folder)
{
    const QByteArray whole = (QStringList{folder} + command).join(QChar::Null).toUtf8();
    return "approved-commands/" + QCryptographicHash::hash(whole, QCryptographicHash::Sha256).toHex();
}

} // namespace

bool isApproved(const QStringList& command, const QString& folder)
{
    return QSettings("tapeyard", "tapeyard").contains(keyOf(command, folder));
}

void approve(const QStringList& command, const QString& folder)
{
    QSettings("tapeyard", "tapeyard").setValue(keyOf(command, folder), command.front());
}

} // namespace tapeyard::approvals
