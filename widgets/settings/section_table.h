#pragma once

#include "site/settings.h"

#include <QWidget>

class QTableWidget;

namespace tapeyard {

/// Edits a site file's [[archiver]] or [[wagon]] sections, one on each row.
class SectionTable : public QWidget {
    Q_OBJECT

public:
    struct Column {
        QString title;
        QString key;      ///< Columns that share one make up a list.
        QString standard; ///< What a new row starts with.
    };

    /// `rowName` has a %1 for the row's number, and is where errors are said to be.
    SectionTable(const char* name, const QString& title, QString rowName, QList<Column> columns,
                 const std::vector<Section>& sections);

    std::vector<Section> sections() const;

signals:
    void edited();

private:
    void addRow(const QStringList& texts);

    QString rowName_;
    QList<Column> columns_;
    QTableWidget* table_;
};

} // namespace tapeyard
