#pragma once

#include "live/survey.h"
#include "site/site_writer.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLayout;
class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace tapeyard {

/// Finds changers and their drives, on this computer or behind an iSCSI address, and writes a site file for the ones
/// that are ticked. Deletes itself.
class ConnectDialog : public QDialog {
    Q_OBJECT

public:
    /// `root` holds the dev/ and sys/ to search.
    explicit ConnectDialog(QWidget* parent, QString root = "/");

signals:
    void siteReady(const QString& path);

private:
    QLayout* makeSearchRow();
    /// Calls `work` on another thread, and then `done` here, unless something else has been started since.
    template <typename Work, typename Done>
    void inBackground(const Work& work, const Done& done);
    void search();
    void showSurvey(const live::Survey& survey);
    void addChanger(const live::Survey::Changer& changer);
    void suggestPath();
    void refresh();
    /// Throws an InputError if the choices do not fit together.
    NewSite chosenSite() const;
    QStringList chosenDrives(const QTreeWidgetItem& item, const live::Survey::Changer& changer) const;
    /// `write` returns the site file's path.
    void finish(const std::function<QString()>& write);
    void say(const QString& text, bool isProblem);

    QString root_;
    live::Survey survey_;
    int jobs_ = 0;
    QLineEdit* address_;
    QLineEdit* user_;
    QLineEdit* secret_;
    QTreeWidget* devices_;
    QLabel* message_;
    QLineEdit* name_;
    QComboBox* control_;
    QLineEdit* path_;
    QPushButton* connect_;
};

} // namespace tapeyard
