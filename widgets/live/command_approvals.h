#pragma once

#include <QStringList>

/// The wagon commands that this user has allowed to run. They are kept in the user's own settings, where a site file
/// from somebody else cannot put them. A command counts together with the folder that it runs in.
namespace tapeyard::approvals {

bool isApproved(const QStringList& command, const QString& folder);
void approve(const QStringList& command, const QString& folder);

} // namespace tapeyard::approvals
