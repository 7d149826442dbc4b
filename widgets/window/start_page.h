#pragma once

#include <QWidget>

class QBoxLayout;

namespace tapeyard {

class FileMenu;

/// The Start screen: recent files, examples, and the ways to one's own site.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(const FileMenu& files, QWidget* parent = nullptr);

private:
    QBoxLayout* addColumn(const QString& heading);
    void listRecent();

    const FileMenu& files_;
    QBoxLayout* columns_;
    QWidget* recent_;
};

} // namespace tapeyard
