#pragma once

#include "site/settings.h"

#include <QDialog>

class QFormLayout;
class QLabel;

namespace tapeyard {

class SectionTable;

/// Makes or changes a simulated site, checking it as a site file at every keystroke.
class SiteEditor : public QDialog {
    Q_OBJECT

public:
    /// An empty `path` starts a new site. Throws an InputError.
    SiteEditor(const QString& path, QWidget* parent);

    void saveAs(const QString& path);

signals:
    void saved(const QString& path);

private:
    QWidget* makeKeys();
    void addKey(QFormLayout& form, const QString& key, const QString& label, const QString& example,
                const QStringList& choices = {});
    SiteSettings edited() const;
    void check();

    QString path_;
    SiteSettings settings_;
    std::map<QString, std::function<QString()>> fields_;
    SectionTable* archivers_;
    SectionTable* wagons_;
    QLabel* verdict_;
    QPushButton* save_ = nullptr;
};

} // namespace tapeyard
