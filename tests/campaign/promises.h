#pragma once

#include <QByteArray>
#include <QString>

#include <map>
#include <set>

namespace tapeyard::campaign {

/// The user's files, and what the product has said that it did with them. Files go by their archived names.
struct Promises {
    std::map<QString, QByteArray> contents;
    std::set<QString> archived;
    std::set<QString> replicated;
    std::set<std::pair<QString, QString>> recalled; ///< The folder, and the name.
};

} // namespace tapeyard::campaign
